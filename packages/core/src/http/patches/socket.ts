// For Node 20 to 26, through public methods alone. Some code, such as NestJS for server-sent events, learns of a client
// disconnect from the socket and not from `res`. Requests share a socket, so its `emit` has no one scope to enter.
// Each `close` listener keeps the scope of the request that added it. The patch also notes who destroys the socket.
import type { Socket } from 'node:net'
import { currentScope, enter } from '../../scope/storage.js'
import { isObject } from '../../support/objects.js'
import { requestHoldOf } from '../request-hold.js'

/** An emitter finds a wrapper by its `listener`, as it does for `once`. */
type Listener = ((this: Socket, ...args: unknown[]) => void) & { listener?: Listener }
type Add = (this: Socket, event: string, listener: Listener) => Socket

const PATCHED = Symbol.for('request-scope.socket')
const DESTROYED_BY_APP = Symbol.for('request-scope.destroyed-by-app')

export function patchSocket(socket: (Socket & { [PATCHED]?: true }) | null | undefined): void {
  if (!socket || socket[PATCHED] || typeof socket.on !== 'function') return
  Object.defineProperty(socket, PATCHED, { value: true })
  // `once` goes through `on`.
  socket.on = bindCloseListeners(socket.on as Add) as Socket['on']
  socket.addListener = bindCloseListeners(socket.addListener as Add) as Socket['on']
  if (typeof socket.destroy === 'function') socket.destroy = noteDestroyer(socket.destroy)
}

/** Whether code in a request's scope destroyed the socket while its client was still connected. */
export function wasDestroyedByApp(socket: Socket | undefined): boolean {
  return socket != null && DESTROYED_BY_APP in socket
}

function noteDestroyer(original: Socket['destroy']): Socket['destroy'] {
  return function destroy(this: Socket, ...args) {
    // Node destroys a socket with the error of a failed write, in the writer's context.
    const isClientGone = this.destroyed || this.readableEnded || (isObject(args[0]) && 'syscall' in args[0])
    const scope = isClientGone ? undefined : currentScope()
    if (scope && requestHoldOf(scope)) Object.defineProperty(this, DESTROYED_BY_APP, { value: true })
    return original.apply(this, args)
  }
}

function bindCloseListeners(add: Add): Add {
  return function on(event, given) {
    const scope = event === 'close' && typeof given === 'function' ? currentScope() : undefined
    if (!scope || !requestHoldOf(scope)) return add.call(this, event, given)
    const bound: Listener = function (...args) {
      if (given.listener) this.removeListener(event, bound)
      enter(scope, Reflect.apply, given, this, args)
    }
    bound.listener = given.listener ?? given
    return add.call(this, event, bound)
  }
}
