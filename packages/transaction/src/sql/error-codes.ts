// Each ORM wraps the database's errors in its own way.

type Link = Record<string, unknown>

const CONFLICTS: unknown[] = ['40001', '40P01', '1213', '1020', 'P2034']

/** A deadlock or a serialization failure, after which the same work may well succeed. */
export function isConflict(error: unknown): boolean {
  const isDatabases = ({ severity, sqlState, originalCode, clientVersion }: Link) =>
    Boolean(severity || sqlState || originalCode || clientVersion)
  // The app's own errors have codes too.
  const codes = chainOf(error).filter(isDatabases).flatMap(codesOfLink)
  return codes.some((code) => CONFLICTS.includes(code)) && !hasCode(error, 'ERR_PARTLY_COMMITTED')
}

/** `code` is a SQLSTATE of PostgreSQL, or an error number of MySQL. */
export function hasCode(error: unknown, code: string): boolean {
  return codesOf(error).includes(code)
}

/** Whether the server itself has refused the statement, and is still there. */
export function isServerError(error: unknown): boolean {
  return chainOf(error).some(({ severity, sqlState, fatal }) => severity === 'ERROR' || (Boolean(sqlState) && !fatal))
}

/** PostgreSQL's `in_failed_sql_transaction`. */
export function isAbortedTransaction(error: unknown): boolean {
  return codesOf(error).includes('25P02')
}

/** MySQL's `ER_UNSUPPORTED_PS`: the statement cannot be sent as a prepared one. */
export function isUnpreparable(error: unknown): boolean {
  return codesOf(error).includes('1295')
}

/** The client has stopped waiting, and the database may still be at work. */
export function isTimeout(error: unknown): boolean {
  return chainOf(error).some(
    ({ name, code, message }) =>
      code === 'PROTOCOL_SEQUENCE_TIMEOUT' ||
      message === 'Query read timeout' ||
      name === 'TimeoutError' ||
      name === 'KnexTimeoutError',
  )
}

function codesOf(error: unknown): unknown[] {
  return chainOf(error).flatMap(codesOfLink)
}

function codesOfLink({ code, originalCode, sqlState, errno }: Link): unknown[] {
  return [code, originalCode, sqlState && String(errno)]
}

function chainOf(error: unknown): Link[] {
  const chain = new Set([error as Link])
  for (const link of chain) {
    const inner = [link?.cause, link?.driverError, link?.original, (link?.meta as Link | undefined)?.driverAdapterError]
    for (const next of inner) if (next && chain.size < 20) chain.add(next as Link)
  }
  return [...chain].filter(Boolean)
}
