// For Node 20 to 26 and readable-stream 4. Only a stream's private state tells whether it will emit `close`. Streams of
// other libraries rightly have no such state, so its absence is no cause for a warning.
import type { Readable } from 'node:stream'

/** Whether a stream has been destroyed, and is yet to emit `close`. */
export function isClosing(stream: unknown): stream is Readable {
  const { destroyed, closed, _readableState } = (stream ?? {}) as Readable & {
    _readableState?: { emitClose?: boolean }
  }
  return destroyed && closed === false && _readableState?.emitClose === true
}
