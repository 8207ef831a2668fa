// A loopback proxy in a process of its own, which delays what clients send and counts their round trips.
// Its parent sends a delay in milliseconds, and gets the number of round trips since its last message.
import { once } from 'node:events'
import { connect, createServer } from 'node:net'
import { setImmediate as nextTurn } from 'node:timers/promises'

const port = Number(process.argv[2])
const neverNotified = new Int32Array(new SharedArrayBuffer(4))
let delayMs = 0
let roundTrips = 0

/** A timer can be a millisecond off. These naps are exact, and let the next packet in between them. */
async function waitUntil(time) {
  while (performance.now() < time) {
    Atomics.wait(neverNotified, 0, 0, Math.min(0.25, time - performance.now()))
    await nextTurn()
  }
}

const proxy = createServer({ noDelay: true }, (client) => {
  const server = connect({ host: '127.0.0.1', port, noDelay: true })
  let delivered = Promise.resolve()
  let isAnswered = true
  client.on('data', (packet) => {
    // Packets that follow each other with no answer between them travel together.
    if (isAnswered) roundTrips++
    isAnswered = false
    const due = performance.now() + delayMs
    delivered = delivered.then(() => waitUntil(due)).then(() => server.write(packet))
  })
  server.on('data', (packet) => {
    isAnswered = true
    client.write(packet)
  })
  client.on('error', () => {}).on('close', () => server.destroy())
  server.on('error', () => {}).on('close', () => client.destroy())
})
await once(proxy.listen(0, '127.0.0.1'), 'listening')

process.on('message', (ms) => {
  delayMs = ms
  process.send(roundTrips)
  roundTrips = 0
})
process.on('disconnect', () => process.exit())
process.send(proxy.address().port)
