// A call to a server on loopback that carries a request id: sent by interceptHttp(), or set by hand.
import { randomUUID } from 'node:crypto'
import { get } from 'node:http'
import { text } from 'node:stream/consumers'

const UNITS = 10

const clients = {
  fetch: async (url, headers) => (await fetch(url, { headers })).text(),
  'node:http': async (url, headers) =>
    text(await new Promise((resolve, reject) => get(url, { headers }, resolve).on('error', reject))),
}

export default async function buildTask({ isOurs, origin }) {
  async function call(variant, headers) {
    for (let count = 0; count < UNITS; count++) {
      if ((await clients[variant](origin, headers)) !== 'ok') throw new Error('A call got the wrong answer.')
    }
    return UNITS
  }
  if (!isOurs) return (variant) => call(variant, { 'x-request-id': randomUUID() })

  const { runInScope } = await import('@request-scope/core')
  const { interceptHttp } = await import('@request-scope/outgoing')
  interceptHttp({ propagateTo: [origin] })
  return (variant) => runInScope(() => call(variant))
}
