/**
 * Opens a transaction on `client`, calls `work` with the transaction's own client, and commits if that resolves or
 * rolls back if it rejects. Given a transaction's client, it does the same with a savepoint, or throws if it cannot.
 *
 * It is only as safe as the library's own transaction, which must await `work`. On PostgreSQL, end with a statement:
 * that fails if the work has caught an SQL error, after which COMMIT would silently roll back.
 *
 * @example
 * // For postgres.js
 * const driver: Driver<Sql, object> = (client, work) => {
 *   const run = async (own: TransactionSql) => { await work(own); await own`select 1` }
 *   return 'savepoint' in client ? (client as TransactionSql).savepoint(run) : client.begin(run)
 * }
 */
export type Driver<Client, Options> = (
  client: Client,
  work: (transaction: unknown) => Promise<unknown>,
  options: Options,
) => PromiseLike<unknown>
