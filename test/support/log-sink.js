import { Writable } from 'node:stream'

/**
 * A stream for a logger to write to, with what it has got as `lines`, or parsed as `records()`. A slow one takes a turn
 * for each line and is always full, as a file is under load.
 */
export function logSink({ isSlow = false } = {}) {
  const lines = []
  function write(chunk, _encoding, done) {
    lines.push(`${chunk}`.trim())
    if (isSlow) setImmediate(done)
    else done()
  }
  const stream = new Writable({ write, ...(isSlow && { highWaterMark: 1 }) })
  return Object.assign(stream, { lines, records: () => lines.map((line) => JSON.parse(line)) })
}
