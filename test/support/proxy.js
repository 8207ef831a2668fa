import { once } from 'node:events'
import { connect, createServer } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import { onTestFinished } from 'vitest'

/**
 * A TCP proxy in front of a database, until the test is over. After `arm(count, fault)`, that many packets from clients pass,
 * and the next one strikes its connection:
 *
 *   'drop'             closes it before the server gets the packet
 *   'drop the answer'  closes it when the server has answered
 *   'silence'          passes nothing more in either direction, until a side closes
 *
 * `rewrite` may change the text of each packet from a client, but not its length. With `tailDelayMs`, the last byte of each
 * reply comes that much later, as when PostgreSQL sends an error ahead of its ReadyForQuery.
 */
export async function startProxy(url, { rewrite = (text) => text, tailDelayMs } = {}) {
  const target = new URL(url)
  const sockets = new Set()
  const proxy = { sent: [], struck: undefined }
  let armed

  const server = createServer({ noDelay: true }, (client) => {
    const database = connect({ host: target.hostname, port: target.port, noDelay: true })
    let fault
    for (const [socket, other] of [
      [client, database],
      [database, client],
    ]) {
      sockets.add(socket)
      socket.on('error', () => {}).on('close', () => other.destroy())
    }
    client.on('data', (packet) => {
      if (armed && armed.count-- === 0) {
        fault = armed.fault
        proxy.struck = packet.toString('latin1')
        armed = undefined
      }
      proxy.sent.push(packet.toString('latin1'))
      if (fault === 'drop') client.destroy()
      else if (fault !== 'silence') database.write(rewrite(proxy.sent.at(-1)), 'latin1')
    })
    const reply = (packet) => client.write(packet)
    async function replyInTwoParts(packet) {
      database.pause()
      reply(packet.subarray(0, -1))
      await sleep(tailDelayMs)
      reply(packet.subarray(-1))
      database.resume()
    }
    database.on('data', (packet) => {
      if (fault === 'drop the answer') client.destroy()
      else if (fault !== 'silence') (tailDelayMs ? replyInTwoParts : reply)(packet)
    })
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const closeConnections = () => {
    for (const socket of sockets) socket.destroy()
  }
  onTestFinished(() => {
    server.close()
    closeConnections()
  })

  return Object.assign(proxy, {
    url: url.replace(`:${target.port}/`, `:${server.address().port}/`),
    closeConnections,
    arm(count, fault) {
      proxy.struck = undefined
      armed = fault && { count, fault }
    },
  })
}

/**
 * A TCP proxy that mistreats the requests to cancel: PostgreSQL's CancelRequest and MySQL's KILL. Its fields may be set at
 * any time:
 *
 *   cancelDelayMs   how long such a request is held. It then arrives even if its sender has gone. `Infinity` drops it.
 *   connectDelayMs  how long a new connection is held
 *   greetingId      the connection id in MySQL's greeting, in place of the server's
 *
 * `cancels` lists the requests that it has seen, and `delivered()` resolves when none is held any more.
 */
export async function startCancelProxy(url, settings) {
  const target = new URL(url)
  const sockets = new Set()
  const held = []
  const proxy = { cancelDelayMs: 0, connectDelayMs: 0, cancels: [], delivered: () => Promise.all(held), ...settings }

  const server = createServer({ noDelay: true }, async (client) => {
    sockets.add(client.on('error', () => {}))
    if (proxy.connectDelayMs) await sleep(proxy.connectDelayMs)
    if (client.destroyed) return
    const database = connect({ host: target.hostname, port: target.port, noDelay: true })
    sockets.add(database.on('error', () => {}))
    let delivery
    client.on('data', (packet) => {
      if (!isCancelRequest(packet)) return void (delivery || database.write(packet))
      proxy.cancels.push(packet.toString('latin1', 5))
      if (proxy.cancelDelayMs === Infinity) return void client.destroy()
      delivery = sleep(proxy.cancelDelayMs).then(() => database.write(packet))
      held.push(delivery)
    })
    client.on('close', () => (delivery ? delivery.then(() => database.end()) : database.destroy()))
    database.once('data', (greeting) => {
      // The id follows the header, the protocol's number and the server's version.
      if (proxy.greetingId) greeting.writeUInt32LE(proxy.greetingId, greeting.indexOf(0, 5) + 1)
    })
    database.on('close', () => client.end()).pipe(client)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => {
    server.close()
    for (const socket of sockets) socket.destroy()
  })
  return Object.assign(proxy, { url: url.replace(`:${target.port}/`, `:${server.address().port}/`) })
}

const CANCEL_REQUEST_CODE = 80_877_102

function isCancelRequest(packet) {
  if (packet.length >= 16 && packet.readUInt32BE(4) === CANCEL_REQUEST_CODE) return true
  return /kill (query )?\d+$/.test(packet.toString('latin1'))
}
