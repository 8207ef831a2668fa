// The forms of pg's `query` that return no promise.
import { type Answer, Call, ignore } from '../../connection/call.js'
import { setMethod } from '../../connection/patch.js'
import type { Statement } from '../../sql/statement.js'
import type { Protocol } from './internals.js'

export type QueryCallback = (this: unknown, error: unknown, result?: unknown) => void

const HANDLERS = [
  'handleDataRow',
  'handlePortalSuspended',
  'handleCommandComplete',
  'handleError',
  'handleReadyForQuery',
] as const

/** A cursor, a query stream or a COPY. */
export type Submittable = Record<(typeof HANDLERS)[number], (...args: unknown[]) => void> & {
  submit: unknown
  callback?: unknown
  on?(event: 'error', listener: () => void): unknown
  /** These two are those of pg-query-stream. */
  cursor?: object
  destroy?(error: unknown): unknown
}

export class CallbackCall extends Call {
  readonly #start: (callback: QueryCallback) => unknown
  readonly #callback: QueryCallback

  constructor(statement: Statement, callback: QueryCallback, start: (callback: QueryCallback) => unknown) {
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
  readonly #protocol: Protocol | undefined
  readonly #start: () => unknown

  constructor(statement: Statement, submittable: Submittable, protocol: Protocol | undefined, start: () => unknown) {
    super(statement, true)
    this.#submittable = submittable
    this.#protocol = protocol
    this.#start = start
  }

  /** A query stream hears of an error only at its next read, which a slow download may put off for ever. */
  override failWith(error: unknown): void {
    const submittable = this.#submittable
    super.failWith(error)
    submittable.on?.('error', ignore)
    if (submittable.cursor)
      this.onAnswer((answer) => 'error' in answer && process.nextTick(() => submittable.destroy?.(error)))
  }

  protected start(): unknown {
    const submittable = this.#submittable
    settleCloseWithSocket(submittable.cursor ?? submittable, this.#protocol)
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

  /** Not by a throw, which pg never does, and which Knex would swallow. */
  protected deliver(answer: Answer): unknown {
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

/** pg-cursor's `close` waits for the server's reply, also on a connection that is closed. A reader's `finally` would never run. */
function settleCloseWithSocket(submittable: object, protocol: Protocol | undefined): void {
  if (!protocol || !('_portal' in submittable)) return
  const cursor = submittable as unknown as { close(callback?: (error?: unknown) => void): unknown }
  const close = cursor.close.bind(cursor)
  function closeOrGiveUp(callback: (error?: unknown) => void): void {
    const { stream } = protocol as Protocol
    let isDone = false
    function done(error?: unknown): void {
      stream.off('close', onSocketClosed)
      if (!isDone) callback(error)
      isDone = true
    }
    const onSocketClosed = () => done()
    stream.once('close', onSocketClosed)
    close(done)
    if (stream.destroyed) process.nextTick(done)
  }
  setMethod(cursor, 'close', (callback) =>
    callback
      ? closeOrGiveUp(callback)
      : new Promise<void>((resolve, reject) => closeOrGiveUp((error) => (error ? reject(error) : resolve()))),
  )
}
