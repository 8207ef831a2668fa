import type { EventEmitter } from 'node:events'
import type { Socket } from 'node:net'
import { runOutsideScope } from '@request-scope/core'
import { currentScope } from '@request-scope/core/internal'

const detached = new WeakSet<EventEmitter>()

/**
 * A pool opens a socket in the scope of whoever needs one, and Node runs all of its events there, for life. A later
 * request's listener would then act as the first request, so they run with no scope instead.
 */
export function detachFromScope(socket: EventEmitter | undefined): void {
  if (!socket || detached.has(socket)) return
  detached.add(socket)
  const { emit } = socket
  socket.emit = function (...args) {
    return currentScope() ? runOutsideScope(() => emit.apply(this, args)) : emit.apply(this, args)
  }
}

export function bytesMoved(socket: Socket | undefined): number {
  return (socket?.bytesRead ?? 0) + (socket?.bytesWritten ?? 0)
}
