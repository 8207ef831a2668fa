// Each transaction runs in a branch of the scope, which is marked with it. That is how `db.current` finds it.
import { type AnyKey, runOutsideScope, type Scope } from '@request-scope/core'
import {
  currentScope,
  markBoundary,
  originOf,
  type Realm,
  realmOf,
  rootOf,
  runAfterScope,
  scopeAbove,
  setRealm,
  tiedTo,
} from '@request-scope/core/internal'
import type { WatchForStop } from '../pool/wait.js'
import type { PendingTransaction } from './pending.js'
import type { Transaction } from './transaction.js'

interface Mark {
  readonly database: object
  /** `undefined` for work that is outside the transactions of this database on purpose. */
  readonly transaction: Transaction | PendingTransaction | undefined
  /** Set while the branch's transaction is getting its connection from the pool. It tells when that wait must end. */
  checkout: WatchForStop | undefined
  /** The scope's mark for another database. */
  readonly next: Mark | undefined
}

function markOf(scope: Scope): Mark | undefined {
  return tiedTo(scope) as Mark | undefined
}

type Makeshift = 'no scope' | 'ended scope'

const makeshiftScopes = new WeakMap<Scope, Makeshift>()

/** Tells what the caller had, if we have opened this scope for want of a live one, and the app has set no value in it since. */
export function findMakeshift(scope: Scope): Makeshift | undefined {
  const makeshift = makeshiftScopes.get(rootOf(scope))
  return makeshift && scope.getAll().size === 0 ? makeshift : undefined
}

/** Runs `fn` in a branch of the current scope or, if there is no live one, in a scope of its own with the same id. */
export function inBranch<T>(name: string, fn: (scope: Scope) => T, detached = false): T {
  const current = currentScope()
  // After a disconnect or a deadline, a request has ended for outsiders, while its own code still reads its values. A branch
  // would inherit its deadline, which would refuse the transaction that bills for it, and `drain` would not wait for that.
  if (current && !runOutsideScope(() => current.ended))
    return current.branch(name, fn, detached ? { detached } : undefined) as T
  const isMakeshiftScope = !current || current.ended
  const values = isMakeshiftScope ? new Map() : current.getAll()
  return runAfterScope(current, name, (scope) => {
    setValues(scope, values, realmOf(scope))
    if (isMakeshiftScope) makeshiftScopes.set(scope, current ? 'ended scope' : 'no scope')
    if (current) inheritMarks(scope, current)
    return fn(scope)
  }) as T
}

export function markBranch(scope: Scope, database: object, transaction: Mark['transaction']): void {
  const mark: Mark = { database, transaction, checkout: undefined, next: markOf(scope) }
  markBoundary(scope, mark)
}

/** Until the result is called, a checkout in the branch gets a connection of its own, whichever database intercepts it. */
export function markCheckout(scope: Scope, watchForStop: WatchForStop): () => void {
  const mark = markOf(scope) as Mark
  mark.checkout = watchForStop
  return () => {
    mark.checkout = undefined
  }
}

export function transactionCheckoutOf(scope: Scope | undefined): WatchForStop | undefined {
  return scope && markOf(scope)?.checkout
}

/** The transaction of the current scope, or of the nearest that it came from. Ended scopes count, as work may stray. */
export function findTransaction(database: object, from: Scope | undefined): Mark['transaction'] {
  for (let scope = from; scope; scope = scopeAbove(scope)) {
    for (let mark = markOf(scope); mark; mark = mark.next) if (mark.database === database) return mark.transaction
  }
  return undefined
}

/** Copies, and keeps no link to `ended`: a poller that starts each round from the last would keep all of them. */
function inheritMarks(scope: Scope, ended: Scope): void {
  const databases = new Set<object>()
  for (let each: Scope | undefined = ended; each; each = scopeAbove(each)) {
    for (let mark = markOf(each); mark; mark = mark.next) databases.add(mark.database)
  }
  for (const database of databases) {
    const transaction = findTransaction(database, ended)
    if (transaction) markBranch(scope, database, transaction)
  }
}

/** Gives a new branch exactly these values, and this realm, which setting them would otherwise end. */
export function setValues(branch: Scope, values: ReadonlyMap<AnyKey, unknown>, realm: Realm | undefined): void {
  setRealm(branch, undefined)
  const inherited = branch.getAll()
  for (const key of inherited.keys()) if (!values.has(key)) branch.delete(key)
  for (const [key, value] of values)
    if (!inherited.has(key) || !Object.is(inherited.get(key), value)) branch.set(key, value)
  setRealm(branch, realm)
}

export function isWithin(inner: Scope | undefined, outer: Scope): boolean {
  for (let scope = inner; scope; scope = scope.parent) if (originOf(scope) === outer) return true
  return false
}
