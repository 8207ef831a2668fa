// For Node 20 to 26. The events of a kept-alive socket fire in the context that opened it, or that last freed it, and so do
// those of the request and the response on it. A client that retries or follows a redirect makes its next call from one.
// This wraps `emit`, and adds no listener: Node acts differently on a response, an upgrade or an error that has none.
import type { EventEmitter } from 'node:events'
import type { ClientRequest } from 'node:http'
import type { Socket } from 'node:net'
import type { MeasuredCall } from '@request-scope/core/internal'
import type { RunAsCaller } from '../calls.js'

type AroundEmit = (emit: () => boolean, event: string | symbol, firstArgument: unknown) => boolean

/** The caller whose request is on each socket that we have met, or `undefined` between two requests. */
const socketUsers = new WeakMap<Socket, RunAsCaller | undefined>()
const runAsIs: RunAsCaller = (fn) => fn()

/** Runs every event of a request, of its response and of its socket as the caller, and ends `call` at the response. */
export function bindEvents(request: ClientRequest, runAsCaller: RunAsCaller, call: MeasuredCall | undefined): void {
  let borrowed: Socket | undefined

  const { onSocket } = request
  request.onSocket = function (this: ClientRequest, socket, ...rest) {
    // An agent that could not connect passes an error, and no socket.
    borrowed = socket
    if (socket) lendSocket(socket, runAsCaller)
    return runAsCaller(() => onSocket.call(this, socket, ...rest))
  }

  wrapEmit(request, (emit, event, response) => {
    if (event === 'response' || event === 'upgrade' || event === 'connect') {
      call?.end(false)
      if (response) wrapEmit(response as EventEmitter, runAsCaller)
      // After an upgrade the socket has left its pool, and stays the caller's.
      if (event !== 'response') borrowed = undefined
    } else if (event === 'error' || event === 'close') {
      call?.end(true)
    }
    if (event === 'close' && borrowed) returnSocket(borrowed, runAsCaller)
    return runAsCaller(emit)
  })
}

function lendSocket(socket: Socket, user: RunAsCaller): void {
  if (!socketUsers.has(socket)) wrapEmit(socket, (emit) => (socketUsers.get(socket) ?? runAsIs)(emit))
  socketUsers.set(socket, user)
}

/** Frees the socket, unless it has another user: a request that was destroyed while it waited passes it on before it closes. */
function returnSocket(socket: Socket, user: RunAsCaller): void {
  if (socketUsers.get(socket) === user) socketUsers.set(socket, undefined)
}

function wrapEmit(emitter: EventEmitter, around: AroundEmit): void {
  const { emit } = emitter
  emitter.emit = function (this: EventEmitter, event: string | symbol, ...args: unknown[]) {
    return around(() => emit.call(this, event, ...args), event, args[0])
  }
}
