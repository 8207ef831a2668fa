import { once } from 'node:events'
import { Readable } from 'node:stream'
import { getScope } from '@request-scope/core'
import { describe, expect, it } from 'vitest'
import { marking, owner, sharedPool, whose } from '../support/probe.js'
import { head, start } from '../support/sockets.js'
import { targets, targetsOf } from '../support/targets.js'
import { allEnded, gate, turns } from '../support/waiting.js'

describe.for(targets)('$name', (target) => {
  it('runs the listeners of req and res in the scope', async () => {
    const seen = new Set()
    const listening = gate()
    const { open } = await start(target, {
      options: marking,
      async handler({ req, res, takeOver }) {
        takeOver()
        for (const event of ['data', 'end']) req.on(event, () => seen.add(`${event} ${whose()}`))
        for (const event of ['drain', 'finish', 'close']) res.on(event, () => seen.add(`${event} ${whose()}`))
        listening.open()
        await once(req, 'end')
        while (res.write(Buffer.alloc(1 << 20)));
        await once(res, 'drain')
        res.end()
      },
    })
    const client = await open(head('POST /a', { 'content-type': 'text/x-unread', 'content-length': 4 }))
    await listening
    for (const piece of ['ab', 'cd']) await turns().then(() => client.send(piece))
    await allEnded()
    expect([...seen]).toEqual(['data /a', 'end /a', 'drain /a', 'finish /a', 'close /a'])
  })

  it('keeps the values for a close listener that a finish listener adds', async () => {
    const seen = gate()
    const { ask } = await start(target, {
      options: marking,
      handler({ res }) {
        res.on('finish', () => res.on('close', () => seen.open(whose())))
        return 'ok'
      },
    })
    await ask('/a')
    expect(await seen).toBe('/a')
  })

  it('shows the values to an access logger that is mounted earlier', async () => {
    const seen = []
    const logger = ({ res }) => {
      for (const event of ['finish', 'close']) res.on(event, () => seen.push(`${event} ${whose()}`))
    }
    const { ask } = await start(target, { options: marking, before: [logger], handler: () => 'ok' })
    await ask('/a')
    await allEnded()
    expect(seen).toEqual(['finish /a', 'close /a'])
  })

  it('gives each of three pipelined requests its own scope, the first being slowest', async () => {
    const seen = []
    const lastAnswered = gate()
    const { open } = await start(target, {
      options: marking,
      async handler({ req, res }) {
        res.on('finish', () => seen.push(`${req.url} ${whose()} ${getScope().signal.aborted}`))
        if (req.url === '/c') lastAnswered.open()
        if (req.url === '/a') await lastAnswered.then(() => turns())
        return `answer ${whose()}`
      },
    })
    await (await open(head('GET /a'), head('GET /b'), head('GET /c'))).until('answer /c')
    await allEnded()
    expect(seen).toEqual(['/a /a false', '/b /b false', '/c /c false'])
  })

  it('reads a streamed body in the scope', async () => {
    async function* chunks() {
      for (let count = 0; count < 3; count++) yield await turns(2).then(() => `${whose()};`.padEnd(1 << 17))
    }
    const { ask } = await start(target, { options: marking, handler: () => Readable.from(chunks()) })
    const answers = await Promise.all([ask('/a'), ask('/b')])
    expect(answers.map(({ text }) => text.replaceAll(' ', ''))).toEqual(['/a;/a;/a;', '/b;/b;/b;'])
  })

  it('follows a request through Expect: 100-continue', async () => {
    const { open } = await start(target, {
      options: marking,
      handler: ({ req }) => new Promise((resolve) => req.resume().on('end', () => resolve(`got ${whose()}`))),
    })
    const headers = { expect: '100-continue', 'content-type': 'text/x-unread', 'content-length': 2 }
    const client = await open(head('POST /a', headers))
    await client.until('100 Continue')
    client.send('ab')
    expect(await client.until('got ..')).toContain('got /a')
  })

  it('runs a timeout listener in the scope', async () => {
    const { ask } = await start(target, {
      options: marking,
      handler: ({ res }) => new Promise((resolve) => res.setTimeout(5, () => resolve(whose()))),
    })
    expect((await ask('/a')).text).toBe('/a')
  })

  it('leaves listeners as they were added, for once and off', async () => {
    const { ask } = await start(target, {
      handler({ res }) {
        let calls = 0
        const listener = () => calls++
        res.once('ping', listener).on('pong', listener).off('pong', listener)
        const results = [res.emit('ping'), res.emit('ping'), res.emit('pong')]
        return `${calls} ${results}`
      },
    })
    expect((await ask()).text).toBe('1 true,false,false')
  })
})

