// Keeps the server's replies to our own messages from pg, which would take them for those of the app's statement.
import type { OwnStatement } from '../../sql/local-settings.js'
import type { Protocol } from './internals.js'

/** What the server sends up to one ReadyForQuery. */
export interface Reply {
  /** Our statements, each at the index of its result. */
  readonly own?: readonly (OwnStatement | undefined)[]
  /** Whether a COMMIT of ours follows the app's statement. */
  readonly commits?: boolean
  /** Tells whether pg must go on waiting, since another reply follows for the same statement. */
  readonly continues?: (hasFailed: boolean, status: string) => boolean
  /** Returns the error for pg, if it is to get one. `results` is the number of statements that have completed. */
  readonly mapError?: (error: ServerError, results: number) => object | undefined
}

export interface ServerError {
  message: string
  code?: string
  position?: string | undefined
}

interface Message {
  status?: string
  text?: string
  fields?: string[]
}

const RESULT_MESSAGES = new Set(['parseComplete', 'bindComplete', 'rowDescription', 'dataRow', 'commandComplete'])

export class Replies {
  readonly #expected: Reply[] = []
  #results = 0
  /** pg is done with a statement at its first error. */
  #hasFailed = false
  #status: string

  constructor(protocol: Protocol, status: string) {
    this.#status = status
    const { emit } = protocol
    protocol.emit = (name: string, ...args: unknown[]) => {
      if (name !== 'errorMessage') return this.#isHidden(name, args[0] as Message) || emit.call(protocol, name, ...args)
      const error = this.#takeError(args[0] as ServerError)
      return !error || emit.call(protocol, name, error)
    }
  }

  /** Whether the session is outside any transaction. `undefined` while the server has yet to tell. */
  get isIdle(): boolean | undefined {
    return this.#expected.length === 0 ? this.#status === 'I' : undefined
  }

  expect(reply: Reply): void {
    this.#expected.push(reply)
  }

  #takeError(given: ServerError): object | undefined {
    const reply = this.#expected[0]
    if (!reply) return given
    const error = reply.mapError ? reply.mapError(given, this.#results) : given
    if (error) this.#hasFailed = true
    return error
  }

  #isHidden(name: string, message: Message): boolean {
    if (name === 'readyForQuery') return this.#finish(message.status as string)
    const reply = this.#expected[0]
    if (!reply || !RESULT_MESSAGES.has(name)) return false
    const own = reply.own?.[name === 'commandComplete' ? this.#results++ : this.#results]
    if (own && name === 'dataRow') own.onRow?.(message.fields?.[0] as string)
    return own !== undefined || this.#hasFailed || (reply.commits === true && message.text === 'COMMIT')
  }

  #finish(status: string): boolean {
    const reply = this.#expected.shift()
    this.#status = status
    this.#results = 0
    if (reply?.continues?.(this.#hasFailed, status)) return true
    this.#hasFailed = false
    return false
  }
}
