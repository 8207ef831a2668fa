import type { ThenCallback } from '../support/functions.js'
import { isFailure } from './bind-next.js'
import type { HttpExchange } from './exchange.js'
import type { Hold } from './types.js'

type OptionalCallback = ThenCallback | null | undefined

/**
 * A proxy for a thenable that the framework is about to call `then` on. It holds the scope from that call until the
 * work settles. It makes no promise, which would cost a microtask, and no call of its own: some thenables would rerun.
 */
export class HeldWork {
  readonly #exchange: HttpExchange
  readonly #work: PromiseLike<unknown>
  readonly #onResult: ((value: unknown) => void) | undefined

  /** `onResult` gets the value before the framework does. */
  constructor(exchange: HttpExchange, work: PromiseLike<unknown>, onResult?: (value: unknown) => void) {
    this.#onResult = onResult
    this.#exchange = exchange
    this.#work = work
  }

  // biome-ignore lint/suspicious/noThenProperty: it is a proxy for a promise
  then(onValue?: OptionalCallback, onError?: OptionalCallback): unknown {
    const exchange = this.#exchange
    if (!exchange.isEntered()) return exchange.run(this.then.bind(this), onValue, onError)
    if (this.#work.then !== nativeThen)
      return this.#thenOfAnyThenable(onValue ?? passOn, (error) => this.#fail(error, onError))
    const hold = exchange.acquire()
    // The end comes a turn after a release at the earliest, so the callback still has the values.
    return this.#work.then(
      (value) => {
        this.#onResult?.(value)
        hold.release()
        return onValue ? onValue(value) : value
      },
      (error) => {
        hold.release()
        return this.#fail(error, onError)
      },
    )
  }

  /** Hands a rejection to the framework's error handling. Without `onError` it stays unhandled, as in Express 4. */
  #fail(error: unknown, onError: OptionalCallback): unknown {
    if (!onError) throw error
    if (isFailure(error)) this.#exchange.failed(error)
    return onError(error)
  }

  /** Unlike a native promise, a thenable may throw, call back twice, or call back in any context, as Bluebird does. */
  #thenOfAnyThenable(onValue: ThenCallback, onError: ThenCallback): unknown {
    const exchange = this.#exchange
    let hold: Hold | undefined = exchange.acquire()
    const settle = (valueOrError: unknown, callback: ThenCallback) => {
      hold?.release()
      hold = undefined
      return exchange.run(callback, valueOrError)
    }
    try {
      return this.#work.then(
        (value) => {
          this.#onResult?.(value)
          return settle(value, onValue)
        },
        (error) => settle(error, onError),
      )
    } catch (error) {
      return settle(error, throwAgain)
    }
  }
}

/** Not `Promise.prototype.then`, since an app may have replaced the global `Promise`. */
const nativeThen = (async () => {})().then

// It passes `instanceof Promise`. A subclass would take V8's slow path to construct, at every async step.
Object.setPrototypeOf(HeldWork.prototype, Promise.prototype)

function passOn(value: unknown): unknown {
  return value
}

function throwAgain(error: unknown): never {
  throw error
}
