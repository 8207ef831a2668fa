import { setTimeout as sleep } from 'node:timers/promises'
import { activeScopes, getScope, runInScope, scopeOf, tryGetScope } from '@request-scope/core'
import supertest from 'supertest'
import { describe, expect, it } from 'vitest'
import { marking, owner, whose } from '../support/probe.js'
import { head, listen, start } from '../support/sockets.js'
import { targets } from '../support/targets.js'
import { allEnded, gate, turns } from '../support/waiting.js'

describe.for(targets)('$name', (target) => {
  it('keeps the values of overlapping requests apart', async () => {
    const paths = Array.from({ length: 30 }, (_, index) => `/${index}`)
    const allArrived = gate()
    const { ask } = await start(target, {
      options: marking,
      async handler() {
        if (activeScopes().length === paths.length) allArrived.open()
        await allArrived
        return new Promise((resolve) => setImmediate(() => resolve(whose())))
      },
    })
    const answers = await Promise.all(paths.map((path) => ask(path)))
    expect(answers.map(({ text }) => text)).toEqual(paths)
  })

  it('shares nothing between two requests with one id', async () => {
    const both = gate()
    const { ask } = await start(target, {
      options: { ...marking, generateId: () => 'same' },
      async handler() {
        if (activeScopes().length === 2) both.open()
        await both
        return `${getScope().id} ${whose()}`
      },
    })
    expect((await Promise.all([ask('/a'), ask('/b')])).map(({ text }) => text)).toEqual(['same /a', 'same /b'])
  })

  it('starts each request on a keep-alive connection with an empty store', async () => {
    const outside = []
    const { open } = await start(target, {
      before: [() => outside.push(tryGetScope())],
      handler({ req }) {
        const size = getScope().getAll().size
        getScope().set(owner, req.url)
        return `${req.url} had ${size}`
      },
    })
    const client = await open(head('GET /a'))
    await client.until('/a had 0')
    client.send(head('GET /b'))
    expect(await client.until('/b had .')).toContain('/b had 0')
    expect(outside).toEqual([undefined, undefined])
  })

  it('does not adopt the scope in which the server was started', async () => {
    const server = await target.createServer({ handler: () => `${getScope().has(owner)} ${getScope().parent}` })
    await runInScope(async (scope) => {
      scope.set(owner, 'start-up')
      const { text, headers } = await (await listen(server)).ask()
      expect(text).toBe('false undefined')
      expect(headers['x-request-id']).not.toBe(scope.id)
    })
  })

  it('names the scope by method and path, without the query', async () => {
    const { ask } = await start(target, { handler: () => getScope().name })
    expect((await ask('/orders?token=secret', { method: 'DELETE' })).text).toBe('DELETE /orders')
  })

  it('finds the scope by the raw request and by the framework’s, from any context', async () => {
    const arrived = gate()
    const checked = gate()
    const { ask } = await start(target, {
      async handler({ req, request }) {
        arrived.open({ req, request, scope: getScope() })
        return checked
      },
    })
    const answer = ask()
    const { req, request, scope } = await arrived
    expect(tryGetScope()).toBeUndefined()
    expect(scopeOf(req)).toBe(scope)
    expect(scopeOf(request)).toBe(scope)
    checked.open('done')
    await answer
  })

  it('re-enters the one scope when it is mounted twice', async () => {
    const scopes = []
    const { ask } = await start(target, {
      twice: true,
      options: { setup: (scope) => scopes.push(scope) },
      handler: () => `${activeScopes().length} ${getScope() === scopes[0]}`,
    })
    expect((await ask()).text).toBe('1 true')
    expect(scopes).toHaveLength(1)
  })

  it('runs the disposers once, with the values, and then empties the store', async () => {
    const seen = []
    let scope
    const server = await target.createServer({
      options: marking,
      handler() {
        scope = getScope()
        scope.defer(() => seen.push(whose()))
        return 'ok'
      },
    })
    await supertest(server).get('/a').expect(200)
    await allEnded()
    await turns()
    expect(seen).toEqual(['/a'])
    expect([scope.ended, scope.getAll().size, scope.signal.aborted]).toEqual([true, 0, false])
  })

  it.for([
    ['waitUntil', (scope, work) => scope.waitUntil(work())],
    ['a branch', (scope, work) => scope.branch('late', work)],
  ])('answers at once, and stays live for %s', async ([, hold]) => {
    const answered = gate()
    const seen = []
    const { ask } = await start(target, {
      options: marking,
      handler() {
        hold(getScope(), async () => {
          await answered
          await turns()
          seen.push(whose())
        })
        return 'ok'
      },
    })
    await ask('/a')
    answered.open()
    await allEnded()
    expect(seen).toEqual(['/a'])
  })

  it('does not apply graceMs to a slow request whose client waits', async () => {
    const { ask } = await start(target, { options: { ...marking, graceMs: 0 }, handler: () => sleep(20).then(whose) })
    expect((await ask('/a')).text).toBe('/a')
  })

  it('opens no scope when an earlier middleware answers', async () => {
    let request
    const { ask } = await start(target, {
      before: [
        (call) => {
          request = call.request
          call.takeOver()
          call.res.end('early')
        },
      ],
      handler: () => 'late',
    })
    expect((await ask()).text).toBe('early')
    expect(scopeOf(request)).toBeUndefined()
  })
})
