import { getScope, outgoingHeaders } from '@request-scope/core'
import { expect, it } from 'vitest'
import { marking } from '../support/probe.js'
import { start } from '../support/sockets.js'
import { targets } from '../support/targets.js'

it.for(targets)('carries the id alone to a service on $name, and only where it is sent', async (target) => {
  const service = await start(target, {
    options: { trustHeader: true },
    handler: () => `${getScope().id === 'from-gateway'} ${getScope().getAll().size}`,
  })
  const call = async (headers) => (await fetch(service.url, { headers })).text()
  const gateway = await start(target, {
    options: { ...marking, generateId: () => 'from-gateway' },
    handler: async () => `${await call(outgoingHeaders())}, ${await call()}`,
  })
  expect((await gateway.ask()).text).toBe('true 0, false 0')
})
