// What decides a request's transaction, and what its client is told, on each framework.
import { once } from 'node:events'
import { Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { setTimeout as sleep } from 'node:timers/promises'
import { promisify } from 'node:util'
import { drain, getScope, purge, scopeOf } from '@request-scope/core'
import { describe, expect, it } from 'vitest'
import { aborted, allEnded, failure, gate, turns, watchWarnings } from '../../support/waiting.js'
import { librariesOn } from '../libraries.js'
import { setUp } from '../set-up.js'
import { startApp } from './apps.js'

const LARGE = 'x'.repeat(100_000)

/** Each responds with 201 and the body `LARGE` twice. */
const WAYS = {
  'the framework': ({ respond }) => respond(201, LARGE + LARGE),
  'a stream': ({ respond }) => respond(201, Readable.from([LARGE, LARGE])),
  'writeHead and end': ({ takeOver, res }) => {
    takeOver()
    res.writeHead(201, { 'x-late': 'yes' }).end(LARGE + LARGE)
  },
  'writes that wait for drain': async ({ takeOver, res }) => {
    takeOver()
    res.statusCode = 201
    res.flushHeaders()
    if (!res.write(LARGE)) await Promise.race([once(res, 'drain'), once(res, 'close')])
    res.end(LARGE)
  },
  'an awaited pipeline': async ({ takeOver, res }) => {
    takeOver()
    res.statusCode = 201
    await pipeline(Readable.from([LARGE, LARGE]), res).catch(() => {})
  },
}

async function* endless(cleanUp) {
  try {
    for (;;) yield await turns(1).then(() => LARGE)
  } finally {
    await cleanUp()
  }
}

/** Each would go on for ever, or wait for ever, unless it is told that its response has been replaced. */
const WRITERS = {
  'a pipeline from a generator': (res, chunks) => pipeline(chunks, res),
  'a pipeline from a stream': (res, chunks) => pipeline(Readable.from(chunks), res),
  'a pipeline from a web stream': (res, chunks) => pipeline(Readable.toWeb(Readable.from(chunks)), res),
  'pipe()': (res, chunks) => {
    const source = Readable.from(chunks)
    source.pipe(res)
    return once(source, 'close')
  },
  'once(res, "drain")': async (res, chunks) => {
    for await (const chunk of chunks) if (!res.write(chunk)) await once(res, 'drain')
  },
  'a bare listener for drain': async (res) => {
    for (let count = 0; count < 5; count++)
      if (!res.write(LARGE)) await new Promise((resolve) => res.once('drain', resolve))
  },
  "write's callback": async (res, chunks) => {
    for await (const chunk of chunks) await promisify(res.write).call(res, chunk)
  },
}

export function describeResponses(database, urlOf, targets) {
  const [library] = librariesOn(database.name)

  describe.for(targets)(`$name on ${database.name}`, (target) => {
    async function prepare(options) {
      const tools = await setUp(database, urlOf(), library, options)
      const start = (spec) => startApp(target, tools.db, typeof spec === 'function' ? { handler: spec } : spec)
      /** The commit then fails, since a joined call has. */
      const spoil = () => tools.db.transaction(() => Promise.reject(new Error('spoilt'))).catch(() => {})
      return { ...tools, start, spoil }
    }

    it('commits below 400, and rolls back from 400 on', async () => {
      const { start, add, expectOnly } = await prepare()
      const { post } = await start(async ({ req, respond }) => {
        await add(req.url)
        return respond(Number(req.url.slice(1)), 'body')
      })
      for (const status of [201, 302, 400, 422, 503])
        expect(await post(`/${status}`)).toMatchObject({ status, text: 'body' })
      await expectOnly(['/201', '/302'])
    })

    it('rolls back on an error, whatever its handler sends, and runs that handler outside', async () => {
      const { start, add, expectOnly } = await prepare()
      const { post } = await start({
        before: [() => add('before')],
        after: [() => add('after')],
        handler: () => add('handler').then(() => Promise.reject(new Error('thrown'))),
        onError: () => add('audit').then(() => 200),
      })
      expect(await post()).toMatchObject({ status: 200, text: 'error thrown' })
      await expectOnly(['audit', 'before'])
    })

    it('sends no byte before a slow commit, in any way of responding', async () => {
      const { start, add, all, judge, poll, committed } = await prepare()
      for (const [name, way] of Object.entries(WAYS)) {
        let res
        const { post } = await start(async (call) => {
          res = call.res
          await add('hold')
          await all(database.blockCommits)
          return way(call)
        })
        const responding = post()
        await poll(() => judge.query(database.waiting)).toHaveLength(1)
        expect(target.isHttp2 ? res.stream.headersSent : res.socket.bytesWritten > 0, name).toBe(false)
        await all(database.unblockCommits)
        const { status, text } = await responding
        expect({ status, length: text.length }, name).toEqual({ status: 201, length: 200_000 })
        expect(await committed(), name).toEqual(['hold'])
        await judge.query('delete from notes')
      }
    })

    it('hands a failed commit to the error handler, without the later headers, in any way of responding', async () => {
      const warnings = watchWarnings()
      const { start, add, spoil, expectOnly } = await prepare()
      for (const [name, way] of Object.entries(WAYS)) {
        const { post, errors } = await start({
          before: [({ header }) => header('set-cookie', 'early=1')],
          async handler(call) {
            await add('lost').then(spoil)
            call.header('set-cookie', 'late=1')
            call.header('x-late', 'yes')
            return way(call)
          },
        })
        const { status, text, headers } = await post()
        expect({ status, text }, name).toEqual({ status: 500, text: 'error ERR_TRANSACTION_ROLLED_BACK' })
        expect(headers['set-cookie'], name).toEqual(['early=1'])
        expect(headers['x-late'], name).toBeUndefined()
        expect(headers['x-request-id'], name).toBeDefined()
        expect(errors, name).toHaveLength(1)
      }
      await expectOnly([])
      expect(warnings).toEqual([])
    })

    it.for(['before', 'after'])('stops a writer that begins %s its commit fails', async (when) => {
      const { start, add, spoil, expectOnly } = await prepare()
      for (const [name, write] of Object.entries(WRITERS)) {
        const stopped = gate()
        const { post, errors } = await start(async ({ takeOver, res }) => {
          await add('lost').then(spoil)
          takeOver()
          res.statusCode = 201
          if (when === 'after') await new Promise((resolve) => res.once('close', resolve).flushHeaders())
          const chunks = endless(() => add('cleaned up').catch(() => {}))
          await (async () => write(res, chunks))().catch(() => {})
          stopped.open(await add('late').catch((error) => error))
        })
        const { status, text } = await post()
        expect({ status, text }, name).toEqual({ status: 500, text: 'error ERR_TRANSACTION_ROLLED_BACK' })
        expect(await Promise.race([stopped, sleep(3000, 'hangs')]), name).toBeInstanceOf(Error)
        expect(errors, name).toHaveLength(1)
      }
      await expectOnly([])
    })

    it("gives an error to the callback of a write that was not sent, and refuses that callback's statements", async () => {
      const { start, add, all, judge, poll, killSession, expectOnly } = await prepare()
      for (const doesClientLeave of [false, true]) {
        const [told, closed, client] = [gate(), gate(), new AbortController()]
        const { post } = await start(async ({ takeOver, res }) => {
          await add('hold')
          await all(database.blockCommits)
          takeOver()
          res.once('close', closed.open)
          await new Promise((resolve) =>
            res.write('made', (error) => resolve(add('late').then(told.open, (late) => told.open([error, late])))),
          )
        })
        const responding = post('/', { signal: client.signal }).catch(() => {})
        await poll(() => judge.query(database.waiting)).toHaveLength(1)
        if (doesClientLeave) await Promise.all([client.abort(), closed])
        await killSession((await judge.query(database.waiting))[0].id)
        await all(database.unblockCommits)
        await responding
        expect(await told).toEqual([
          expect.objectContaining({ code: 'ERR_STREAM_PREMATURE_CLOSE', message: expect.stringContaining('not sent') }),
          failure('ERR_TRANSACTION_ENDED'),
        ])
      }
      await expectOnly([])
    })

    it('responds with an error if the connection dies during the commit', async () => {
      const { start, add, all, judge, poll, killSession, expectOnly } = await prepare()
      const { post } = await start(async ({ respond }) => {
        await add('hold')
        await all(database.blockCommits)
        return respond(201, 'made')
      })
      const responding = post()
      await poll(() => judge.query(database.waiting)).toHaveLength(1)
      await killSession((await judge.query(database.waiting))[0].id)
      await all(database.unblockCommits)
      expect(await responding).toMatchObject({ status: 500, text: 'error ERR_COMMIT_UNKNOWN' })
      await expectOnly([])
    })

    it('waits for a joined call that responds, and for a statement that nobody awaits', async () => {
      const { db, start, add, committed } = await prepare()
      const { post, errors } = await start({
        // With an async hook, Fastify's reply is not sent by the time that it is awaited.
        first: (app) => app.addHook?.('onSend', () => turns(1)),
        handler({ req, respond }) {
          if (req.url === '/unawaited') {
            void add('unawaited')
            return respond(201, 'made')
          }
          return db.transaction(async () => {
            await add(req.url)
            await respond(Number(req.url.slice(1)), 'made')
            await sleep(10)
            if (req.url === '/201') await add('later')
          })
        },
      })
      expect(await post('/201')).toMatchObject({ status: 201, text: 'made' })
      expect(await committed()).toEqual(['/201', 'later'])
      expect(await post('/unawaited')).toMatchObject({ status: 201 })
      expect(await post('/422')).toMatchObject({ status: 422, text: 'made' })
      await allEnded()
      expect(await committed()).toEqual(['/201', 'later', 'unawaited'])
      expect(errors).toEqual([])
    })

    it('sends one error for a joined call that responds and then fails', async () => {
      const { db, start, add, expectOnly } = await prepare()
      const { post, errors } = await start(({ respond }) =>
        db.transaction(async () => {
          await add('lost')
          await respond(201, 'made')
          await sleep(5)
          throw new Error('late')
        }),
      )
      expect((await post()).status).toBe(500)
      await expectOnly([])
      expect(errors).toHaveLength(1)
    })

    it("has the framework's own error handler replace a response that is held", async () => {
      const { add, spoil, start, expectOnly } = await prepare()
      function beginAndThrow({ res }) {
        Object.assign(res, { statusCode: 201 }).write('made')
        throw new Error('late')
      }
      const handlers = [
        beginAndThrow,
        async (call) => beginAndThrow(call),
        (call) => spoil().then(() => call.respond(201, 'made')),
      ]
      for (const handler of handlers) {
        const { post } = await start({ isBare: true, after: [() => add('lost')], handler })
        expect((await post()).status).toBe(500)
      }
      await expectOnly([])
    })

    it('refuses a joined call that awaits its own stream', async () => {
      const { db, start, add, expectOnly } = await prepare()
      for (const way of [WAYS['an awaited pipeline'], WAYS['writes that wait for drain']]) {
        const { post, errors } = await start((call) => db.transaction(() => add('lost').then(() => way(call))))
        expect((await post()).status).toBe(500)
        expect(errors[0]).toEqual(failure('ERR_TRANSACTION_ROLLED_BACK', 'waits for the response'))
      }
      await expectOnly([])
    })

    it('throws in the handler for a head or a body that Node refuses', async () => {
      const { start, add, expectOnly } = await prepare()
      const mistakes = [
        (res) => res.end(42),
        (res) => res.writeHead(42),
        (res) => res.writeHead(200, target.isHttp2 ? { 'transfer-encoding': 'chunked' } : { 'x-bad': 'a\nb' }),
      ]
      const { post, errors } = await start(({ req, res }) =>
        add('lost').then(() => mistakes[req.url.slice(1)](Object.assign(res, { statusCode: 200 }))),
      )
      for (const index of mistakes.keys()) expect((await post(`/${index}`)).status).toBe(500)
      expect(errors).toHaveLength(3)
      expect(errors[0].code).toBe('ERR_INVALID_ARG_TYPE')
      await expectOnly([])
    })

    it("lets the handler's response decide after a client disconnect", async () => {
      const { start, add, expectOnly } = await prepare()
      let client
      const { post } = await start(async ({ req, respond, reply }) => {
        await add(req.url)
        client.abort()
        await aborted(getScope().signal).then(() => turns(2))
        await add(`${req.url} later`)
        // Fastify sends nothing for a handler that returns nothing to a client that has gone.
        if (req.url === '/204' && reply) return void reply.code(204)
        return respond(Number(req.url.slice(1)), 'body')
      })
      for (const status of [201, 204, 422]) {
        client = new AbortController()
        await expect(post(`/${status}`, { signal: client.signal })).rejects.toThrow()
        await allEnded()
      }
      await expectOnly(['/201', '/201 later', '/204', '/204 later'])
    })

    it.for(['the deadline', 'graceMs', 'purge'])('rolls back by %s if no response comes', async (cause) => {
      const { start, add, poll, checkedOut, expectOnly } = await prepare()
      const [written, proceed, late] = [gate(), gate(), gate()]
      const client = new AbortController()
      const { post } = await start({
        scope: { 'the deadline': { timeoutMs: 200 }, graceMs: { graceMs: 10 } }[cause],
        async handler({ respond }) {
          await add('lost').finally(written.open)
          await proceed
          late.open(await add('late').catch((error) => error))
          return respond(201, 'made')
        },
      })
      const responding = post('/', { signal: client.signal }).catch(() => ({ status: 'none' }))
      await written
      if (cause === 'graceMs') client.abort()
      if (cause === 'purge') purge(0)
      await poll(checkedOut).toBe(0)
      proceed.open()
      expect(await late).toEqual(failure('ERR_TRANSACTION_ENDED'))
      expect((await responding).status).toBe(cause === 'graceMs' ? 'none' : 500)
      await expectOnly([])
    })

    it('sends the 503 of a timeout at once, and cancels the statement', async () => {
      const { start, sql, add, judge, poll, expectOnly } = await prepare()
      const leftovers = gate()
      const { post } = await start({
        before: [
          ({ takeOver, res }) => {
            const respond = () => [takeOver(), res.writeHead(503).end()]
            poll(() => judge.query(database.sleeping))
              .toHaveLength(1)
              .then(respond)
          },
        ],
        handler: () =>
          sql(database.slowWrite(60))
            .catch(() => add('late'))
            .catch(leftovers.open),
      })
      expect((await post()).status).toBe(503)
      expect(await leftovers).toEqual(failure('ERR_TRANSACTION_ENDED', '503'))
      await poll(() => judge.query(database.sleeping)).toEqual([])
      await expectOnly([])
    })

    it('runs what is left after the commit outside any transaction', async () => {
      const { db, start, add, poll, committed, expectOnly } = await prepare()
      const { post } = await start(async ({ respond }) => {
        await add('first')
        const request = getScope()
        async function* body() {
          yield LARGE
          await poll(committed).toEqual(['first'])
          await request.run(() => add('streamed'))
          yield `${request.run(() => db.inTransaction)}`
        }
        return respond(200, Readable.from(body(), { highWaterMark: 0 }))
      })
      expect((await post()).text.slice(LARGE.length)).toBe('false')
      await expectOnly(['first', 'streamed'])
    })

    it('takes no connection for a request that sends no statement, and runs its callbacks', async () => {
      const { db, client, start } = await prepare()
      const [seen, slow] = [[], gate()]
      const { post } = await start(({ req, respond }) => {
        seen.push(`${req.method} ${db.inTransaction} ${db.current === client}`)
        if (db.inTransaction) db.afterCommit(() => slow.then(() => seen.push(`committed ${req.url}`)))
        db.afterRollback(() => seen.push(`rolled back ${req.url}`))
        return respond(Number(req.url.slice(1)), 'body')
      })
      await post('/200', { method: 'GET' })
      await post('/404')
      await post('/201')
      expect(await drain({ timeoutMs: 10 })).toBeGreaterThan(0)
      slow.open()
      await allEnded()
      expect(seen).toEqual(['GET false true', 'POST true true', 'rolled back /404', 'POST true true', 'committed /201'])
      expect(client.totalCount ?? client.pool._allConnections.length).toBe(0)
    })

    it("gives values to the request, and keeps a step inside that is resumed from the request's own scope", async () => {
      const { start, add, expectOnly } = await prepare()
      const ended = gate()
      const resume = (request, _response, next) => scopeOf(request).run(next ?? _response)
      const { post } = await start({
        scope: { onEnd: () => ended.open(getScope().get('user')) },
        last: (app) => (app.addHook ? app.addHook('preHandler', (...args) => void resume(...args)) : app.use(resume)),
        async handler({ respond }) {
          getScope().set('user', 'ada')
          await add('lost')
          return respond(422, getScope().name)
        },
      })
      expect((await post()).text).toBe('POST /')
      expect(await ended).toBe('ada')
      await expectOnly([])
    })

    it('commits for a handler that responds and then awaits drain()', async () => {
      const { start, add, expectOnly } = await prepare()
      const drained = gate()
      const { post, server } = await start(async ({ takeOver, res }) => {
        await add('kept')
        takeOver()
        res.end('bye')
        drained.open(await drain({ server, timeoutMs: 3000 }))
      })
      expect((await post()).text).toBe('bye')
      expect(await drained).toBe(0)
      await expectOnly(['kept'])
    })

    it('tells no client of a success whose rows are missing, under random handlers and faults', async () => {
      const { db, start, add, sql, spoil, judge, committed, expectOnly } = await prepare({ max: 3 })
      let seed = [...target.name].reduce((sum, letter) => sum + letter.charCodeAt(0), 45)
      function pick(list) {
        seed = (seed * 48_271) % 2_147_483_647
        return list[seed % list.length]
      }
      const writes = [
        add,
        (text) => db.transaction(() => add(text)),
        (text) => db.transaction(() => add(text), { propagation: 'nested' }),
      ]
      const faults = {
        none() {},
        throws: () => Promise.reject(new Error('thrown')),
        spoils: spoil,
        dies: () => sql(database.ownId).then(([{ id }]) => judge.query(database.kill(id))),
        disconnects: (client) => client.abort(),
      }
      const plans = Array.from({ length: 24 }, (_, id) => ({
        rows: ['a', 'b', 'c'].slice(pick([0, 1, 2])).map((letter) => [`${id}${letter}`, pick(writes), pick([0, 1, 3])]),
        fault: pick(['none', 'none', ...Object.keys(faults)]),
        way: pick([undefined, ...Object.keys(WAYS)]),
        client: new AbortController(),
      }))
      const { post } = await start({
        scope: { graceMs: 200 },
        async handler(call) {
          const { rows, fault, way, client } = plans[call.req.url.slice(1)]
          for (const [text, write, pause] of rows) await turns(pause).then(() => write(text))
          await faults[fault](client)
          return way ? WAYS[way](call) : call.respond(422, 'refused')
        },
      })
      const rowsOf = async ({ rows }) => (await committed()).filter((text) => rows.some(([own]) => own === text))
      await Promise.all(
        plans.map(async (plan, id) => {
          const { status } = await post(`/${id}`, { signal: plan.client.signal }).catch(() => ({}))
          if (status < 400) expect(await rowsOf(plan), `request ${id}`).toHaveLength(plan.rows.length)
          if (plan.way && plan.fault === 'none') expect(status, `request ${id}`).toBe(201)
        }),
      )
      await allEnded()
      for (const plan of plans) {
        const mayCommit = plan.way && ['none', 'disconnects'].includes(plan.fault)
        expect(mayCommit ? [0, plan.rows.length] : [0], `${plan.fault}, ${plan.way}`).toContain(
          (await rowsOf(plan)).length,
        )
      }
      await judge.query('delete from notes')
      await expectOnly([])
    })
  })
}
