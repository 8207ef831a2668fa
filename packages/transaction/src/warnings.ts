// Each of these comes once for a database and a cause. Statements appear by their names, which hold no literal.
import type { Scope } from '@request-scope/core'
import { show, warn } from '@request-scope/core/internal'

/** A cause may be made from a request's path. */
const MAX_CAUSES = 100
const causesByDatabase = new WeakMap<object, Set<string>>()

function warnOnce(database: object, code: string, cause: string, createMessage: () => string): void {
  const causes = causesByDatabase.get(database) ?? new Set<string>()
  const key = `${code} ${cause}`
  if (causes.has(key) || causes.size >= MAX_CAUSES) return
  causesByDatabase.set(database, causes.add(key))
  warn(code, createMessage())
}

export function describeScope(scope: Scope | undefined): string {
  return scope ? `${show(scope.name)} (${scope.id})` : 'code outside any scope'
}

const KEEP_APART = 'Check out a connection that is shared or kept, and start a worker, in runOutsideScope().'

export function warnOfUseAfterEnd(database: object): void {
  warnOnce(
    database,
    'WARN_SHARED_CONNECTION',
    'after the end',
    () =>
      'Work that began inside db.transaction() used the database after the transaction had ended, and got ' +
      `ERR_TRANSACTION_ENDED. Await the work, or move it to afterCommit(). ${KEEP_APART}`,
  )
}

/** `cause` is what is waited for, and `sides` names who waits for whom. */
export function warnOfLongWait(database: object, cause: string, sides: string, remedy: string): void {
  warnOnce(
    database,
    'WARN_LONG_WAIT',
    cause,
    () => `${sides}, and nothing has moved for 5 seconds. They share one connection, and may wait for ever. ${remedy}`,
  )
}

export function warnOfEarlyResponse(database: object, scope: Scope, status: number): void {
  warnOnce(
    database,
    'WARN_RESPONSE_BEFORE_COMMIT',
    '',
    () =>
      `${describeScope(scope)} responded with ${status} inside db.transaction(), which then did not commit. ` +
      'Send the response after transaction() has resolved.',
  )
}

export function warnOfLeak(database: object, scope: Scope): void {
  warnOnce(
    database,
    'WARN_CONNECTION_LEAK',
    scope.name,
    () =>
      `${describeScope(scope)} ended 10 seconds ago, and its connection is still checked out and idle. Release it in a ` +
      '`finally`. To keep a connection on purpose, check it out in runOutsideScope().',
  )
}

export function warnOfPoolDeadlock(database: object, scope: Scope, holders: () => string): void {
  warnOnce(
    database,
    'WARN_POOL_DEADLOCK',
    '',
    () =>
      `${describeScope(scope)} has waited 5 seconds for a connection while it holds another. If all holders do that, the ` +
      `pool is deadlocked. Use one connection at a time, or afterCommit(), or a second pool. The holders: ${holders()}.`,
  )
}
