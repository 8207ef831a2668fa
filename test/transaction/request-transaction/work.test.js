// What the work of a request finds, before its transaction has started and after.
import { text } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import { createResource, getScope, memoize } from '@request-scope/core'
import { createTransactional, pgDriver } from '@request-scope/transaction'
import pg from 'pg'
import { beforeAll, describe, expect, it } from 'vitest'
import { createDatabase, createPool } from '../../support/postgres.js'
import { head } from '../../support/sockets.js'
import { failure, gate, turns } from '../../support/waiting.js'
import { postgres } from '../databases.js'
import { librariesOn } from '../libraries.js'
import { setUp } from '../set-up.js'
import { adapters, startApp } from './apps.js'
import { newestOf } from './targets.js'

let url
beforeAll(async () => {
  url = await createDatabase()
})

async function prepare(options, kind = 'express') {
  const tools = await setUp(postgres, url, librariesOn('postgres')[0], options)
  return { ...tools, start: (spec) => startApp(newestOf(kind), tools.db, spec) }
}

it('sends the settings of each statement, after an async setup that signs in without them', async () => {
  const settings = (scope) => ({ 'app.tenant': scope.require('tenant') })
  const { db, sql, start } = await prepare({ settings })
  const read = async () => (await sql("select current_setting('app.tenant', true) as tenant"))[0].tenant || 'none'
  const seen = []
  const { post } = await start({
    scope: { setup: () => db.withoutSettings(read).then(() => seen.push(db.inTransaction)) },
    async handler({ respond }) {
      seen.push(await db.withoutSettings(read))
      getScope().set('tenant', 'north')
      seen.push(await read())
      seen.push(await getScope().branch('south', (branch) => [branch.set('tenant', 'south'), read()][1]))
      return respond(201, await read())
    },
  })
  expect(await post()).toMatchObject({ status: 201, text: 'north' })
  expect(seen).toEqual([false, 'none', 'north', 'south'])
})

it('shares no memoized result with the code around it, and creates a resource outside', async () => {
  const { db, add, sql, start, expectOnly } = await prepare()
  const count = memoize(async () => (await sql('select text from notes')).length)
  const resource = createResource('probe', { create: () => db.inTransaction })
  const seen = []
  const { post } = await start({
    before: [async () => seen.push(await count())],
    async handler() {
      seen.push(getScope().use(resource))
      await add('lost')
      seen.push(await count())
      throw new Error('thrown')
    },
    onError: async () => void seen.push(await count()),
  })
  await post()
  expect(seen).toEqual([0, false, 1, 0])
  await expectOnly([])
})

it('refuses a write on a connection that was checked out before it, also ahead of its first statement', async () => {
  const { client, start, expectOnly } = await prepare()
  let connection
  const { post, errors } = await start({
    before: [async () => (connection = await client.connect())],
    async handler({ respond }) {
      await expect(connection.query("insert into notes values ('lost')")).rejects.toEqual(
        failure('ERR_OUTSIDE_TRANSACTION'),
      )
      connection.release()
      return respond(201, 'made')
    },
  })
  expect((await post()).status).toBe(500)
  expect(errors).toEqual([failure('ERR_OUTSIDE_TRANSACTION')])
  await expectOnly([])
})

it('does not send a success if onBegin has failed, and does not retry', async () => {
  let begins = 0
  const onBegin = () => Promise.reject(Object.assign(new Error(`begin ${++begins}`), { code: '40001' }))
  const { add, start, committed } = await prepare({ onBegin, retries: 3 })
  const { post, errors } = await start({ handler: ({ respond }) => add('lost').catch(() => respond(201, 'made')) })
  expect((await post()).status).toBe(500)
  expect(errors.map(({ message }) => message)).toEqual(['begin 1'])
  expect(await committed()).toEqual([])
})

it("stops waiting for the pool at a joined call's own deadline, and at the rollback", async () => {
  const { db, client, add, start, expectOnly } = await prepare()
  const taken = await client.connect()
  const { post, errors } = await start({
    handler: () => getScope().branch('brief', () => db.transaction(() => add('lost')), { timeoutMs: 10 }),
  })
  expect((await post()).status).toBe(500)
  expect(errors[0].name).toBe('TimeoutError')
  await expect.poll(() => client.waitingCount).toBe(0)
  taken.release()
  await expectOnly([])
})

