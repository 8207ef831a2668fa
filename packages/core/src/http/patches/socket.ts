// For Node 20 to 26, through public methods alone. Some code, such as NestJS for server-sent events, learns of a client
// disconnect from the socket and not from `res`. Requests share a socket, so its `emit` has no one scope to enter.
// Each `close` listener keeps the scope of the request that added it.
import type { Socket } from 'node:net'
import { lifetimeOf } from '../../compat.js'
import { enter, tryGetScope } from '../../scope/current.js'

/** An emitter finds a wrapper by its `listener`, as it does for `once`. */
type Listener = ((this: Socket, ...args: unknown[]) => void) & { listener?: Listener }
type Add = (this: Socket, event: string, listener: Listener) => Socket

const PATCHED = Symbol.for('request-scope.socket')

export function patchSocket(socket: (Socket & { [PATCHED]?: true }) | null | undefined): void {
  if (!socket || socket[PATCHED] || typeof socket.on !== 'function') return
  Object.defineProperty(socket, PATCHED, { value: true })
  // `once` goes through `on`.
  socket.on = bindCloseListeners(socket.on as Add) as Socket['on']
  socket.addListener = bindCloseListeners(socket.addListener as Add) as Socket['on']
}

function bindCloseListeners(add: Add): Add {
  return function on(event, given) {
    const scope = event === 'close' && typeof given === 'function' ? tryGetScope() : undefined
    if (!scope || !lifetimeOf(scope).root.isRequest) return add.call(this, event, given)
    const bound: Listener = function (...args) {
      if (given.listener) this.removeListener(event, bound)
      enter(scope, Reflect.apply, given, this, args)
    }
    bound.listener = given.listener ?? given
    return add.call(this, event, bound)
  }
}
