import { Writable } from 'node:stream'

/** A stream for a logger to write to, with what it has got as `lines`, or parsed as `records()`. */
export function logSink() {
  const lines = []
  const stream = new Writable({ write: (chunk, _encoding, done) => done(void lines.push(`${chunk}`.trim())) })
  return Object.assign(stream, { lines, records: () => lines.map((line) => JSON.parse(line)) })
}
