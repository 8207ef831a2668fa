import { pipeline, Transform } from 'node:stream'
import { beforeAll, expect, it } from 'vitest'
import { createDatabase } from '../../support/postgres.js'
import { failure } from '../../support/waiting.js'
import { postgres } from '../databases.js'
import { librariesOn } from '../libraries.js'
import { setUp } from '../set-up.js'
import { startApp } from './apps.js'
import { describeDrivers } from './drivers-suite.js'
import { newestOf } from './targets.js'

let url
beforeAll(async () => {
  url = await createDatabase()
})

describeDrivers(postgres, () => url)

async function prepare(name) {
  const library = librariesOn('postgres').find((each) => each.name === name)
  const tools = await setUp(postgres, url, library, { max: 2 })
  async function request(status, work) {
    const handler = ({ respond }) => work().then(() => respond(status, 'body'))
    const { post, errors } = await startApp(newestOf('express'), tools.db, { handler })
    expect((await post()).status, `${errors}`).toBe(status)
  }
  return { ...tools, request }
}

it.for(['insert', 'save'])(
  "TypeORM: a subscriber hears of a first %s on the transaction's one runner",
  async (method) => {
    const { client, request } = await prepare('TypeORM')
    const heard = []
    const events = ['beforeInsert', 'afterInsert', 'afterTransactionCommit']
    const listen = (event) => [event, ({ queryRunner }) => void heard.push({ event, queryRunner })]
    ;(client.dataSource ?? client.connection).subscribers.push(Object.fromEntries(events.map(listen)))
    await request(201, () => client[method]('Note', { text: 'first' }))
    await expect.poll(() => heard.map(({ event }) => event)).toEqual(events)
    expect(new Set(heard.map(({ queryRunner }) => queryRunner)).size).toBe(1)
  },
)

it('Sequelize: the first hook gets the transaction, and { transaction: null } stays outside', async () => {
  const { client, request, expectOnly } = await prepare('Sequelize')
  const { note } = client.models
  const seen = []
  note.addHook('beforeValidate', ({ text }, { transaction }) => void seen.push(`${text} ${Boolean(transaction)}`))
  await request(422, async () => {
    await note.create({ text: 'outside' }, { transaction: null })
    await note.create({ text: 'inside' })
  })
  expect(seen).toEqual(['outside false', 'inside true'])
  for (const method of ['findOrCreate', 'findCreateFind'])
    await request(422, () => note[method]({ where: { text: 'lost' } }))
  await expectOnly(['outside'])
})

it("Knex: the executionPromise of a first transaction waits for the request's commit", async () => {
  const { client, request, committed } = await prepare('Knex')
  let rows
  await request(201, async () => {
    const own = await client.transaction()
    own.executionPromise.then(committed).then((found) => {
      rows = found
    })
    await own('notes').insert({ text: 'first' })
    await own.commit()
    await client.raw('select pg_sleep(0.02)')
  })
  await expect.poll(() => rows).toEqual(['first'])
})

it.for(['express', 'koa', 'fastify'])(
  'Knex on %s: a body that is a first stream needs propagation none',
  async (kind) => {
    const { db, client, expectOnly } = await prepare('Knex')
    const toText = () =>
      new Transform({ writableObjectMode: true, transform: ({ n }, _encoding, done) => done(null, `${n},`) })
    const stream = () => pipeline(client.raw('select generate_series(1, 50000) as n').stream(), toText(), () => {})
    const { post, errors } = await startApp(newestOf(kind), db, {
      handler: async ({ req, respond }) =>
        respond(200, req.url === '/none' ? await db.transaction(stream, { propagation: 'none' }) : stream()),
    })
    expect((await post('/none')).text).toMatch(/,50000,$/)
    expect((await post('/inside')).status).toBe(500)
    expect(errors[0]).toEqual(failure('ERR_TRANSACTION_ROLLED_BACK', 'cursor'))
    await expectOnly([])
  },
)
