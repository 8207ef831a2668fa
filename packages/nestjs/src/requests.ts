import { type Scope, scopeOf } from '@request-scope/core'
import type { RawResponse } from '@request-scope/core/adapter'
import { isOpenStream } from './patches/streams.js'

/** Of every app in the process. The reference is weak, so that a response can be collected after a client disconnect. */
const responses = new WeakMap<Scope, WeakRef<RawResponse>>()

/** Whether the scope is that of an event stream or a WebSocket that the app has not ended. */
export function isStreaming(scope: Scope): boolean {
  const res = responses.get(scope)?.deref()
  return res !== undefined && isOpenStream(res)
}

export function isRequest(scope: Scope): boolean {
  return responses.has(scope)
}

/** A request that has its scope, and has not yet reached any of the app's code but `setup`. */
export interface Arrival {
  readonly scope: Scope
  serve(): void
  /** Responds with 503. */
  refuse(): void
}

/** The entrance of one app. While the app closes, `onArrival` decides what becomes of each request. */
export class Requests {
  onArrival: ((arrival: Arrival) => void) | undefined

  receive(res: RawResponse, serve: () => void, refuse: () => void): void {
    const scope = scopeOf(res.req)
    if (scope) responses.set(scope, new WeakRef(res))
    if (scope && this.onArrival) this.onArrival({ scope, serve, refuse })
    else serve()
  }
}