describe.for(Object.keys(adapters))('%s', (kind) => {
  const { requestTransaction } = adapters[kind]
  const mountAgain =
    (...args) =>
    (app) =>
      app.addHook ? app.addHook('preHandler', requestTransaction(...args)) : app.use(requestTransaction(...args))

  it('lets fifty slow uploads on a pool of two delay no other request', async () => {
    const { add, start, committed, checkedOut } = await prepare({ max: 2 }, kind)
    const allArrived = gate()
    let arrived = 0
    const { post, open } = await start({
      async handler({ req, respond }) {
        if (++arrived === 50) allArrived.open()
        await add(`${req.url} ${await text(req)}`)
        return respond(201, 'made')
      },
    })
    const headers = { 'content-type': 'text/x-unread', 'content-length': 2 }
    const uploads = await Promise.all(Array.from({ length: 50 }, (_, id) => open(head(`POST /${id}`, headers), 'a')))
    await allArrived
    expect(checkedOut()).toBe(0)
    expect((await post('/quick')).status).toBe(201)
    for (const upload of uploads) upload.send('b')
    await Promise.all(uploads.map((upload) => upload.until(/made/)))
    expect(await committed()).toHaveLength(51)
  })

  it("takes the driver's options and when, and joins itself", async () => {
    const { db, sql, start } = await prepare({}, kind)
    const { post } = await start({
      options: { isolationLevel: 'serializable', when: (request) => request.url === '/yes' },
      last: mountAgain(db, { when: (request) => request.url === '/yes' }),
      handler: async ({ respond }) => respond(200, (await sql('show transaction_isolation'))[0].transaction_isolation),
    })
    expect((await post('/yes', { method: 'GET' })).text).toBe('serializable')
    expect((await post('/no')).text).toBe('read committed')
  })

  it('refuses a second database, other options, and a when that does not say', async () => {
    const { db, start } = await prepare({}, kind)
    const cases = [
      [
        { last: mountAgain(createTransactional(createPool(url), pgDriver)) },
        failure('ERR_ALREADY_OPEN', 'another database'),
      ],
      [{ last: mountAgain(db, { readOnly: true }) }, failure('ERR_INVALID_OPTION', 'readOnly')],
      [{ options: { when() {} } }, failure('ERR_INVALID_OPTION', 'true or false')],
    ]
    for (const [spec, error] of cases) {
      const { post, errors } = await start({ ...spec, handler: ({ respond }) => respond(201, 'made') })
      expect((await post()).status).toBe(500)
      expect(errors).toEqual([error])
    }
  })

  it('refuses bad arguments at start-up, and a request that has no scope', async () => {
    const db = createTransactional(new pg.Pool(), pgDriver)
    const apart = createTransactional(new pg.Pool(), pgDriver, { intercept: false })
    expect(() => requestTransaction(new pg.Pool())).toThrow(failure('ERR_INVALID_ARGUMENT', 'createTransactional()'))
    expect(() => requestTransaction(apart)).toThrow(failure('ERR_INVALID_ARGUMENT', 'intercept'))
    for (const options of [{ isolation: 'serializable' }, { propagation: 'new' }, { when: true }, null])
      expect(() => requestTransaction(db, options)).toThrow(failure('ERR_INVALID_OPTION'))
    const request = { req: {}, raw: {} }
    await expect(async () => requestTransaction(db)(request, request)).rejects.toEqual(failure('ERR_NO_SCOPE'))
  })
})

describe.for(['express', 'koa', 'fastify'])('a query that nobody awaits before a 4xx, on %s,', (kind) => {
  const unauthorized = Object.assign(new Error('unauthorized'), { status: 401, statusCode: 401 })

  it.for(['first', 'later'])('runs to its end as the %s statement, and is rolled back', async (position) => {
    const { client, sql, start, expectOnly } = await prepare({}, kind)
    const unawaited = []
    const { post } = await start({
      onError: () => 401,
      async handler({ req, respond }) {
        if (position === 'later') await sql('select 1')
        unawaited.push(client.query(postgres.slowWrite(0.1)))
        if (req.url === '/throw') throw unauthorized
        return respond(401, 'no')
      },
    })
    for (const path of ['/respond', '/throw']) expect((await post(path)).status).toBe(401)
    expect(await Promise.all(unawaited)).toMatchObject([{ rowCount: 1 }, { rowCount: 1 }])
    await expectOnly([])
  })
})

it('gives a job that starts right after the response a transaction of its own', async () => {
  const { db, add, start, expectOnly } = await prepare()
  const [responded, failed] = [gate(), gate()]
  const { post } = await start({
    async handler({ respond }) {
      await add('order')
      respond(202, 'accepted')
      const job = () => responded.then(() => add('job')).then(() => Promise.reject(new Error('failed')))
      await db.transaction(job).catch(failed.open)
    },
  })
  expect((await post()).status).toBe(202)
  responded.open()
  expect(await failed).toHaveProperty('message', 'failed')
  await expectOnly(['order'])
})

it('delivers the success when the handler throws during COMMIT', async () => {
  const { add, judge, poll, start, expectOnly } = await prepare()
  await judge.query(`
    create or replace function nap() returns trigger language plpgsql as 'begin perform pg_sleep(0.5); return null; end';
    create constraint trigger nap after insert on notes initially deferred for each row when (new.text = 'order')
      execute function nap()`)
  const { post } = await start({
    async handler({ respond }) {
      await add('order')
      respond(201, 'made')
      await poll(() => judge.query(postgres.sleeping)).toHaveLength(1)
      throw new Error('The mail was not sent.')
    },
  })
  expect(await post()).toMatchObject({ status: 201, text: 'made' })
  await expectOnly(['order'])
})

it('has Express cut a streamed response, as it does without us, whose handler fails during the COMMIT', async () => {
  const { add, all, judge, poll, start, expectOnly } = await prepare()
  const failed = gate()
  const { post } = await start({
    async handler({ res }) {
      await add('hold')
      await all(postgres.blockCommits)
      res.write('begun')
      await poll(() => judge.query(postgres.waiting)).toHaveLength(1)
      turns(5).then(failed.open)
      throw new Error('The file is missing.')
    },
  })
  const responding = post().then(
    () => 'complete',
    () => 'cut',
  )
  await failed
  await all(postgres.unblockCommits)
  expect(await Promise.race([responding, sleep(3000, 'hangs')])).toBe('cut')
  await expectOnly(['hold'])
})
