import { expect, it, onTestFinished } from 'vitest'
import '../support/built.js'
import { launch } from '../../examples/launch.js'
import { startRedis } from '../support/redis.js'
import { clientOf } from '../support/sockets.js'

async function startPipeline(settings) {
  const env = { ...settings, REDIS_URL: await startRedis() }
  async function start(name) {
    const process = await launch(`pipeline/${name}.js`, env)
    onTestFinished(process.stop)
    return process
  }
  const [service, worker] = await Promise.all([start('service'), start('worker')])
  env.SERVICE_URL = service.url
  const gateway = await start('gateway')

  async function order(tenant, body) {
    const headers = { 'x-tenant': tenant, 'x-request-id': 'not-trusted', 'content-type': 'application/json' }
    const response = await fetch(`${gateway.url}/orders`, { method: 'POST', headers, body: JSON.stringify(body) })
    expect(await response.json()).toHaveProperty('job')
    return response.headers.get('x-request-id')
  }
  return { gateway, service, worker, order }
}

const recordsOf = ({ lines }) => lines.map((line) => JSON.parse(line))

it('shows one id and one tenant in all three logs, under concurrent requests and retries', async () => {
  const { gateway, service, worker, order } = await startPipeline()
  const orders = Array.from({ length: 30 }, (_, index) => ({ tenant: `tenant-${index}`, flaky: index % 5 === 0 }))
  const ids = await Promise.all(orders.map(({ tenant, flaky }) => order(tenant, { flaky })))
  for (const [index, { tenant, flaky }] of orders.entries()) {
    await worker.lineWith(`"requestId":"${ids[index]}","tenant":"${tenant}","attempt":${flaky ? 2 : 1}`)
  }
  expect(await Promise.all([gateway, service, worker].map(({ stop }) => stop()))).toEqual(Array(3).fill([0, null]))

  for (const [index, { tenant, flaky }] of orders.entries()) {
    const found = [gateway, service, worker].flatMap(recordsOf).filter(({ requestId }) => requestId === ids[index])
    const messages = [
      'order received',
      'audit record written',
      'job queued',
      'request completed',
      ...(flaky ? ['shipping failed'] : []),
      'order shipped',
    ]
    expect(found.map((record) => [record.msg, record.tenant])).toEqual(messages.map((message) => [message, tenant]))
  }
})

it('on SIGTERM, stops listening and lets waitUntil work finish', async () => {
  const { gateway, order } = await startPipeline()
  await order('north', {})
  const exited = gateway.stop()
  await gateway.lineWith('stopped listening')
  // On a new connection: one that is kept alive still gets its response.
  await expect(clientOf(new URL(gateway.url).port).ask()).rejects.toThrow('ECONNREFUSED')
  expect(await exited).toEqual([0, null])
  expect(recordsOf(gateway).slice(-3)).toMatchObject([
    { msg: 'stopped listening' },
    { msg: 'audit record written', tenant: 'north' },
    { msg: 'drained' },
  ])
})

it('answers 504 when its time is up, stops the service’s work, and lets a queued job take longer', async () => {
  const { gateway, service, worker, order } = await startPipeline({ TIMEOUT_MS: '600' })
  const init = { method: 'POST', headers: { 'content-type': 'application/json' }, body: '{"checkMs":600000}' }
  const response = await fetch(`${gateway.url}/orders`, init)
  expect(response.status).toBe(504)
  const stopped = JSON.parse(await service.lineWith('stock check stopped'))
  expect(stopped).toMatchObject({ requestId: response.headers.get('x-request-id') })
  expect(stopped.limitMs).toBeLessThan(600)

  const id = await order('north', { shipMs: 1000 })
  await worker.lineWith(`"requestId":"${id}","tenant":"north","attempt":1`)
  expect(service.lines.filter((line) => line.includes('job queued'))).toHaveLength(1)
})
