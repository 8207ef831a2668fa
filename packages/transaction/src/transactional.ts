import { isDeepStrictEqual } from 'node:util'
import { RequestScopeError, type Scope } from '@request-scope/core'
import {
  checkFunction,
  checkOptions,
  makeAnchor,
  type OptionRule,
  onStop,
  optionRules,
  show,
} from '@request-scope/core/adapter'
import { findMark, inBranch } from './branches.js'
import { type Callback, capture, type Moment, runDue } from './callbacks.js'
import { drive } from './drive.js'
import type { Driver } from './driver.js'
import type { DrizzleDatabase, DrizzleDriver, DrizzleOptions } from './drivers/drizzle.js'
import { follow } from './following-client.js'
import { guard } from './kept-client.js'
import type { Level } from './level.js'
import { withRetries } from './retries.js'
import { ignore } from './wire/wire.js'

/** Inside a transaction: `'join'` it, open a `'nested'` savepoint in it, open a `'new'` one beside it, or use `'none'`. */
export type Propagation = 'join' | 'nested' | 'new' | 'none'

/** The options of `createTransactional`. */
export interface TransactionalOptions<Client> {
  /** How often the outermost call runs its work again after a deadlock or a serialisation failure. Defaults to 0. */
  retries?: number | undefined
  /** Awaited first in each real transaction, with the caller's values: for `SET LOCAL` and row-level security. */
  onBegin?: ((client: Client) => unknown) | undefined
}

/** The options of `transaction`: `propagation`, and those that go to the driver. */
export type TransactionOptions<Options> = Partial<Options> & { propagation?: Propagation | undefined }

/** A database whose transaction follows the work. */
export interface Transactional<Client, Options = AnyOptions> {
  /** The current transaction's client, or else the pool. Throws `ERR_TRANSACTION_ENDED` for work that outlived one. */
  readonly current: Client
  /** One object that may be kept for ever. Each use of it goes to what `current` is at that moment. */
  readonly client: Client
  /** Whether the caller is in an open transaction of this database. */
  readonly inTransaction: boolean
  /** Runs `fn` in a transaction, and resolves with its result after the commit. If `fn` fails, it rolls back. */
  transaction<T>(fn: () => T | PromiseLike<T>, options?: TransactionOptions<Options>): Promise<T>
  /** Runs `fn` after the real commit, and never after a rollback. Outside a transaction, it runs `fn` at once. */
  afterCommit(fn: () => unknown): void
  /** Runs `fn` when the real transaction is over, if the caller's work was rolled back. Outside one, it never does. */
  afterRollback(fn: () => unknown): void
}

// biome-ignore lint/suspicious/noExplicitAny: `unknown` could not be passed on as an ORM's own options
type AnyOptions = Record<string, any>

const propagationRule: OptionRule = [
  (value) => value === 'join' || value === 'nested' || value === 'new' || value === 'none',
  "'join', 'nested', 'new' or 'none'",
]

const rules: Record<keyof TransactionalOptions<never>, OptionRule> = {
  retries: [(value) => Number.isInteger(value) && (value as number) >= 0, 'a whole number that is not negative'],
  onBegin: optionRules.function,
}

/**
 * Wraps a pool or an ORM, so that code at any depth uses the transaction that its caller opened.
 *
 * @example
 * const db = createTransactional(pool, pgDriver)
 * await db.transaction(async () => { await debit(from); await credit(to) })
 */
