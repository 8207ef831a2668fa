import { getScope, outgoingHeaders } from '@request-scope/core'
import { describe, expect, it } from 'vitest'
import { head, start } from '../support/sockets.js'
import { targets } from '../support/targets.js'

const UUID = /^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/
const handler = () => getScope().id
const withId = (id) => ({ headers: { 'x-request-id': id } })

describe.for(targets)('$name', (target) => {
  it('gives each request a new UUID, and ignores an inbound id by default', async () => {
    const { ask } = await start(target, { handler })
    const [first, second] = [await ask('/', withId('mine')), await ask('/', withId('mine'))]
    expect(first.text).toMatch(UUID)
    expect(first.headers['x-request-id']).toBe(first.text)
    expect(second.text).not.toBe(first.text)
  })

  it('sends the id with a 404 and with an error', async () => {
    const { ask } = await start(target, {
      options: { generateId: () => 'id-1' },
      handler: () => Promise.reject(new Error('failed')),
    })
    expect(await ask('/no/such/path')).toMatchObject({ status: 404, headers: { 'x-request-id': 'id-1' } })
    expect(await ask('/')).toMatchObject({ status: 500, headers: { 'x-request-id': 'id-1' } })
  })

  it('sends the id when the handler writes the head itself', async () => {
    const { ask } = await start(target, {
      options: { generateId: () => 'id-1' },
      handler({ res, takeOver }) {
        takeOver()
        res.writeHead(201, { 'x-other': 'kept' }).end()
      },
    })
    expect(await ask()).toMatchObject({ status: 201, headers: { 'x-request-id': 'id-1', 'x-other': 'kept' } })
  })

  it.for([
    '3F2504E0-4F89-11D3-9A0C-0305E82C3301',
    'Root=1-65a1b2c3-0123456789abcdef01234567;Sampled=1',
    '4bf92f35/17;o=1',
    'q8Zk_3-Xw+/A==',
    '4a9f2c1e-1111-4222-8333-444455556666#17',
    '8a1b2c3d4e5f6a7b-SJC',
    'iad1::sfo1::abcde-1700000000000-0123456789ab',
    '20261221T101500Z-r1a2b3c4~d5e6',
    '|{a.b:c@d}',
    'x'.repeat(255),
  ])('takes the trusted id %s as sent', async (id) => {
    const { ask } = await start(target, { options: { trustHeader: true }, handler })
    expect(await ask('/', withId(id))).toMatchObject({ text: id, headers: { 'x-request-id': id } })
  })

  it.for([['first, second'], ['first ,second'], [['first', 'second']]])('takes the first of %j', async ([value]) => {
    const { ask } = await start(target, { options: { trustHeader: true }, handler })
    expect((await ask('/', withId(value))).text).toBe('first')
  })

  it.for(['', 'x'.repeat(256), 'a b', '<b>', '"x"', 'é', ', second'])('replaces the inbound id %j', async (id) => {
    const { open } = await start(target, { options: { trustHeader: true }, handler })
    const client = await open(head('GET /', { 'x-request-id': id, connection: 'close' }))
    await client.closed
    expect(client.received).toMatch(/^HTTP\/1.1 200/)
    expect(client.received.split('\r\n\r\n')[1]).toMatch(UUID)
  })

  it('hands the framework’s own request to trustHeader, generateId and setup', async () => {
    const given = []
    const note = (request, result) => {
      given.push(request)
      return result
    }
    const { ask } = await start(target, {
      options: {
        trustHeader: (request) => note(request, request.headers['x-internal'] === 'yes'),
        generateId: (request) => note(request, 'made'),
        setup: (_scope, request) => note(request),
      },
      handler: ({ request }) => `${getScope().id} ${given.splice(0).map((each) => each === request)}`,
    })
    expect((await ask('/', withId('sent'))).text).toBe('made true,true,true')
    expect((await ask('/', { headers: { 'x-request-id': 'sent', 'x-internal': 'yes' } })).text).toBe('sent true,true')
  })

  it('reads requestHeader in any letter case, and answers and calls out with it', async () => {
    const { ask } = await start(target, {
      options: { trustHeader: true, requestHeader: 'X-Correlation-ID' },
      handler: () => JSON.stringify(outgoingHeaders()),
    })
    const { text, headers } = await ask('/', { headers: { 'x-CORRELATION-id': 'abc' } })
    expect(JSON.parse(text)).toEqual({ 'x-correlation-id': 'abc' })
    expect([headers['x-correlation-id'], headers['x-request-id']]).toEqual(['abc', undefined])
  })

  it.for([
    ['X-Trace', ['x-trace']],
    [false, []],
  ])('follows responseHeader: %s, on errors too', async ([responseHeader, expected]) => {
    const { ask } = await start(target, {
      options: { responseHeader, generateId: () => 'id-1' },
      handler: ({ req }) => (req.url === '/fail' ? Promise.reject(new Error('failed')) : 'ok'),
    })
    for (const { headers } of [await ask('/'), await ask('/fail')]) {
      expect(Object.keys(headers).filter((name) => headers[name] === 'id-1')).toEqual(expected)
    }
  })
})
