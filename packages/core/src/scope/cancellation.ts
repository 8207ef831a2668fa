import { MAX_DELAY_MS } from '../support/timers.js'

/** Why a scope was aborted. It is not the exception itself, whose stack can reach the request. */
export interface Cause {
  readonly name: 'AbortError' | 'TimeoutError'
  readonly message: string
}

export const DISCONNECTED: Cause = {
  name: 'AbortError',
  message: 'The connection closed before the response was complete.',
}
export const PURGED: Cause = { name: 'AbortError', message: 'The scope was purged.' }
export const TIMED_OUT: Cause = { name: 'TimeoutError', message: 'The operation was aborted due to timeout' }

/** The signal and the deadline of a scope, and of the branches that have neither of their own. */
export class Cancellation {
  /** On the clock of `performance.now()`. */
  deadline = Infinity
  cause: Cause | undefined
  /** Whether it belongs to a branch that is aborted with its parent. */
  follows = false
  /** The one that aborted this one, whose reason it shares. */
  #source: Cancellation | undefined
  /** A signal is costly to make, so that waits for its first read. */
  #controller: AbortController | undefined
  #isRetired = false
  #retiredSignal: WeakRef<AbortSignal> | undefined
  #timer: NodeJS.Timeout | undefined

  /** After the end it is the same signal, for as long as anyone could tell the difference. */
  get signal(): AbortSignal {
    if (this.#isRetired) {
      const signal = this.#retiredSignal?.deref() ?? this.#createController().signal
      this.#retiredSignal = new WeakRef(signal)
      return signal
    }
    this.#controller ??= this.#createController()
    return this.#controller.signal
  }

  abort(cause: Cause, source?: Cancellation): void {
    if (this.cause !== undefined) return
    this.cause = cause
    this.#source = source && (source.#source ?? source)
    this.#controller?.abort(this.#reason(cause))
  }

  /** Calls `expire` at the deadline. The timer keeps the process alive, for a job that awaits nothing else. */
  watchDeadline(expire: () => void): void {
    const leftMs = this.deadline - performance.now()
    if (leftMs <= 0) {
      expire()
      return
    }
    this.#timer = setTimeout(
      () => {
        // A timer can fire a millisecond early. If much more is left, a test has faked the timers and not the clock.
        if (leftMs > MAX_DELAY_MS || this.deadline - performance.now() < 2) this.watchDeadline(expire)
        else expire()
      },
      Math.min(Math.ceil(leftMs), MAX_DELAY_MS),
    )
  }

  /** Lets go of the signal, because its listeners and the stack of its reason can reach the request. */
  retire(): void {
    if (this.#timer) clearTimeout(this.#timer)
    if (this.#controller) this.#retiredSignal = new WeakRef(this.#controller.signal)
    this.#controller = this.#timer = undefined
    this.#isRetired = true
  }

  #createController(): AbortController {
    const controller = new AbortController()
    if (this.cause !== undefined) controller.abort(this.#reason(this.cause))
    return controller
  }

  #reason({ name, message }: Cause): unknown {
    return this.#source ? this.#source.signal.reason : new DOMException(message, name)
  }
}
