import { tracingChannel } from 'node:diagnostics_channel'
import { type Scope, tryGetScope } from '@request-scope/core'
import { exchangeOf, isObserved, noteEntry, noteExit, storage } from '@request-scope/core/adapter'
import type { Request } from 'express'
import { noteLayer } from './route-pattern.js'

/** What the router publishes for each call of a handler or `param` callback. */
interface Call {
  req: Request
  /** The pattern that the handler's own layer matched. */
  route?: unknown
}

/** Kept here, because Node collects a channel that nothing refers to, together with its store. */
const channel = tracingChannel<Scope | undefined, Call>('express.router.request')
const observedCalls = new WeakSet<Call>()
let following = false

/** From version 2.3, Express's router calls each handler through a channel, which can enter the request's scope. */
export function followTracedRouters(): void {
  if (following) return
  following = true
  channel.start.bindStore(storage, enterCall)
  channel.end.subscribe(leaveCall as (message: unknown) => void)
}

function enterCall(call: Call): Scope | undefined {
  const exchange = exchangeOf(call.req)
  if (!exchange) return tryGetScope()
  const scope = exchange.nextScope()
  if (isObserved()) {
    observedCalls.add(call)
    noteLayer(call.req, call.route)
    noteEntry(scope)
  }
  return scope
}

function leaveCall(call: Call): void {
  if (isObserved() && observedCalls.has(call)) noteExit()
}
