import type { EventEmitter } from 'node:events'
import { type Answer, Call, COMMIT_TIMEOUT_MS, ignore, type Statement, setMethod } from '../api.js'

export type Callback = (this: unknown, error: unknown, result?: unknown, fields?: unknown) => void

export interface Command extends EventEmitter {
  sql: string
  timeout?: number | undefined
  onResult?: Callback | undefined
  _connection?: unknown
}

/** A command answers through its callback if it has one, and otherwise through its events. */
export class CommandCall extends Call {
  readonly #command: Command
  readonly #start: () => unknown

  constructor(statement: Statement, command: Command, start: () => unknown) {
    super(statement, !command.onResult)
    this.#command = command
    this.#start = start
    if (statement.kind === 'commit' && command.timeout) command.timeout = Math.max(command.timeout, COMMIT_TIMEOUT_MS)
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
    if (command.onResult) this.#callBack(command.onResult, command, answer)
    else if ('error' in answer) command.emit('error', answer.error)
    // At this event a pool takes the connection back.
    command.emit('end')
  }

  #callBack(callback: Callback, self: unknown, answer: Answer, fields?: unknown): void {
    this.inCallersScope(() =>
      'error' in answer ? callback.call(self, answer.error) : callback.call(self, null, answer.result, fields),
    )
  }

  #observeCallback(): void {
    const call = this
    const callback = this.#command.onResult as Callback
    setMethod(this.#command, 'onResult', function (error, result, fields) {
      call.#callBack(callback, this, call.settle(error ? { error } : { result }), fields)
    })
  }

  /** Not with a listener, which would hide an error that the app does not handle. */
  #observeEvents(): void {
    const command = this.#command
    const emit = command.emit.bind(command)
    setMethod(command, 'emit', (event: string, ...data: unknown[]) => {
      if (event === 'error') return emit(event, Object(this.settle({ error: data[0] })).error)
      if (event === 'end') this.settle({ result: undefined })
      return emit(event, ...data)
    })
  }
}