export function createTransactional<Client extends DrizzleDatabase>(
  client: Client,
  driver: DrizzleDriver,
  options?: TransactionalOptions<NoInfer<Client>>,
): Transactional<Client, DrizzleOptions<Client>>
/** Wraps a pool or an ORM, so that code at any depth uses the transaction that its caller opened. */
export function createTransactional<Client, Options = AnyOptions>(
  client: Client,
  driver: Driver<NoInfer<Client>, Options>,
  options?: TransactionalOptions<NoInfer<Client>>,
): Transactional<Client, Options>
export function createTransactional<Client extends object, Options>(
  client: Client,
  driver: Driver<Client, Options>,
  settings: TransactionalOptions<Client> = {},
): Transactional<Client, Options> {
  if (Object(client) !== client) {
    throw new RequestScopeError(
      'ERR_INVALID_ARGUMENT',
      `createTransactional() needs a client, but got ${show(client)}.`,
    )
  }
  checkFunction('The second argument of createTransactional()', driver)
  checkOptions('createTransactional()', settings, rules)
  const { retries = 0, onBegin } = settings
  const levels = new WeakMap<Scope, Level | undefined>()
  /** For each open transaction, those of its savepoints included. */
  const callbacks = new WeakMap<Level, Callback[]>()
  const ended = guard(client, () => true)

  async function transaction<T>(fn: () => T | PromiseLike<T>, given: TransactionOptions<Options> = {}): Promise<T> {
    checkFunction('The first argument of transaction()', fn)
    const isObject = typeof given === 'object' && given !== null
    checkOptions('transaction()', isObject ? { propagation: given.propagation } : given, {
      propagation: propagationRule,
    })
    const { propagation = 'join', ...options } = given
    if (propagation === 'none') return leave(fn, options)
    const outer = propagation === 'new' ? undefined : findMark(levels)
    if (!outer) return withRetries(retries, () => begin(fn, options))

    outer.checkOpen()
    checkSameOptions(outer, options)
    return propagation === 'nested' ? nest(fn, outer) : join(fn, outer)
  }

  function begin<T>(fn: () => T | PromiseLike<T>, options: Level['options']): Promise<T> {
    return inBranch('transaction', async (scope) => {
      const own: Callback[] = []
      const callDriver = (work: (client: unknown) => Promise<T>) => driver(client, work, options as Options)
      async function start(level: Level): Promise<T> {
        callbacks.set(level, own)
        if (onBegin) await onBegin(level.client as Client)
        return fn()
      }
      let isCommitted = false
      try {
        const result = await drive({ scope, levels, options, callDriver, fn: start })
        isCommitted = true
        return result
      } finally {
        await runDue(own, isCommitted)
      }
    })
  }

  function nest<T>(fn: () => T | PromiseLike<T>, parent: Level): Promise<T> {
    const callDriver = (work: (client: unknown) => Promise<T>) =>
      driver(parent.bareClient as Client, work, {} as Options)
    return inBranch('savepoint', (scope) =>
      parent.nest(() => drive({ scope, levels, parent, options: parent.options, callDriver, fn: () => fn() })),
    )
  }

  function leave<T>(fn: () => T | PromiseLike<T>, options: object): Promise<T> {
    checkOptions("transaction() with { propagation: 'none' }", options, { propagation: propagationRule })
    return inBranch('no transaction', async (scope) => {
      levels.set(scope, undefined)
      makeAnchor(scope)
      return fn()
    })
  }

  function later(moment: Moment, fn: () => unknown): void {
    checkFunction(`The argument of ${moment}()`, fn)
    const level = findMark(levels)
    level?.checkOpen()
    if (level) callbacks.get(level.root)?.push({ moment, level, run: capture(moment, fn, levels) })
    else if (moment === 'afterCommit') void capture(moment, fn, levels)()
  }

  return {
    get current() {
      const level = findMark(levels)
      return level ? (level.client as Client) : client
    },
    // Merely to look at it, as `await` and loggers do, is no error after the end.
    client: follow(() => {
      const level = findMark(levels)
      return level?.ended ? ended : ((level?.client ?? client) as Client)
    }, client),
    get inTransaction() {
      return findMark(levels)?.ended === false
    },
    transaction,
    afterCommit: (fn) => later('afterCommit', fn),
    afterRollback: (fn) => later('afterRollback', fn),
  }
}

/** The call may be in a branch whose deadline is earlier than the transaction's. */
function join<T>(fn: () => T | PromiseLike<T>, level: Level): Promise<T> {
  const untilStopped = (scope: Scope) =>
    new Promise<T>((resolve, reject) => {
      onStop(scope, reject)
      if (scope.remainingMs === 0) return
      const running = (async () => fn())()
      running.then(resolve, reject)
      if (!scope.ended) scope.waitUntil(running.then(ignore, ignore))
    })
  return level.join(() => inBranch('transaction', untilStopped))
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
