/**
 * Opens a transaction on `client`, calls `work` with the transaction's own client, and commits if that resolves or
 * rolls back if it rejects. Given a transaction's client, it does the same with a savepoint, or throws if it cannot.
 *
 * @example
 * const driver: Driver<Knex, Knex.TransactionConfig> = (client, work, options) => client.transaction(work, options)
 */
export type Driver<Client, Options> = (
  client: Client,
  work: (transaction: unknown) => Promise<unknown>,
  options: Options,
) => PromiseLike<unknown>
