import { isDeepStrictEqual } from 'node:util'
import { RequestScopeError, type Scope, tryGetScope } from '@request-scope/core'
import { attempt, checkFunction, checkOptions, type OptionRule, show } from '@request-scope/core/adapter'
import { findMark, inBranch } from './branches.js'
import { drive } from './drive.js'
import type { Driver } from './driver.js'
import type { Level } from './level.js'

/** Inside a transaction: `'join'` it, open a `'nested'` savepoint in it, or open a `'new'` one beside it. */
export type Propagation = 'join' | 'nested' | 'new'

/** The options of `transaction`: `propagation`, and those that go to the driver. */
export type TransactionOptions<Options> = Partial<Options> & { propagation?: Propagation | undefined }

/** A database whose transaction follows the work. */
export interface Transactional<Client, Options = AnyOptions> {
  /** The current transaction's client, or else the pool. Throws `ERR_TRANSACTION_ENDED` for work that outlived one. */
  readonly current: Client
  /** Whether the caller is in an open transaction of this database. */
  readonly inTransaction: boolean
  /** Runs `fn` in a transaction, and resolves with its result after the commit. If `fn` fails, it rolls back. */
  transaction<T>(fn: () => T | PromiseLike<T>, options?: TransactionOptions<Options>): Promise<T>
  /** Runs `fn` after the real commit, and never after a rollback. Outside a transaction, it runs `fn` at once. */
  afterCommit(fn: () => unknown): void
}

// biome-ignore lint/suspicious/noExplicitAny: `unknown` could not be passed on as an ORM's own options
type AnyOptions = Record<string, any>

const propagationRule: OptionRule = [
  (value) => value === 'join' || value === 'nested' || value === 'new',
  "'join', 'nested' or 'new'",
]

/**
 * Wraps a pool or an ORM, so that code at any depth uses the transaction that its caller opened.
 *
 * @example
 * const db = createTransactional(pool, pgDriver)
 * await db.transaction(async () => { await debit(from); await credit(to) })
 */
export function createTransactional<Client, Options = AnyOptions>(
  client: Client,
  driver: Driver<NoInfer<Client>, Options>,
): Transactional<Client, Options> {
  if (Object(client) !== client) {
    throw new RequestScopeError(
      'ERR_INVALID_ARGUMENT',
      `createTransactional() needs a client, but got ${show(client)}.`,
    )
  }
  checkFunction('The second argument of createTransactional()', driver)
  const levels = new WeakMap<Scope, Level | undefined>()

  async function transaction<T>(fn: () => T | PromiseLike<T>, given: TransactionOptions<Options> = {}): Promise<T> {
    checkFunction('The first argument of transaction()', fn)
    const isObject = typeof given === 'object' && given !== null
    checkOptions('transaction()', isObject ? { propagation: given.propagation } : given, {
      propagation: propagationRule,
    })
    const { propagation = 'join', ...options } = given
    const outer = propagation === 'new' ? undefined : findMark(levels)
    if (!outer) return begin(fn, options)

    outer.checkOpen()
    checkSameOptions(outer, options)
    return propagation === 'nested' ? nest(fn, outer) : outer.join(() => inBranch('transaction', async () => fn()))
  }

  function begin<T>(fn: () => T | PromiseLike<T>, options: Level['options']): Promise<T> {
    return inBranch('transaction', async (scope) => {
      const callDriver = (work: (client: unknown) => Promise<T>) => driver(client, work, options as Options)
      const { result, afterCommit } = await drive({ scope, levels, options, callDriver, fn })
      for (const callback of afterCommit) await callback()
      return result
    })
  }

  function nest<T>(fn: () => T | PromiseLike<T>, parent: Level): Promise<T> {
    return inBranch('savepoint', (scope) =>
      parent.nest(async () => {
        const callDriver = (work: (client: unknown) => Promise<T>) =>
          driver(parent.client as Client, work, {} as Options)
        const { result, afterCommit } = await drive({ scope, levels, parent, options: parent.options, callDriver, fn })
        if (!parent.ended) for (const callback of afterCommit) parent.afterCommit.push(callback)
        return result
      }),
    )
  }

  function afterCommit(fn: () => unknown): void {
    checkFunction('The argument of afterCommit()', fn)
    const level = findMark(levels)
    level?.checkOpen()
    // The caller's branch may have ended by the commit, and `fn` must not see another tenant's values instead.
    const values = tryGetScope()?.getAll() ?? []
    const callback = () =>
      inBranch('afterCommit', async (scope) => {
        levels.set(scope, undefined)
        scope.clear()
        for (const [key, value] of values) scope.set(key, value)
        await attempt(scope, fn)
      })
    if (level) level.afterCommit.push(callback)
    else void callback()
  }

  return {
    get current() {
      const level = findMark(levels)
      return level ? (level.client as Client) : client
    },
    get inTransaction() {
      return findMark(levels)?.ended === false
    },
    transaction,
    afterCommit,
  }
}

function checkSameOptions(outer: Level, options: Level['options']): void {
  for (const [name, value] of Object.entries(options)) {
    const actual = outer.options[name]
    if (value === undefined || isDeepStrictEqual(value, actual ?? false)) continue
    throw new RequestScopeError(
      'ERR_INVALID_OPTION',
      `The option '${name}' is ${show(value)}, but the transaction that this call is part of was opened ` +
        `${actual === undefined ? 'without it' : `with ${show(actual)}`}. ` +
        "Give the option to the outermost call, or use { propagation: 'new' }.",
    )
  }
}
