import { setMaxListeners } from 'node:events'
import type { AbortCause } from '../compat.js'
import { MAX_DELAY_MS } from '../support/timers.js'

export const DISCONNECTED: AbortCause = {
  name: 'AbortError',
  message: 'The connection closed before the response was complete.',
}
export const PURGED: AbortCause = { name: 'AbortError', message: 'The scope was purged.' }
export const TIMED_OUT: AbortCause = { name: 'TimeoutError', message: 'The operation was aborted due to timeout' }

/** Only background work can be left to meet this one. */
export const TIMED_OUT_AFTER_RESPONSE: AbortCause = {
  name: 'TimeoutError',
  message:
    `${TIMED_OUT.message}. The response was complete, but work that began in the request keeps its deadline. ` +
    'To run background work without it, pass a function and not a promise: scope.waitUntil(() => work()).',
}

export function outcomeOf({ name }: AbortCause): 'timed-out' | 'disconnected' {
  return name === 'TimeoutError' ? 'timed-out' : 'disconnected'
}

/** The signal and the deadline of a scope, and of the branches that have neither of their own. */
export class Cancellation {
  #deadline = Infinity
  #cause: AbortCause | undefined
  #followsParent = false
  /** The one that aborted this one, whose reason it shares. */
  #source: Cancellation | undefined
  /** A signal is costly to make, so that waits for its first read. */
  #controller: AbortController | undefined
  /** Once the signal has aborted or the scope has ended, it is held weakly: its listeners can reach the request. */
  #isWeak = false
  #weakSignal: WeakRef<AbortSignal> | undefined
  /** So can the stack of its reason. */
  #weakReason: WeakRef<object> | undefined
  #timer: NodeJS.Timeout | undefined

  /** On the clock of `performance.now()`. */
  get deadline(): number {
    return this.#deadline
  }

  get isOverdue(): boolean {
    return this.#deadline !== Infinity && this.#deadline <= performance.now()
  }

  get cause(): AbortCause | undefined {
    return this.#cause
  }

  /** Whether it belongs to a branch that is aborted with its parent. */
  get followsParent(): boolean {
    return this.#followsParent
  }

  /** It is the same signal with the same reason, for as long as anyone could tell the difference. */
  get signal(): AbortSignal {
    if (this.#isWeak) {
      const known = this.#weakSignal?.deref()
      if (known) return known
      const { signal } = this.#createController()
      this.#weakSignal = new WeakRef(signal)
      return signal
    }
    this.#controller ??= this.#createController()
    return this.#controller.signal
  }

  configure(deadline: number, followsParent: boolean): void {
    this.#deadline = deadline
    this.#followsParent = followsParent
  }

  abort(cause: AbortCause, source?: Cancellation): void {
    // Under fake timers the clock has not reached the deadline.
    if (cause.name === 'TimeoutError') this.#deadline = -Infinity
    if (this.#cause !== undefined) return
    this.#cause = cause
    this.#source = source && (source.#source ?? source)
    this.#controller?.abort(this.#reason(cause))
    this.#weaken()
  }

  /** Calls `expire` at the deadline. The timer keeps the process alive, for a job that awaits nothing else. */
  watchDeadline(expire: () => void): void {
    const leftMs = this.#deadline - performance.now()
    if (leftMs <= 0) {
      expire()
      return
    }
    this.#timer = setTimeout(
      () => {
        // A timer can fire a millisecond early. If much more is left, a test has faked the timers and not the clock.
        if (leftMs > MAX_DELAY_MS || this.#deadline - performance.now() < 2) this.watchDeadline(expire)
        else expire()
      },
      Math.min(Math.ceil(leftMs), MAX_DELAY_MS),
    )
  }

  retire(): void {
    if (this.#timer) clearTimeout(this.#timer)
    this.#timer = undefined
    this.#weaken()
  }

  #weaken(): void {
    if (this.#controller) this.#weakSignal = new WeakRef(this.#controller.signal)
    this.#controller = undefined
    this.#isWeak = true
  }

  #createController(): AbortController {
    const controller = new AbortController()
    // Every call that a request makes may listen, and Node 20 warns of a leak at the eleventh listener.
    allowAnyNumberOfListeners(controller.signal)
    if (this.#cause !== undefined) controller.abort(this.#reason(this.#cause))
    return controller
  }

  #reason({ name, message }: AbortCause): unknown {
    if (this.#source) return this.#source.signal.reason
    const reason = this.#weakReason?.deref() ?? new DOMException(message, name)
    this.#weakReason = new WeakRef(reason)
    return reason
  }
}

function allowAnyNumberOfListeners(signal: AbortSignal): void {
  try {
    setMaxListeners(Infinity, signal)
  } catch {
    // The signal is not Node's own but that of jsdom or a polyfill, which has no such limit.
  }
}
