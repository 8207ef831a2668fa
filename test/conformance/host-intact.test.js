// Runs the same apps with and without the adapter, and compares all that they and their clients can see.
import { describe, expect, it } from 'vitest'
import { apps } from '../support/host-apps.js'
import { head, listen } from '../support/sockets.js'
import { targets } from '../support/targets.js'
import { turns } from '../support/waiting.js'

const VARYING = /^(?:date|x-request-id): .*\r\n/gim

/** Header names are case-insensitive, and Node gives a repeated one the case of its first use. */
const normalize = (bytes) => bytes.replace(VARYING, '').replace(/^[\w-]+(?=: )/gm, (name) => name.toLowerCase())

async function observe({ kind, framework }, withAdapter) {
  const log = []
  const { server, requests, inspect } = await apps[kind](framework, withAdapter, log)
  const { open } = await listen(server)
  const seen = {}
  for (const [line, headers, body = ''] of requests.map((request) => [request].flat())) {
    const length = body && { 'content-length': body.length }
    const client = await open(head(line, { connection: 'close', ...length, ...headers }), body)
    await client.closed.then(() => turns())
    const name = `${line} ${JSON.stringify(headers)} ${body}`
    seen[name] = { bytes: normalize(client.received), log: log.splice(0) }
    if (withAdapter && client.received) expect(client.received.match(/^x-request-id:/gim), name).toHaveLength(1)
  }
  return { seen, introspection: inspect?.() }
}

describe.for(targets)('$name', (target) => {
  it('gives the same bytes, order of events and introspection as without the adapter', async () => {
    const without = await observe(target, false)
    expect(Object.values(without.seen).filter(({ bytes }) => bytes.startsWith('HTTP/1.1 200')).length).toBeGreaterThan(
      5,
    )
    expect(await observe(target, true)).toEqual(without)
  })
})
