import type { Socket } from 'node:net'
import type { Dialect, Rows } from '../sql/dialect.js'
import type { SettingsSource } from '../transaction/settings-source.js'
import type { Call } from './call.js'

/** How long a COMMIT is awaited, where the client's own timeout is shorter, before its outcome counts as unknown. */
export const COMMIT_TIMEOUT_MS = 30_000

/** How to talk to one connection of one database client: pg, mysql2, or the wrapper of Prisma. */
export interface ConnectionAdapter {
  readonly dialect: Dialect
  /** The lowest object within reach that all statements of the connection pass through. */
  readonly target: object
  /** The methods of `target` that send a statement. */
  readonly methods: readonly string[]
  /** Those that every command of a real connection passes through last, if they are not `methods`. */
  readonly lowestMethods?: readonly string[]
  /** Takes the arguments of one of those methods. The call is sent through `original`, if that is given. */
  toCall(method: string, args: unknown[], original?: (...args: unknown[]) => unknown): Call
  /** Sends a statement of our own at once, and resolves with the client's result. */
  query(sql: string): Promise<unknown>
  /** Gives a `query` for later, with the settings that the caller has now. It is for SQL that runs deferred triggers. */
  bindQuery?(): (sql: string) => Promise<unknown>
  rowsOf(result: unknown): Rows
  /** What the client would give for a statement that has no rows, such as COMMIT. */
  emptyResult(command: string): unknown
  /** The same kind of adapter, for a handle. */
  forHandle(handle: object): ConnectionAdapter
  /** From now on each statement of the connection has its sender's settings. Tells whether that is possible. */
  applySettings?(source: SettingsSource): boolean
  /** Replaces a method of a handle, where the real one would lead around the handle. */
  overrideMethod?(name: string | symbol, handle: object): unknown
  /** Whether its pool drops it when its socket closes, with no release. */
  readonly leavesPoolWhenClosed?: boolean
  readonly control: ConnectionControl
}

export interface ConnectionControl {
  readonly socket?: Socket | undefined
  /** Whether the server's last answer said that a transaction is open, if the client keeps that. */
  readonly lastReportedTransaction?: boolean | undefined
  /** Tells whether a statement's result shows an open transaction, if it shows either. */
  readTransactionStatus?(result: unknown): boolean | undefined
  /** Tells whether it will send this BEGIN or SET TRANSACTION in the packet of the next statement, which saves a round trip. */
  holdBegin?(text: string, onFailure: (error: Error) => void): boolean
  /** Tells whether it still held a BEGIN, in which case the server has nothing to commit or roll back. */
  dropBegin?(): boolean
  /** Does what must be done before any statement, so that `cancel` can work later. */
  prepareCancel?(): void
  /**
   * Asks the server to stop the running statement, or the whole session. Until the request has landed, nothing more leaves
   * the connection's socket. If the request fails, it warns, and closes the connection.
   */
  cancel(what: 'statement' | 'session', maxWaitMs?: number): Promise<void>
  /** Closes the connection so that no pool hands it out again. It never rejects. */
  destroy(): Promise<unknown>
  /** Returns the function that stops watching. */
  watchForLoss(onLoss: (error: Error) => void): () => void
  /** Tells when the server reports that the transaction is over. Returns the function that stops watching. */
  watchForEnd?(onEnd: () => void): () => void
  /** Asks the server in a way that causes no error. */
  isInTransaction?(): Promise<boolean>
}
