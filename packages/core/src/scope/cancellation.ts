import { setMaxListeners } from 'node:events'
import { MAX_DELAY_MS } from '../support/timers.js'

/** Why a scope was aborted. It is not the exception itself, whose stack trace can reach the request. */
export interface AbortCause {
  readonly name: 'AbortError' | 'TimeoutError'
  readonly message: string
}

export const DISCONNECTED: AbortCause = {
  name: 'AbortError',
  message: 'The connection closed before the response was complete.',
}
export const PURGED: AbortCause = { name: 'AbortError', message: 'The scope was purged.' }
export const TIMED_OUT: AbortCause = { name: 'TimeoutError', message: 'The operation was aborted due to timeout' }

export function outcomeOf({ name }: AbortCause): 'timed-out' | 'disconnected' {
  return name === 'TimeoutError' ? 'timed-out' : 'disconnected'
}

/** The signal and the deadline of a scope, and of the branches that have neither of their own. */
export class Cancellation {
  #deadline = Infinity
  #cause: AbortCause | undefined
  /** That of the parent, for a branch that is not detached. */
  #above: Cancellation | undefined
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

  /** The earliest of its own deadline and those that it inherits, on the clock of `performance.now()`. */
  get deadline(): number {
    let deadline = this.#deadline
    for (let above = this.#above; above; above = above.#above) deadline = Math.min(deadline, above.#deadline)
    return deadline
  }

  get isOverdue(): boolean {
    return this.#deadline !== Infinity && this.#deadline <= performance.now()
  }

  get cause(): AbortCause | undefined {
    return this.#cause
  }

  /** Whether it belongs to a branch that is aborted with its parent. */
  get followsParent(): boolean {
    return this.#above !== undefined
  }

  /** The signal, which stays the same, with the same reason, for as long as anyone could tell the difference. */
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

  /** Takes on the deadline of `above` for as long as that lasts, and its abort if there has been one. */
  inherit(above: Cancellation): void {
    this.#above = above
    if (above.#cause) this.abort(above.#cause, above)
  }

  abort(cause: AbortCause, source?: Cancellation): void {
    if (this.#cause !== undefined) return
    this.#cause = cause
    this.#source = source && (source.#source ?? source)
    this.#controller?.abort(this.#reason(cause))
    this.#weaken()
  }

  /** Calls `onExpiry` after `timeoutMs`. The timer keeps the process alive, for a job that awaits nothing else. */
  startDeadline(timeoutMs: number, onExpiry: () => void): void {
    this.#deadline = performance.now() + timeoutMs
    this.#watchDeadline(onExpiry)
  }

  /** Drops its own deadline, whether or not that has passed. A signal that has aborted stays so. */
  endDeadline(): void {
    if (this.#timer) clearTimeout(this.#timer)
    this.#timer = undefined
    this.#deadline = Infinity
  }

  retire(): void {
    this.endDeadline()
    this.#weaken()
  }

  #watchDeadline(onExpiry: () => void): void {
    const leftMs = this.#deadline - performance.now()
    const expire = () => {
      // Under fake timers the clock has not reached the deadline.
      this.#deadline = -Infinity
      onExpiry()
    }
    // A timer can fire a millisecond early. If much more is left, a test has faked the timers and not the clock.
    const check = () =>
      leftMs > MAX_DELAY_MS || this.#deadline - performance.now() < 2 ? this.#watchDeadline(onExpiry) : expire()
    if (leftMs <= 0) expire()
    else this.#timer = setTimeout(check, Math.min(Math.ceil(leftMs), MAX_DELAY_MS))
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
