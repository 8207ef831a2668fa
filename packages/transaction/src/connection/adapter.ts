import type { Dialect, Rows } from '../sql/dialect.js'
import type { Call } from './call.js'

/** How long a COMMIT is awaited, where the client's own timeout is shorter, before its outcome counts as unknown. */
export const COMMIT_TIMEOUT_MS = 30_000

/** How to talk to one connection of one database client: pg, mysql2, or the wrapper of Kysely or Prisma. */
export interface ConnectionAdapter {
  readonly dialect: Dialect
  /** The lowest object within reach that all statements of the connection pass through. */
  readonly target: object
  /** The methods of `target` that send a statement. */
  readonly methods: readonly string[]
  /** Takes the arguments of one of those methods. */
  toCall(method: string, args: unknown[]): Call
  /** Sends a statement of our own at once, and resolves with the client's result. */
  query(sql: string): Promise<unknown>
  rowsOf(result: unknown): Rows
  /** What the client would give for a statement that has no rows, such as COMMIT. */
  emptyResult(command: string): unknown
  /** The same kind of adapter, for a handle. */
  forHandle(handle: object): ConnectionAdapter
  /** Replaces a method of a handle, where the real one would lead around the handle. */
  overrideMethod?(name: string | symbol, handle: object): unknown
  /** For a connection that comes with its transaction open, and that must be in one when it goes back. */
  readonly isChained?: boolean
  /** Present if `target` is the database client's own connection, and not a library's wrapper around it. */
  readonly control?: ConnectionControl | undefined
}

export interface ConnectionControl {
  /** Does what must be done before any statement, so that `cancel` can work later. */
  prepareCancel?(): void
  /** Asks the server to stop the running statement, or the whole session. It warns of a failure, and tells of it. */
  cancel(what: 'statement' | 'session'): Promise<boolean>
  /** Closes the connection so that no pool hands it out again. It never rejects. */
  destroy(): Promise<unknown>
  /** Returns the function that stops watching. */
  watchForLoss(onLoss: (error: Error) => void): () => void
  /** Tells when the server reports that the transaction is over. Returns the function that stops watching. */
  watchForEnd?(onEnd: () => void): () => void
  /** Asks the server in a way that causes no error. */
  isInTransaction?(): Promise<boolean>
}
