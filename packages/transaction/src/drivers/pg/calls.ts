// The forms of pg's `query` that return no promise.
import { type Answer, Call, type Statement } from '../api.js'

export type Callback = (this: unknown, error: unknown, result?: unknown) => void

const HANDLERS = [
  'handleDataRow',
  'handlePortalSuspended',
  'handleCommandComplete',
  'handleError',
  'handleReadyForQuery',
] as const

/** A cursor, a query stream or a COPY. */
export type Submittable = { submit: unknown } & Record<(typeof HANDLERS)[number], (...args: unknown[]) => void>

export class CallbackCall extends Call {
  readonly #start: (callback: Callback) => unknown
  readonly #callback: Callback

  constructor(statement: Statement, callback: Callback, start: (callback: Callback) => unknown) {
    super(statement, false)
    this.#callback = callback
    this.#start = start
  }

  protected start(): unknown {
    const call = this
    return this.#start(function (error, result) {
      // After an error in building the query, pg calls back a second time.
      if (call.isAnswered) return
      const answer = call.settle(error ? { error } : { result })
      if (call.delayedAnswer) call.delayedAnswer.then((final) => call.#callBack(final, this))
      else call.#callBack(answer, this)
    })
  }

  protected deliver(answer: Answer): undefined {
    process.nextTick(() => this.#callBack(answer, undefined))
  }

  protected placeholder(): undefined {}

  #callBack(answer: Answer, query: unknown): void {
    const callback = this.#callback
    this.inCallersScope(() =>
      'error' in answer ? callback.call(query, answer.error) : callback.call(query, null, answer.result),
    )
  }
}

export class SubmittableCall extends Call {
  readonly #submittable: Submittable
  readonly #protocol: unknown
  readonly #start: () => unknown

  constructor(statement: Statement, submittable: Submittable, protocol: unknown, start: () => unknown) {
    super(statement, true)
    this.#submittable = submittable
    this.#protocol = protocol
    this.#start = start
  }

  protected start(): unknown {
    const submittable = this.#submittable
    const originals = Object.fromEntries(HANDLERS.map((name) => [name, submittable[name]]))
    const finish = (answer: Answer) => {
      Object.assign(submittable, originals)
      this.#notify(this.settle(answer))
    }
    // A cursor's callbacks and a query's `row` events come from these.
    for (const name of HANDLERS)
      submittable[name] = (...args) => this.inCallersScope(() => originals[name]?.apply(submittable, args))
    submittable.handleError = (error) => finish({ error })
    submittable.handleReadyForQuery = () => finish({ result: undefined })
    return this.#start()
  }

  protected deliver(answer: Answer): unknown {
    if ('error' in answer && !this.isPostponed) throw answer.error
    process.nextTick(() => this.#notify(answer))
    return this.#submittable
  }

  protected placeholder(): unknown {
    return this.#submittable
  }

  #notify(answer: Answer): void {
    const submittable = this.#submittable
    this.inCallersScope(() =>
      'error' in answer
        ? submittable.handleError(answer.error, this.#protocol)
        : submittable.handleReadyForQuery(this.#protocol),
    )
  }
}
