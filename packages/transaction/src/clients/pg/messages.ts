// https://www.postgresql.org/docs/current/protocol-message-formats.html
import type { OwnStatement } from '../../sql/local-settings.js'

const EXECUTE = Buffer.from('E\0\0\0\x09\0\0\0\0\0', 'latin1')

/** Parse, Bind and Execute for a statement of ours, with no names. pg would make three buffers, and write each apart. */
export function encode({ text, values = [] }: OwnStatement): Buffer {
  const parseLength = 8 + Buffer.byteLength(text)
  const bindLength = values.reduce((length, value) => length + 4 + Buffer.byteLength(value), 12)
  const buffer = Buffer.allocUnsafe(2 + parseLength + bindLength + EXECUTE.length).fill(0)
  buffer.write('P', 0)
  buffer.writeInt32BE(parseLength, 1)
  buffer.write(text, 6)

  let at = 1 + parseLength
  buffer.write('B', at)
  buffer.writeInt32BE(bindLength, at + 1)
  at = buffer.writeInt16BE(values.length, at + 9)
  for (const value of values) {
    const length = buffer.write(value, at + 4)
    at = buffer.writeInt32BE(length, at) + length
  }
  EXECUTE.copy(buffer, at + 2)
  return buffer
}
