// What adapters share in following a framework from one step to the next.
import type { Exchange } from './exchange.js'
import { checkForeignScope } from './foreign-scope.js'

type Next = (error?: unknown, payload?: unknown) => unknown
interface Memo {
  lastNext?: Next | undefined
  lastBound?: Next | undefined
}
type Handle = (outcome: unknown) => unknown
type Settle = Handle | null | undefined

/** Returns a `next` or `done` that goes on in the request's scope, wherever it is called from. */
export function bindNext(exchange: Exchange, original: Next): Next {
  // A framework hands one function to all the steps of a chain.
  const memo = exchange as Exchange & Memo
  if (memo.lastNext === original) return memo.lastBound as Next
  function next(error: unknown, payload: unknown = undefined): unknown {
    if (!exchange.isEntered()) {
      checkForeignScope(exchange.scope, next)
      return exchange.run(next, error, payload)
    }
    const result = original(error, payload)
    // A router leaves by `setImmediate`. After the response, this puts the scope's end behind that.
    exchange.hold()
    exchange.release()
    return result
  }
  memo.lastNext = original
  memo.lastBound = next
  return next
}

/**
 * Stands in for a thenable that the framework is about to call `then` on, and holds the scope from that call until
 * the work settles. It makes no promise, which would cost a turn, and no call of its own: some thenables would rerun.
 */
export class HeldWork {
  readonly #exchange: Exchange
  readonly #work: PromiseLike<unknown>
  readonly #onResult: ((value: unknown) => void) | undefined

  /** `onResult` hears of the value before the framework does. */
  constructor(exchange: Exchange, work: PromiseLike<unknown>, onResult?: (value: unknown) => void) {
    this.#onResult = onResult
    this.#exchange = exchange
    this.#work = work
  }

  // biome-ignore lint/suspicious/noThenProperty: it stands in for a promise
  then(onValue?: Settle, onError?: Settle): unknown {
    const exchange = this.#exchange
    if (!exchange.isEntered()) return exchange.run(this.then.bind(this), onValue, onError)
    const work = this.#work
    if (work.then !== Promise.prototype.then) return thenOnce(exchange, work, onValue ?? passOn, onError ?? throwAgain)
    exchange.hold()
    // The end comes a turn after a release at the earliest, so the callback still has the values.
    return work.then(
      (value) => {
        this.#onResult?.(value)
        exchange.release()
        return onValue ? onValue(value) : value
      },
      (error) => {
        exchange.release()
        return (onError ?? throwAgain)(error)
      },
    )
  }
}

// It passes for a native promise. A subclass for that would take V8's slow way to construct, at every async step.
Object.setPrototypeOf(HeldWork.prototype, Promise.prototype)

/** Unlike a native promise, a thenable may call back twice, or throw. */
function thenOnce(exchange: Exchange, work: PromiseLike<unknown>, onValue: Handle, onError: Handle): unknown {
  let isHeld = true
  const settle = (outcome: unknown, handle: Handle) => {
    if (isHeld) exchange.release()
    isHeld = false
    return handle(outcome)
  }
  exchange.hold()
  try {
    return work.then(
      (value) => settle(value, onValue),
      (error) => settle(error, onError),
    )
  } catch (error) {
    return settle(error, throwAgain)
  }
}

function passOn(value: unknown): unknown {
  return value
}

function throwAgain(error: unknown): never {
  throw error
}
