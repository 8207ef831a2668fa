import { Agent, createServer } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import { getScope, outgoingHeaders } from '@request-scope/core'
import { cancelsOnDisconnect, onCancel, onStop } from '@request-scope/core/internal'
import { requestScope as forExpress } from '@request-scope/express'
import { requestScope as forFastify } from '@request-scope/fastify'
import { requestScope as forKoa } from '@request-scope/koa'
import { describe, expect, it, vi } from 'vitest'
import { marking, whose } from '../support/probe.js'
import { head, listen, start } from '../support/sockets.js'
import { targets, targetsOf } from '../support/targets.js'
import { aborted, allEnded, countTimers, gate, turns, watchWarnings } from '../support/waiting.js'

const timeoutHeader = 'X-Timeout-Ms'
const secondsLeft = () => `${Math.round(getScope().remainingMs / 10_000) * 10}`

describe.for(targets)('$name', (target) => {
  it('aborts in the scope when the time is up, and leaves the answer to the handler', async () => {
    async function handler() {
      const { signal } = getScope()
      const heardBy = await new Promise((resolve) => signal.addEventListener('abort', () => resolve(whose())))
      await turns()
      return `${signal.reason.name} ${heardBy} ${whose()} ${getScope().remainingMs}`
    }
    const { ask } = await start(target, { options: { ...marking, timeoutMs: 300 }, handler })
    expect(await ask('/a')).toMatchObject({ status: 200, text: 'TimeoutError /a /a 0' })
  })

  it('asks a function for each request’s time, and fails the request on a bad one', async () => {
    const times = { '/long': 60_000, '/bad': '5' }
    const { ask } = await start(target, { options: { timeoutMs: ({ url }) => times[url] }, handler: secondsLeft })
    watchWarnings()
    const answers = await Promise.all([ask('/long'), ask('/none'), ask('/bad')])
    expect(answers).toMatchObject([{ text: '60' }, { text: 'Infinity' }, { status: 500 }])
  })

  it.for([
    [true, '30000', '30'],
    [true, '0', '0'],
    [true, '90000', '60'],
    [true, '9'.repeat(400), '60'],
    [false, '30000', '60'],
    ...['', '-1', '1e3', '1.5', '0x10', '5s', '1, 2'].map((text) => [true, text, '60']),
  ])('with trustHeader %s and the header %j, has %s s', async ([trustHeader, text, expected]) => {
    const options = { trustHeader, timeoutHeader, timeoutMs: 60_000 }
    const { ask } = await start(target, { options, handler: secondsLeft })
    expect((await ask('/', { headers: { [timeoutHeader]: text } })).text).toBe(expected)
  })

  it('sends on what remains, as the branch sees it', async () => {
    const sent = () => outgoingHeaders()['x-timeout-ms']
    const inBranch = (options) => getScope().branch('call', sent, options)
    const handler = () => JSON.stringify([sent(), inBranch({ timeoutMs: 0 }), inBranch({ detached: true })])
    const { ask } = await start(target, { options: { timeoutHeader, timeoutMs: 60_000 }, handler })
    expect(JSON.parse((await ask()).text)).toEqual([expect.stringMatching(/^[56]\d{4}$/), '0', null])
  })

  it('never sends Envoy a 0, which it reads as no limit', async () => {
    const options = { timeoutHeader: 'x-envoy-upstream-rq-timeout-ms', timeoutMs: 0 }
    const { ask } = await start(target, { options, handler: () => outgoingHeaders()[options.timeoutHeader] })
    expect((await ask()).text).toBe('1')
  })

  it('spares a detached branch when the client disconnects', async () => {
    const [arrived, seen] = [gate(), gate()]
    function handler() {
      const { signal } = getScope()
      const receipt = (branch) => aborted(signal).then(() => seen.open([whose(), branch.signal.aborted]))
      getScope().branch('receipt', receipt, { detached: true })
      arrived.open()
      return aborted(signal).then(() => 'late')
    }
    const client = await (await start(target, { options: marking, handler })).open(head('GET /a'))
    await arrived.then(client.disconnect)
    expect(await seen).toEqual(['/a', false])
  })

  it('ends the deadline with the complete response, for all but a branch that has its own', async () => {
    const [seen, stop] = [gate(), vi.fn()]
    function handler({ res }) {
      const scope = getScope()
      const atFinish = new Promise((resolve) => res.on('finish', () => resolve(scope.remainingMs)))
      const own = scope.branch('own', ({ signal }) => aborted(signal).then(() => signal.reason.name), {
        timeoutMs: 600,
      })
      scope.branch('inherits', async (branch) => {
        onStop(branch, stop)
        seen.open({
          own: await own,
          atFinish: await atFinish,
          leftMs: branch.remainingMs,
          aborted: scope.signal.aborted,
          headers: Object.keys(outgoingHeaders()),
        })
      })
      return 'accepted'
    }
    await (await start(target, { options: { timeoutHeader, timeoutMs: 400 }, handler })).ask()
    expect(await seen).toEqual({
      own: 'TimeoutError',
      atFinish: Infinity,
      leftMs: Infinity,
      aborted: false,
      headers: ['x-request-id'],
    })
    expect(stop).not.toHaveBeenCalled()
  })

  it('keeps the deadline after a client disconnect', async () => {
    const [arrived, stopped] = [gate(), gate()]
    function handler() {
      onStop(getScope(), stopped.open)
      arrived.open()
      return stopped.then(() => 'late')
    }
    const client = await (await start(target, { options: { timeoutMs: 300 }, handler })).open(head())
    await arrived.then(client.disconnect)
    expect((await stopped).name).toBe('TimeoutError')
  })

  it('can cancel a call at a client disconnect, and not at the deadline before it', async () => {
    const [timedOut, cancelled] = [gate(), gate()]
    async function handler() {
      const scope = getScope()
      onCancel(scope, cancelled.open, { deadline: false })
      await aborted(scope.signal)
      timedOut.open([cancelsOnDisconnect(scope), scope.branch('detached', cancelsOnDisconnect, { detached: true })])
      return cancelled.then(() => 'late')
    }
    const options = { timeoutMs: 50, cancelOnDisconnect: true }
    const client = await (await start(target, { options, handler })).open(head())
    expect(await timedOut).toEqual([true, false])
    client.disconnect()
    expect((await cancelled).name).toBe('AbortError')
  })

  it('leaves no timer behind', async () => {
    const { ask } = await start(target, { options: { timeoutMs: 600_000 }, handler: () => 'ok' })
    const [agent, before] = [new Agent({ keepAlive: true }), countTimers()]
    for (let count = 0; count < 20; count++) await ask('/', { agent })
    await allEnded()
    expect(countTimers()).toBeLessThanOrEqual(before + 1)
  })
})

it.for(targetsOf('express', 'koa', 'fastify'))('$name answers 504 as in the docs', async ({ kind, framework }) => {
  const options = { timeoutMs: 5 }
  const isLate = () => getScope().remainingMs === 0
  const slow = () => sleep(60_000, undefined, { signal: getScope().signal })
  const listeners = {
    express: () =>
      framework()
        .use(forExpress(options), (_req, _res, next) => slow().catch(next))
        .use((error, _req, res, next) => (isLate() && !res.headersSent ? res.sendStatus(504) : next(error))),
    koa: () =>
      Object.assign(new framework(), { silent: true })
        .use(forKoa(options))
        .use((ctx, next) => next().catch((error) => (isLate() ? ctx.throw(504) : Promise.reject(error))))
        .use(slow)
        .callback(),
    async fastify() {
      const app = framework().register(forFastify, options).get('/', slow)
      app.setErrorHandler((error, _request, reply) => (isLate() ? reply.code(504).send() : reply.send(error)))
      return (await app.ready()).routing
    },
  }
  expect((await (await listen(createServer(await listeners[kind]()))).ask()).status).toBe(504)
})
