// Gives each Socket.IO message a scope of its own, with the connection's user.
import { createKey, runInScope, type Scope } from '@request-scope/core'
import type { Socket } from 'socket.io'

/** Use your app's own key. Your sign-in middleware sets `socket.data.user`. */
export const user = createKey<unknown>('user')

/** Call it in place of `socket.on(event, listener)`. */
export function onMessage<Args extends unknown[]>(socket: Socket, event: string, listener: (...args: Args) => unknown) {
  socket.on(event, (...args: Args) => {
    function work(scope: Scope) {
      scope.set(user, socket.data.user)
      return listener(...args)
    }
    return runInScope(work, { name: event })
  })
}
