// What adapters share in following a framework from one step to the next.
import type { Exchange } from './exchange.js'
import { checkForeignScope } from './foreign-scope.js'

type Next = (error?: unknown, payload?: unknown) => unknown
type Settle = ((outcome: unknown) => unknown) | null | undefined

/** Returns a `next` or `done` that goes on in the request's scope, wherever it is called from. */
export function bindNext(exchange: Exchange, original: Next): Next {
  return function next(error, payload = undefined) {
    if (exchange.isEntered()) return goOn(exchange, original, error, payload)
    checkForeignScope(exchange.scope, next)
    return exchange.run(goOn, exchange, original, error, payload)
  }
}

function goOn(exchange: Exchange, next: Next, error: unknown, payload: unknown): unknown {
  const result = next(error, payload)
  // A router leaves by `setImmediate`. After the response, this puts the scope's end behind that.
  exchange.hold()
  exchange.release()
  return result
}

/**
 * Stands in for a thenable that the framework is about to call `then` on, and holds the scope from that call until
 * the work settles. It makes no promise, which would cost a turn, and no call of its own: some thenables would rerun.
 */
export class HeldWork {
  readonly #exchange: Exchange
  readonly #work: PromiseLike<unknown>

  constructor(exchange: Exchange, work: PromiseLike<unknown>) {
    this.#exchange = exchange
    this.#work = work
  }

  // biome-ignore lint/suspicious/noThenProperty: it stands in for a promise
  then(onValue?: Settle, onError?: Settle): unknown {
    const exchange = this.#exchange
    if (!exchange.isEntered()) return exchange.run(this.then.bind(this), onValue, onError)
    let isHeld = true
    const settle = (outcome: unknown, handle: NonNullable<Settle>) => {
      const wasHeld = isHeld
      isHeld = false
      try {
        return handle(outcome)
      } finally {
        if (wasHeld) exchange.release()
      }
    }
    exchange.hold()
    try {
      return this.#work.then(
        (value) => settle(value, onValue ?? passOn),
        (error) => settle(error, onError ?? throwAgain),
      )
    } catch (error) {
      return settle(error, throwAgain)
    }
  }
}

function passOn(value: unknown): unknown {
  return value
}

function throwAgain(error: unknown): never {
  throw error
}
