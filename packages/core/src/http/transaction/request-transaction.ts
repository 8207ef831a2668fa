import { boundaryViewOf, isInView } from '../../scope/boundaries.js'
import { aliasOf, lifetimeOf } from '../../scope/members.js'
import { currentScope, enter } from '../../scope/storage.js'
import type { Scope } from '../../scope/types.js'
import type { RawResponse } from '../../support/messages.js'
import type { HttpExchange } from '../exchange.js'
import { respondedOnSocket, successAfterRollback } from './errors.js'
import { HeldResponse, type ResponseOwner, type Verdict } from './held-response.js'
import type { LazyTransaction, LazyTransactions } from './protocol.js'
import { RawSocket } from './raw-socket.js'

/** How a framework's response differs from the others. */
export interface FrameworkResponse {
  /** Forgets what the framework itself keeps of a response that will not be sent. */
  reset?(): void
  /** Hands an error to the framework's error handling. */
  sendError(error: unknown): void
}

/** `rolled back` is by the response's status or for want of a response, and `failed` is by an error. */
type Phase = 'open' | 'committing' | 'committed' | 'rolled back' | 'failed'

/** Decides a request's transaction from its response and its errors, and which scope the framework's steps run in. */
export class RequestTransaction implements ResponseOwner {
  /** Where all that is mounted after `requestTransaction` runs. */
  readonly scope: Scope
  /** Where error handlers run. */
  readonly outside: Scope
  readonly response: HeldResponse
  readonly #exchange: HttpExchange
  readonly #res: RawResponse
  readonly #framework: FrameworkResponse
  readonly #transaction: LazyTransaction
  readonly #socket: RawSocket
  #phase: Phase = 'open'
  #reason = ''
  /** Resolves when the response may go on, or has been replaced by an error. */
  #committing: Promise<void> | undefined

  constructor(exchange: HttpExchange, res: RawResponse, transactions: LazyTransactions, framework: FrameworkResponse) {
    const outer = exchange.nextScope()
    this.scope = boundaryViewOf(outer)
    this.outside = aliasOf(outer)
    this.#exchange = exchange
    this.#res = res
    this.#framework = framework
    this.#transaction = enter(outer, () => transactions.open(this.scope))
    this.#socket = new RawSocket(res)
    this.response = new HeldResponse(res, this)
    exchange.transaction = this
    exchange.requestHold.onRelease((work) => this.#endWithoutResponse(work))
  }

  get isUndecided(): boolean {
    return this.#phase === 'open' || this.#phase === 'committing'
  }

  get mayHaveWritten(): boolean {
    return this.#transaction.mayHaveWritten
  }

  get isCallerInside(): boolean {
    return isInView(currentScope(), this.scope)
  }

  /** For a second `requestTransaction` on the way of one request. */
  join(transactions: LazyTransactions): void {
    transactions.checkJoins(this.#transaction)
  }

  /** Whether a step must not run in `scope`. A `next` that is called from the request's own would commit each statement. */
  excludes(scope: Scope): boolean {
    return this.#phase === 'open' && !isInView(scope, this.scope)
  }

  /** Returns the scope for a step whose caller has none that will do. After a rollback, its statements are refused. */
  confine(latest: Scope): Scope {
    return isInView(latest, this.scope) ? latest : this.scope
  }

  judge(status: number): Verdict {
    if (status >= 400) this.rollBack(`The response had the status ${status}.`, status)
    if (this.isUndecided) return 'hold'
    const isFromErrorHandler = this.#phase === 'failed' && !this.isCallerInside
    if (this.#phase === 'committed' || status >= 400 || isFromErrorHandler || !this.#transaction.mayHaveWritten)
      return 'send'
    this.#replaceResponse(successAfterRollback(status, this.#reason))
    return 'drop'
  }

  /** Resolves when it has committed, or `sendError` has been called. `hasStreamedBody` is for a body that is yet to be piped. */
  commit(hasStreamedBody = false): Promise<void> {
    this.#committing ??= this.#commit(hasStreamedBody)
    return this.#committing
  }

  rollBack(reason: string, status?: number): void {
    if (this.#phase !== 'open') return
    this.#transaction.rollBack(reason, isClientError(status))
    this.#enter('rolled back', reason)
  }

  /** An error has reached the framework. A response that is still held gives way to the error handler's. */
  fail(error: unknown): void {
    const reason = 'The request failed with an error.'
    if (this.#phase === 'rolled back') this.#phase = 'failed'
    if (!this.isUndecided) return
    const { status, statusCode } = (error ?? {}) as { status?: unknown; statusCode?: unknown }
    if (!this.#transaction.rollBack(reason, isClientError(status ?? statusCode))) {
      // COMMIT has been sent. Express would destroy the socket of a response that has begun, with our success still held.
      if (this.#committing) this.#socket.keepOpenUntil(this.#committing)
      return
    }
    if (this.#phase === 'committing') this.#discardResponse()
    this.#enter('failed', reason)
  }

  noteWaitForResponse(): void {
    if (this.isUndecided) this.#transaction.noteWaitForResponse()
  }

  /** The handler may write to the socket itself. Such a response cannot be held, so it must have nothing to commit. */
  guardSocket(): void {
    this.#socket.guard(() => {
      if (this.#phase !== 'open') return true
      if (!this.#transaction.mayHaveWritten) {
        void this.commit()
        return true
      }
      this.rollBack('The handler wrote to the socket.')
      this.#report(respondedOnSocket())
      return false
    })
  }

  async #commit(hasStreamedBody: boolean): Promise<void> {
    const hold = this.#exchange.acquire()
    this.#enter('committing')
    try {
      await this.#transaction.commit(() => hasStreamedBody || this.response.isStreaming)
      this.#enter('committed')
      this.response.release()
    } catch (error) {
      // The framework has the error that caused the rollback.
      if (this.#phase !== 'failed') this.#replaceResponse(error)
    } finally {
      hold.release()
    }
  }

  #replaceResponse(error: unknown): void {
    if (this.#phase !== 'committed') this.#enter('failed', this.#reason)
    this.#discardResponse()
    this.#exchange.recordError(error)
    const hold = this.#exchange.acquire()
    // The caller may be in the midst of the framework's own code for sending.
    queueMicrotask(() => {
      lifetimeOf(this.outside).attempt(() => this.#framework.sendError(error), this.outside)
      hold.release()
    })
  }

  #discardResponse(): void {
    this.response.discard()
    this.#framework.reset?.()
  }

  /** After a client disconnect, a framework may skip `res.end()` for a handler that has responded. */
  #endWithoutResponse(work: 'settled' | 'pending'): void {
    const isBypassed = this.#socket.wasWrittenTo
    if (work === 'settled' && this.#exchange.hasResponded && this.#res.statusCode < 400 && !isBypassed) {
      void this.commit()
      return
    }
    this.rollBack('The request ended with no response.')
    if (isBypassed && this.#transaction.mayHaveWritten) this.#report(respondedOnSocket())
  }

  #report(error: Error): void {
    this.#exchange.recordError(error)
    lifetimeOf(this.outside).report(error)
  }

  #enter(phase: Exclude<Phase, 'open'>, reason = ''): void {
    this.#phase = phase
    this.#reason = reason
    this.#exchange.requestHold.onRelease(undefined)
    this.#socket.removeGuard()
  }
}

/** A 4xx is routine, and a query that nobody awaits would end the process if we cancelled it. A 5xx may be a timeout. */
function isClientError(status: unknown): boolean {
  return typeof status === 'number' && status >= 400 && status < 500
}
