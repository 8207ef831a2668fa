// For Node 20 to 26. It sets `writableErrored`, which from Node 26 is all that `pipeline` asks of a response that has closed.
import type { Readable } from 'node:stream'
import { currentScope, enter } from '../../scope/storage.js'
import type { Scope } from '../../scope/types.js'
import type { Method } from '../../support/functions.js'
import type { RawResponse } from '../../support/messages.js'
import { realTimers } from '../../support/timers.js'
import { responseNotSent } from './errors.js'

/**
 * Stops the code that was writing a response which an error response replaces. It would wait for ever otherwise, since
 * Node reports only that a response has finished. It is told only after the error response, which a failed `pipeline`
 * would otherwise destroy.
 */
export class Writers {
  readonly #res: RawResponse
  readonly #sources: Readable[] = []
  /** `undefined` once the error response is over. */
  #notices: (() => void)[] | undefined = []

  constructor(res: RawResponse) {
    this.#res = res
  }

  /** Whether a writer will get an error. */
  get willBeTold(): boolean {
    return Boolean(this.#notices?.length)
  }

  /** It takes the writer's scope, since a listener for `pipe` runs in the request's. */
  addSource(source: Readable, scope: Scope): void {
    this.#sources.push(source)
    this.#add(() => source.destroy?.(), scope)
  }

  /** Takes the arguments of a call that has not been made. */
  addCallback(args: unknown[]): void {
    const callback = args.at(-1)
    if (typeof callback === 'function') this.#add(() => callback(responseNotSent()))
  }

  /** `pipeline` and `once(res, 'drain')` listen for both events, and must get the error first. */
  addListener(event: unknown, listener: Method): void {
    const res = this.#res
    if (event === 'drain') this.#add(() => realTimers.setImmediate(() => listener.call(res)))
    if (event === 'error')
      this.#add(() => res.rawListeners('error').includes(listener) && listener.call(res, responseNotSent()))
  }

  stop(): void {
    const res = this.#res
    for (const source of this.#sources) source.unpipe?.(res)
    const tell = () => {
      const notices = this.#notices ?? []
      this.#notices = undefined
      for (const notice of notices) notice()
    }
    if ('stream' in res ? res.stream.destroyed : res.destroyed) process.nextTick(tell)
    // Ahead of the writer's own listeners, which would take either event for its success.
    else for (const event of ['finish', 'close']) res.prependOnceListener(event, tell)
  }

  /** The writer goes on in its own scope, where its statements are refused. */
  #add(tell: () => unknown, scope = currentScope()): void {
    const notice = () => enter(scope, tell)
    if (this.#notices) return void this.#notices.push(notice)
    Reflect.set(this.#res, 'writableErrored', responseNotSent())
    process.nextTick(notice)
  }
}
