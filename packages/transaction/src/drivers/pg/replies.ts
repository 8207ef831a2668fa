// Keeps the server's replies to our own messages from pg, which would take them for those of the app's statement.
import type { Protocol } from './internals.js'

/** What the server sends up to one ReadyForQuery. */
export interface Reply {
  /** Which of its results are ours, counted from 0. */
  readonly hidden?: readonly number[] | 'all'
  /** Present if pg must go on waiting, since another reply follows for the same statement. */
  readonly next?: (hasFailed: boolean) => void
  /** Returns the error for pg, if it is to get one. */
  readonly mapError?: (error: ServerError) => ServerError | undefined
}

export interface ServerError {
  message: string
  code?: string
  position?: string | undefined
}

const RESULT_MESSAGES = new Set<unknown>([
  'parseComplete',
  'bindComplete',
  'rowDescription',
  'dataRow',
  'commandComplete',
])

export class Replies {
  readonly #expected: Reply[] = []
  #results = 0
  /** pg is done with a statement at its first error. */
  #hasFailed = false
  #status: string

  constructor(protocol: Protocol, status: string) {
    this.#status = status
    const { emit } = protocol
    protocol.emit = (name: string, ...args: unknown[]) =>
      this.#isHidden(name, args[0]) || emit.call(protocol, name, ...args)
  }

  /** Whether the session is outside any transaction. `undefined` while the server has yet to tell. */
  get isIdle(): boolean | undefined {
    return this.#expected.length === 0 ? this.#status === 'I' : undefined
  }

  expect(reply: Reply): void {
    this.#expected.push(reply)
  }

  #isHidden(name: string, message: unknown): boolean {
    if (name === 'readyForQuery') return this.#finish((message as { status: string }).status)
    const reply = this.#expected[0]
    if (!reply) return false
    if (name === 'errorMessage') {
      if (reply.mapError && !reply.mapError(message as ServerError)) return true
      this.#hasFailed = true
      return false
    }
    if (!RESULT_MESSAGES.has(name)) return false
    const index = name === 'commandComplete' ? this.#results++ : this.#results
    return this.#hasFailed || reply.hidden === 'all' || reply.hidden?.includes(index) === true
  }

  #finish(status: string): boolean {
    const next = this.#expected.shift()?.next
    this.#status = status
    this.#results = 0
    if (next) next(this.#hasFailed)
    else this.#hasFailed = false
    return next !== undefined
  }
}
