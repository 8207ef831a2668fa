import { expect, it, onTestFinished } from 'vitest'
import '../support/built.js'
import { launch } from '../../examples/launch.js'
import { root, run } from '../support/commands.js'
import { createDatabase } from '../support/postgres.js'

it('the NestJS example compiles strictly, rolls an order back, and logs its summary', async () => {
  await run(root, process.execPath, 'node_modules/typescript/bin/tsc', '-p', 'examples/nestjs')
  const server = await launch('nestjs/dist/main.js', { DATABASE_URL: await createDatabase() })
  onTestFinished(server.stop)
  const order = (items) =>
    fetch(`${server.url}/orders`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(items),
    })
  const placed = await order(['tea', 'tea'])
  expect([placed.status, (await order(['milk', 'tea'])).status]).toEqual([201, 409])
  const row = { item: 'tea', requestId: placed.headers.get('x-request-id') }
  expect(await (await fetch(`${server.url}/orders`)).json()).toMatchObject([row, row])
  expect(JSON.parse(await server.lineWith(row.requestId))).toMatchObject({
    route: '/orders',
    calls: { db: { count: 4 } },
  })
})
