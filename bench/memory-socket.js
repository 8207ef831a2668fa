import { Duplex } from 'node:stream'

/** A connection to `server` that leaves the kernel out. Node parses its bytes, and writes to it, as to any other. */
export function connectInMemory(server, onAnswer) {
  function take(chunks, done) {
    const text = chunks.map(({ chunk }) => chunk).join('')
    done()
    if (text === '') return
    if (!text.startsWith('HTTP/1.1 200') || !text.endsWith('ok')) throw new Error(`Unexpected answer: ${text}`)
    onAnswer()
  }
  const socket = new Duplex({
    decodeStrings: false,
    read() {},
    write: (chunk, _encoding, done) => take([{ chunk }], done),
    writev: take,
  })
  server.emit('connection', socket)
  return socket
}

export function requestBytes(path) {
  return Buffer.from(`GET ${path} HTTP/1.1\r\nhost: bench\r\nuser-agent: bench\r\naccept: */*\r\n\r\n`)
}
