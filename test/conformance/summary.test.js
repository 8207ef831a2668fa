import { PassThrough } from 'node:stream'
import { createKey, getScope, purge } from '@request-scope/core'
import { describe, expect, it } from 'vitest'
import { head, start } from '../support/sockets.js'
import { targets } from '../support/targets.js'
import { aborted, allEnded, gate, turns } from '../support/waiting.js'

const tenant = createKey('tenant', { log: true })
const untilAborted = () => aborted(getScope().signal)

describe.for(targets)('$name', (target) => {
  /** `act` gets the client once the handler has the request. */
  async function summarize(handler, act, options) {
    const [arrived, summaries] = [gate(), []]
    const { open } = await start(target, {
      options: {
        ...options,
        setup: (scope) => scope.set(tenant, 'north'),
        onEnd: (summary) => summaries.push(summary),
      },
      handler(call) {
        arrived.open()
        return handler(call)
      },
    })
    const client = await open(head('GET /7?token=secret', { authorization: 'secret' }))
    await arrived
      .then(() => act?.(client))
      .then(allEnded)
      .then(() => turns())
    expect(summaries).toHaveLength(1)
    return summaries[0]
  }

  it('sums up a request, with the work after its response', async () => {
    const summary = await summarize(() => {
      getScope().waitUntil(getScope().measure('mail', 'receipt', () => turns(50)))
      return 'ok'
    })
    expect(summary).toEqual({
      requestId: expect.any(String),
      name: 'GET /7',
      method: 'GET',
      ...(target.kind !== 'node' && { route: '/:name' }),
      outcome: 'completed',
      status: 200,
      responseMs: expect.any(Number),
      durationMs: expect.any(Number),
      fields: { tenant: 'north' },
      calls: { mail: { count: 1, ms: expect.any(Number), failed: 0 } },
      repeated: [],
      pending: [],
    })
    expect(summary.durationMs).toBeGreaterThan(summary.responseMs)
  })

  it('counts an error response as completed', async () => {
    expect(await summarize(() => Promise.reject(new Error('planned')))).toMatchObject({
      outcome: 'completed',
      status: 500,
    })
  })

  it('has no status after a disconnect before the response, whatever the handler then sends', async () => {
    const summary = await summarize(
      () => untilAborted().then(() => 'too late'),
      (client) => client.disconnect(),
    )
    expect([summary.outcome, 'status' in summary, 'responseMs' in summary]).toEqual(['disconnected', false, false])
  })

  it('has the status of a stream that the client has aborted', async () => {
    const stream = new PassThrough()
    stream.write('first')
    const summary = await summarize(
      () => stream,
      (client) => client.until('first').then(client.disconnect),
    )
    expect(summary).toMatchObject({ outcome: 'disconnected', status: 200 })
  })

  it('has the status that was sent, whatever is assigned after that', async () => {
    const summary = await summarize(({ res, takeOver }) => {
      takeOver()
      res.end('ok')
      res.statusCode = 500
    })
    expect(summary).toMatchObject({ outcome: 'completed', status: 200 })
  })

  // Koa 2 and 3.0 leave such a response open.
  const leavesOpen = target.name === 'Koa 2' || (target.kind === 'koa' && process.env.TEST_OLDEST)
  it.skipIf(leavesOpen)('says failed if the source of the body fails', async () => {
    const stream = new PassThrough()
    stream.write('first')
    const summary = await summarize(
      () => stream,
      (client) => client.until('first').then(() => stream.destroy(new Error('planned'))),
    )
    expect(summary).toMatchObject({ outcome: 'failed', status: 200 })
  })

  it.runIf(['node', 'express'].includes(target.kind))('says failed if the handler throws in mid-body', async () => {
    const summary = await summarize(async ({ res }) => {
      await new Promise((resolve) => res.write('first', resolve))
      throw new Error('planned')
    })
    expect(summary).toMatchObject({ outcome: 'failed', status: 200 })
  })

  it('says timed-out only if the deadline came before the response was complete', async () => {
    const late = await summarize(() => untilAborted().then(() => 'late'), undefined, { timeoutMs: 5 })
    expect(late).toMatchObject({ outcome: 'timed-out', status: 200 })
    const handler = () => {
      getScope().waitUntil(new Promise((resolve) => setTimeout(resolve, 350)))
      return 'ok'
    }
    expect(await summarize(handler, undefined, { timeoutMs: 300 })).toMatchObject({ outcome: 'completed' })
  })

  it('shows what a purged request was waiting for', async () => {
    const summary = await summarize(
      () => getScope().measure('llm', 'chat', gate),
      () => purge(0),
    )
    expect(summary).toMatchObject({ outcome: 'purged', pending: [{ kind: 'llm', name: 'chat' }] })
  })

  it('hands a failure of onEnd to onError, and responds as usual', async () => {
    const [error, reported] = [new Error('planned'), gate()]
    const { ask } = await start(target, {
      options: { onEnd: () => Promise.reject(error), onError: reported.open },
      handler: () => 'ok',
    })
    expect([(await ask()).text, await reported]).toEqual(['ok', error])
  })
})
