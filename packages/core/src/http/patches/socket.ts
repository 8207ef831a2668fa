// Some code, such as NestJS for server-sent events, hears of a hang-up from the socket and not from `res`. Requests
// share a socket, so its `emit` has no scope to enter. Each `close` listener keeps that of the request which added it.
import type { Socket } from 'node:net'
import { enter, tryGetScope } from '../../scope/current.js'
import { lifetimeOf } from '../../scope/lifetime.js'

/** An emitter finds a wrapper by its `listener`, as it does for `once`. */
type Listener = ((this: Socket, ...args: unknown[]) => void) & { listener?: Listener }
type Add = (this: Socket, event: string, listener: Listener) => Socket

const FOLLOWED = Symbol.for('request-scope.socket')

export function followSocket(socket: (Socket & { [FOLLOWED]?: true }) | null | undefined): void {
  if (!socket || socket[FOLLOWED] || typeof socket.on !== 'function') return
  Object.defineProperty(socket, FOLLOWED, { value: true })
  // `once` goes through `on`.
  socket.on = binding(socket.on as Add) as Socket['on']
  socket.addListener = binding(socket.addListener as Add) as Socket['on']
}

function binding(add: Add): Add {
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