const bodies = [
  ['application/json', '{"word":"hello"}'],
  ['application/x-www-form-urlencoded', 'word=hello'],
]

describe.for(targetsOf('express', 'koa', 'fastify'))('$name', (target) => {
  async function sendSlowly({ open, server }, type, body) {
    const client = await open(head('POST /a', { 'content-type': type, 'content-length': body.length }))
    await once(server, 'request')
    for (const piece of [body.slice(0, 5), body.slice(5)]) await turns().then(() => client.send(piece))
    return client
  }

  describe.for(target.kind === 'fastify' ? ['after'] : ['before', 'after'])('with the parser %s us', (parser) => {
    it.for(bodies)('keeps the scope while a body of %s arrives in pieces', async ([type, body]) => {
      let inStep
      const app = await start(target, {
        options: marking,
        parser,
        after: [() => (inStep = whose())],
        handler: ({ body }) => `${body.word} ${inStep} ${whose()}.`,
      })
      expect(await (await sendSlowly(app, type, body)).until('hello .*\\.')).toContain('hello /a /a.')
    })
  })

  it('handles a malformed body in the scope', async () => {
    const seen = gate()
    const app = await start(target, { options: marking, parser: 'after', onError: () => seen.open(whose()) })
    await sendSlowly(app, 'application/json', '{"word": oops')
    expect(await seen).toBe('/a')
  })
})

describe.for(targetsOf('express', 'fastify'))('$name', (target) => {
  it('goes on in each request’s own scope when next is called by a shared pool', async () => {
    const pool = sharedPool(2)
    const inPool = []
    const { ask } = await start(target, {
      options: marking,
      callbacks: [
        (next) =>
          pool(() => {
            inPool.push(whose())
            return next()
          }),
      ],
      handler: whose,
    })
    expect((await Promise.all([ask('/a'), ask('/b')])).map(({ text }) => text)).toEqual(['/a', '/b'])
    expect(inPool[1], 'the pool must mix the two up').toBe(inPool[0])
  })

  it('handles an error from a shared pool in the request’s own scope', async () => {
    const pool = sharedPool(2)
    const seen = []
    const { ask } = await start(target, {
      options: marking,
      callbacks: [(next, { req }) => pool(() => next(new Error(req.url)))],
      onError: (error) => seen.push(`${error.message} ${whose()}`),
    })
    await Promise.all([ask('/a'), ask('/b')])
    expect(seen.sort()).toEqual(['/a /a', '/b /b'])
  })

  it('stays in a branch that was entered on purpose, also past a shared pool', async () => {
    const pool = sharedPool(2)
    const inBranch = (next, { res }) =>
      getScope().branch('acting', (branch) => {
        branch.set(owner, `branch of ${whose()}`)
        next()
        return once(res, 'close')
      })
    const { ask } = await start(target, { options: marking, callbacks: [inBranch, pool], handler: whose })
    const answers = await Promise.all([ask('/a'), ask('/b')])
    expect(answers.map(({ text }) => text)).toEqual(['branch of /a', 'branch of /b'])
  })

  it('goes back to the request’s scope when that branch has ended', async () => {
    const leaveBranch = (next) => getScope().branch('short', () => void setImmediate(next))
    const { ask } = await start(target, { options: marking, callbacks: [leaveBranch], handler: whose })
    expect((await ask('/a')).text).toBe('/a')
  })
})
