import { getScope } from '@request-scope/core'
import { describe, expect, it } from 'vitest'
import { marking, whose } from '../support/probe.js'
import { head, start } from '../support/sockets.js'
import { targets } from '../support/targets.js'
import { allEnded, failure, gate, watchWarnings } from '../support/waiting.js'

const mistake = new Error('a mistake')
const throwing = (value) => () => {
  throw value
}

describe.for(targets)('$name', (target) => {
  it.for([
    ['generateId', 'uuid'],
    ['generateId', async () => 'id'],
    ['trustHeader', 'yes'],
    ['requestHeader', 'has space'],
    ['requestHeader', ''],
    ['responseHeader', true],
    ['setup', 'authenticate'],
    ['graceMs', -1],
    ['graceMs', Number.NaN],
    ['graceMs', 2 ** 31],
    ['onError', null],
    ['trustHeaders', true],
  ])('refuses %s: %s when the middleware is made', async ([name, value]) => {
    await expect(target.createServer({ options: { [name]: value } })).rejects.toEqual(
      failure('ERR_INVALID_OPTION', `'${name}'`),
    )
  })

  it.for([
    ['a throwing setup', { setup: throwing(mistake) }, mistake],
    ['a rejecting setup', { setup: () => Promise.reject(mistake) }, mistake],
    ['a setup that rejects with undefined', { setup: () => Promise.reject() }, expect.any(Error)],
    ['a throwing generateId', { generateId: throwing(mistake) }, mistake],
    ['a throwing trustHeader', { trustHeader: throwing(mistake) }, mistake],
    ['a setup that throws undefined', { setup: throwing(undefined) }, expect.any(Error)],
    ["a setup that throws 'route'", { setup: throwing('route') }, expect.any(Error)],
    ['an invalid generated id', { generateId: () => 'a\r\nb' }, failure('ERR_INVALID_ID', 'generateId')],
    ['a generated id that is no string', { generateId: () => undefined }, failure('ERR_INVALID_ID', 'generateId')],
    ['a promise from trustHeader', { trustHeader: () => Promise.resolve(false) }, failure('ERR_INVALID_OPTION')],
  ])('hands %s to the error handling, and leaves no scope', async ([, options, expected]) => {
    const warnings = watchWarnings()
    const errors = []
    const { ask } = await start(target, { options, handler: () => 'handled', onError: (error) => errors.push(error) })
    expect((await ask()).status).toBe(500)
    expect(target.kind === 'node' ? warnings.map(({ cause }) => cause) : errors).toEqual([expected])
    await allEnded()
  })

  it('disposes of what a throwing setup had opened', async () => {
    watchWarnings()
    let disposed = 0
    const setup = (scope) => {
      scope.defer(() => disposed++)
      throw mistake
    }
    const { ask } = await start(target, { options: { setup } })
    expect((await ask()).headers).toHaveProperty('x-request-id')
    await allEnded()
    expect(disposed).toBe(1)
  })

  it('runs the error handling in the scope', async () => {
    const seen = []
    const { ask } = await start(target, {
      options: marking,
      handler: throwing(mistake),
      onError: () => seen.push(whose()),
    })
    await ask('/a')
    expect(seen).toEqual(['/a'])
  })

  it.for([
    ['a throwing setup', { setup: throwing(mistake) }, () => 'ok', mistake],
    ['a rejecting setup', { setup: () => Promise.reject(mistake) }, () => 'ok', mistake],
    ['a success', {}, () => 'ok', undefined],
    // There the app of the test catches it. frameworks/errors.test.js has that case.
    ...(target.kind === 'node' ? [] : [['a failed handler', {}, throwing(mistake), mistake]]),
  ])('gives onEnd the error of %s, apart from the summary', async ([, options, handler, expected]) => {
    watchWarnings()
    const ended = gate()
    await (await start(target, { options: { ...options, onEnd: (...args) => ended.open(args) }, handler })).ask()
    const [summary, error] = await ended
    expect(error).toBe(expected)
    expect(JSON.parse(JSON.stringify(summary))).toEqual(summary)
  })

  it('ends the scope after an error that follows the headers', async () => {
    const seen = []
    const { open } = await start(target, {
      options: marking,
      handler({ res, takeOver }) {
        getScope().defer(() => seen.push(whose()))
        takeOver()
        res.write('half')
        throw mistake
      },
    })
    const client = await open(head('GET /a'))
    // Koa and Fastify leave such a response open.
    await Promise.race([client.until('half'), client.closed])
    client.disconnect()
    await allEnded()
    expect(seen).toEqual(['/a'])
  })

  it('hands failed disposers and waitUntil promises to onError', async () => {
    const seen = []
    const { ask } = await start(target, {
      options: { generateId: () => 'id-1', onError: (error, scope) => seen.push(`${error.message} ${scope.id}`) },
      handler() {
        getScope().defer(throwing(new Error('disposer')))
        getScope().waitUntil(Promise.reject(new Error('late work')))
        return 'ok'
      },
    })
    expect((await ask()).status).toBe(200)
    await allEnded()
    expect(seen).toEqual(['late work id-1', 'disposer id-1'])
  })
})
