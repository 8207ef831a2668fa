import { once } from 'node:events'
import { connect } from 'node:net'
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises'

const CONNECTIONS = 32
const END_OF_ANSWER = /\r\n\r\nok$|\r\n0\r\n\r\n$/

/** Sends the requests numbered `from` up to `to` over loopback, and cuts off every tenth at a random moment. */
export async function sendLoad(port, from, to) {
  const counts = { answered: 0, cut: 0 }
  let next = from

  async function client() {
    let socket
    while (next < to) {
      const number = next++
      socket ??= await open(port)
      const text = requestText(number)
      if (number % 10 === 3) {
        await cutOff(socket, text)
        socket = undefined
        counts.cut++
      } else {
        await exchange(socket, text)
        counts.answered++
      }
    }
    socket?.destroy()
  }

  await Promise.all(Array.from({ length: CONNECTIONS }, client))
  return counts
}

function requestText(number) {
  if (number % 3 !== 0) return `GET /${number} HTTP/1.1\r\nhost: soak\r\n\r\n`
  return `POST /${number} HTTP/1.1\r\nhost: soak\r\ncontent-type: application/json\r\ncontent-length: 9\r\n\r\n{"a":"b"}`
}

async function open(port) {
  const socket = connect({ port, host: '127.0.0.1', noDelay: true }).setEncoding('latin1')
  await once(socket, 'connect')
  return socket.on('error', () => {})
}

function exchange(socket, text) {
  return new Promise((resolve, reject) => {
    let received = ''
    const fail = () => reject(new Error(`${text.split('\r')[0]} got: ${received}`))
    const onData = (data) => {
      received += data
      if (!received.startsWith('HTTP/1.1 200')) return fail()
      if (!END_OF_ANSWER.test(received)) return
      socket.off('data', onData).off('close', fail)
      resolve()
    }
    socket.on('data', onData).on('close', fail).write(text)
  })
}

async function cutOff(socket, text) {
  socket.write(text.startsWith('POST') && Math.random() < 0.5 ? text.slice(0, -4) : text)
  const moment = Math.random()
  if (moment > 0.7) await sleep(Math.random() * 8)
  else if (moment > 0.4) await nextTurn()
  if (Math.random() < 0.5) socket.resetAndDestroy()
  else socket.destroy()
}
