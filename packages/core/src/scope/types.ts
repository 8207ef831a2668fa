import type { Summary } from '../summary/types.js'
import type { AnyKey, ValueOf } from '../values/key.js'
import type { Namespace } from '../values/key-info.js'

/** What `runInScope` and `branch` return: the function's result, with a thenable turned into a promise. */
export type Returned<T> = T extends PromiseLike<unknown> ? Promise<Awaited<T>> : T

/** The options of `branch`. */
export interface BranchOptions {
  /** The branch's own time limit. The earlier of this and its parent's counts. It never aborts the parent. */
  timeoutMs?: number | undefined
  /** Whether the branch is free of its parent's deadline and abort. `purge` still aborts it. Defaults to `false`. */
  detached?: boolean | undefined
}

/** An id and a store that belong to one request, one job, or one branch of either. */
export interface Scope {
  /** Never changes, and stays readable after the end. A branch has its parent's id. */
  readonly id: string
  /** For a request, its method and path without the query. Otherwise the name that it was given. */
  readonly name: string
  /** When the scope was opened, in epoch milliseconds. */
  readonly startedAt: number
  /** The scope that this one branched from, if it is a branch. */
  readonly parent: Scope | undefined
  /**
   * Whether the values are gone. That is after the disposers, and after `lingerMs`. After a client disconnect or a missed
   * deadline it turns true later for code inside the scope, so a streaming loop should watch `signal` instead.
   */
  readonly ended: boolean
  /** Whether `graceMs` or `purge` ended the scope while work still held it, which may still be using its resources. */
  readonly interrupted: boolean
  /**
   * The time until the deadline, never below 0, or `Infinity` without one. A request's deadline ends with its complete
   * response, and that of `runInScope` when its function settles.
   */
  readonly remainingMs: number
  /** Aborted if the client disconnects before the response is complete, at the deadline, or by `purge`. Not by the end. */
  readonly signal: AbortSignal
  /**
   * Aborted when `drain({ server })` begins or a Nest app begins to close, also in a scope that starts during that
   * shutdown. A stream or a long poll watches it, and ends its response.
   */
  readonly shutdownSignal: AbortSignal

  /**
   * The value of `key`, or `undefined` if there is none. If code that still runs in an ended scope asks for a value that
   * was cleared, it throws `ERR_SCOPE_ENDED`. Loggers use `tryGetScope()?.get`, which does not.
   */
  get<K extends AnyKey>(key: K): ValueOf<K> | undefined
  /** The value of `key`. Throws `ERR_MISSING_VALUE` if there is none, and `ERR_SCOPE_ENDED` after the end. */
  require<K extends AnyKey>(key: K): ValueOf<K>
  /** Stores a value for this scope and its branches. After the end it stores nothing. */
  set<K extends AnyKey>(key: K, value: ValueOf<K>): void
  /** Whether `key` has a value. A stored `undefined` or `null` counts. */
  has(key: AnyKey): boolean
  /** Removes a value, and tells whether there was one. In a branch, the parent keeps its own. */
  delete(key: AnyKey): boolean
  /** A copy of the values in `namespace`, or of all values. */
  getAll(namespace?: Namespace): Map<AnyKey, unknown>
  /** Deletes the values in `namespace`, or all values. The scope stays live. */
  clear(namespace?: Namespace): void

  /**
   * The request's instance of `resource`: made on first use, and disposed at the end. All branches share it, unless a
   * database has `settings`. Then there is one for each distinct set of the values that `settings` reads.
   */
  use<T>(resource: Resource<T>): T
  /** Runs `fn` at the end, while values are still readable: last in, first out, each awaited. */
  defer(fn: () => unknown): void
  /**
   * Keeps the scope live for background work, without delaying the response. A failure goes to `onError`. A function runs
   * at once, in a branch that has this scope's values, but not its deadline, its abort or its transaction. The work behind
   * a promise has begun already, and keeps all three. The deadline still ends with the complete response.
   *
   * @example
   * getScope().waitUntil(() => sendReceipt(order))
   */
  waitUntil(work: PromiseLike<unknown> | ((branch: Scope) => unknown)): void

  /** Calls `fn` in this scope. */
  run<Args extends unknown[], T>(fn: (...args: Args) => T, ...args: Args): T
  /** Returns a function that calls `fn` in this scope, with the same `this`, arguments and `length`. */
  bind<This, Args extends unknown[], T>(fn: (this: This, ...args: Args) => T): (this: This, ...args: Args) => T
  /** Runs `fn` in a child scope that reads this one's values and keeps its own changes to itself. */
  branch<T>(name: string, fn: (child: Scope) => T, options?: BranchOptions): Returned<T>

  /** Runs `fn`, returns its result, and counts it in the summary under `calls[kind]`. It does not keep the scope live. */
  measure<T>(kind: string, name: string, fn: () => T): Returned<T>
  /** What the top-level scope has done so far, and what it is waiting for. */
  summary(): Summary
}

/** How to make and close a resource. */
export interface ResourceOptions<T> {
  /**
   * Creates the instance, and may be async. It runs in the top-level scope, and so outside the caller's transaction. If a
   * database has `settings`, it sees a copy of the caller's values, as does `dispose`.
   */
  create(scope: Scope): T
  /** Closes the instance. It gets the awaited value, and may be async. */
  dispose?(value: Awaited<T>): unknown
}

/** Something that `scope.use` makes once per request. */
export interface Resource<T> extends Readonly<ResourceOptions<T>> {
  readonly name: string
}
