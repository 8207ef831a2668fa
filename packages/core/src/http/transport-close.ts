import type { EventEmitter } from 'node:events'

/** One listener for each socket, however many requests are pipelined on it. */
const closers = new WeakMap<EventEmitter, Set<() => void>>()

/** Calls `close` if the socket or stream closes before `res` has got it, or has finished. */
export function watchTransport(transport: EventEmitter, res: EventEmitter, close: () => void): void {
  const waiting = closers.get(transport) ?? listenForClose(transport)
  waiting.add(close)
  const forget = () => waiting.delete(close)
  res.once('socket', forget).once('finish', forget)
}

function listenForClose(transport: EventEmitter): Set<() => void> {
  const waiting = new Set<() => void>()
  closers.set(transport, waiting)
  transport.once('close', () => {
    for (const close of waiting) close()
    waiting.clear()
  })
  return waiting
}
