import dns from 'node:dns'
import { Agent } from 'node:http'
import { drain, requestScope } from '@request-scope/fastify'
import { expect, it, onTestFinished, vi } from 'vitest'
import { clientOf } from '../support/sockets.js'
import { targetsOf } from '../support/targets.js'
import { gate, turns } from '../support/waiting.js'

/** Not every machine has `::1`, so `localhost` gets a second address from the loopback range. */
function giveLocalhostTwoAddresses() {
  const { lookup } = dns
  const addresses = ['127.0.0.1', '127.0.0.2'].map((address) => ({ address, family: 4 }))
  const spy = vi.spyOn(dns, 'lookup').mockImplementation((host, ...rest) => {
    if (host !== 'localhost') return lookup(host, ...rest)
    return rest[0].all ? rest.at(-1)(null, addresses) : rest.at(-1)(null, '127.0.0.1', 4)
  })
  onTestFinished(() => spy.mockRestore())
}

// macOS has only 127.0.0.1.
it.runIf(process.platform === 'linux').for(targetsOf('fastify'))(
  '$name closes the server of each address of localhost gracefully',
  async ({ framework: Fastify }) => {
    giveLocalhostTwoAddresses()
    const busy = gate()
    let served = 0
    const app = Fastify({ forceCloseConnections: true }).register(requestScope)
    app.get('/', async () => {
      if (++served === 50) busy.open()
      await turns(20)
      return 'ok'
    })
    await app.listen({ port: 0 })
    expect(app.addresses()).toHaveLength(2)
    const { ask } = clientOf(app.server.address().port)
    async function client() {
      const agent = new Agent({ keepAlive: true })
      for (let sent = 0; sent < 1000; sent++) await ask('/', { agent, host: '127.0.0.2' })
    }
    const clients = Array.from({ length: 8 }, () => client().catch((error) => error.code))
    await busy
    expect(await drain({ server: app.server, timeoutMs: 10_000 })).toBe(0)
    await app.close()
    expect(await Promise.all(clients)).toEqual(Array(8).fill('ECONNREFUSED'))
  },
)
