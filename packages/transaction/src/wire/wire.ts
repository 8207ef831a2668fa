import type { Dialect } from './sql-text.js'

export type Rows = Record<string, unknown>[]

/** How long a `COMMIT` is awaited, where the client's own time limit is shorter, before its outcome counts as unknown. */
export const COMMIT_PATIENCE_MS = 30_000

/** The lowest object within reach that all statements of one connection pass through. */
export interface Wire {
  readonly dialect: Dialect
  readonly target: object
  /** The methods of `target` that send a statement. Their first argument is its text, or has it as `text` or `sql`. */
  readonly methods: readonly string[]
  /** Whether those methods answer with a promise, if they get no callback. */
  readonly hasPromises: boolean
  /** Calls one of those methods, at once. */
  send(sql: string): Promise<Rows>
  /** Present if `target` is the database client's own connection, and not a library's wrapper around it. */
  readonly raw?: {
    /** Returns the first argument for a `COMMIT`, with a time limit of at least `COMMIT_PATIENCE_MS`. */
    withPatience(statement: object | string): object | string
    /** Asks the server to stop the running statement, or the whole session. It never rejects. */
    cancel(): Promise<unknown>
    /** Closes the connection so that no pool hands it out again. It never rejects. */
    destroy(): Promise<unknown>
  }
}

/** Fails a call in the way that its caller expects an answer. */
export function refuse(args: unknown[], error: unknown, hasPromises: boolean): unknown {
  const callback = args.at(-1)
  if (typeof callback === 'function') return process.nextTick(callback, error)
  if (hasPromises && !isCursor(args[0])) return Promise.reject(error)
  throw error
}

/** What node-postgres calls a submittable. */
export function isCursor(statement: unknown): boolean {
  return typeof (statement as { submit?: unknown } | undefined)?.submit === 'function'
}

export function ignore(): void {}
