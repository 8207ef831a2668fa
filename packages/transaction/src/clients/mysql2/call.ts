import type { EventEmitter } from 'node:events'
import { COMMIT_TIMEOUT_MS } from '../../connection/adapter.js'
import { type Answer, Call, ignore } from '../../connection/call.js'
import { setMethod } from '../../connection/patch.js'
import type { Statement } from '../../sql/statement.js'

export type CommandCallback = (this: unknown, error: unknown, result?: unknown, fields?: unknown) => void

export interface Command extends EventEmitter {
  sql: string
  values?: unknown
  timeout?: number | undefined
  onResult?: CommandCallback | undefined
  _connection?: unknown
  /** Those of a query, with its text before the values were put in. */
  _queryOptions?: { sql?: string }
  /** That of an `execute`, once it is prepared. */
  statement?: { query?: string }
  /** The text of a `prepare`. */
  query?: unknown
}

/** A command answers through its callback if it has one, and otherwise through its events. */
export class CommandCall extends Call {
  readonly #command: Command
  readonly #start: () => unknown
  /** The caller's, once ours has taken its place. */
  #callback: CommandCallback | undefined

  constructor(statement: Statement, command: Command, start: () => unknown) {
    super(statement, !command.onResult)
    this.#command = command
    this.#start = start
    if (statement.kind === 'commit' && command.timeout) command.timeout = Math.max(command.timeout, COMMIT_TIMEOUT_MS)
  }

  override failWith(error: unknown): void {
    super.failWith(error)
    if (this.isStream) this.#command.on('error', ignore)
  }

  /** When the connection dies, mysql2 tells only the commands that have a callback. */
  override abort(error: unknown): void {
    if (!this.isStream || this.isAnswered) return
    this.#command.once('error', ignore)
    this.#emit({ error })
  }

  protected start(): unknown {
    if (this.isStream) this.#observeEvents()
    else this.#observeCallback()
    this.#start()
    return this.#command
  }

  protected deliver(answer: Answer): unknown {
    process.nextTick(() => this.#emit(answer))
    return this.#command
  }

  protected placeholder(): unknown {
    return this.#command
  }

  #emit(answer: Answer): void {
    const command = this.#command
    const callback = this.#callback ?? command.onResult
    if (callback)
      this.inCallersScope(() => callback.apply(command, 'error' in answer ? [answer.error] : [null, answer.result]))
    else if ('error' in answer) command.emit('error', answer.error)
    // At this event a pool takes the connection back.
    command.emit('end')
  }

  #observeCallback(): void {
    const call = this
    const command = this.#command
    const callback = command.onResult as CommandCallback
    this.#callback = callback
    setMethod(command, 'onResult', function (...args) {
      // A statement that has timed out is answered again when it is killed.
      if (call.isAnswered) return
      const answer = call.settle(args[0] ? { error: args[0] } : { result: args[1] })
      call.inCallersScope(() => callback.apply(this, 'error' in answer ? [answer.error] : args))
    })
    // If its statement cannot be prepared, the caller hears of that from another command.
    if ('statement' in command && !command.statement)
      command.once('end', () => command.statement || this.settle({ error: new Error('It could not be prepared.') }))
  }

  /** Not with a listener, which would hide an error that the app does not handle. */
  #observeEvents(): void {
    const command = this.#command
    const emit = command.emit.bind(command)
    setMethod(command, 'emit', (event: string, ...data: unknown[]) => {
      const args = event === 'error' ? [(this.settle({ error: data[0] }) as { error?: unknown }).error] : data
      if (event === 'end') this.settle({ result: undefined })
      return this.inCallersScope(() => emit(event, ...args))
    })
  }
}
