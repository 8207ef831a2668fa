import { once } from 'node:events'
import { connect, createServer } from 'node:net'
import { onTestFinished } from 'vitest'

/**
 * A TCP proxy in front of a database, until the test is over. After `arm(count, fault)`, that many packets from clients pass,
 * and the next one strikes its connection:
 *
 *   'drop'             closes it before the server gets the packet
 *   'drop the answer'  closes it when the server has answered
 *   'silence'          passes nothing more in either direction, until a side closes
 */
export async function startProxy(url) {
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
      else if (fault !== 'silence') database.write(packet)
    })
    database.on('data', (packet) => {
      if (fault === 'drop the answer') client.destroy()
      else if (fault !== 'silence') client.write(packet)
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
