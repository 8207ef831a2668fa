// A request's transaction starts with its first statement, whichever way a library sends that.
import { getScope } from '@request-scope/core'
import { describe, expect, it } from 'vitest'
import { failure, gate } from '../../support/waiting.js'
import { librariesOn } from '../libraries.js'
import { setUp } from '../set-up.js'
import { startApp } from './apps.js'
import { newestOf } from './targets.js'

export function describeDrivers(database, urlOf) {
  describe.for(librariesOn(database.name))(`$name on ${database.name}`, (library) => {
    async function prepare(options) {
      const tools = await setUp(database, urlOf(), library, options)
      const start = (handler, spec) => startApp(newestOf('express'), tools.db, { handler, ...spec })
      return { ...tools, start }
    }

    it('starts at the first statement of any kind, once', async () => {
      let begins = 0
      const { db, client, run, build, add, start, expectOnly } = await prepare({ onBegin: () => begins++ })
      const insert = (text) => `insert into notes values ('${text}')`
      const firsts = {
        raw: add,
        built: (text) => build(db.client, text)(),
        twice: (text) => Promise.all([add(text), add(`${text} too`)]),
        joined: (text) => db.transaction(() => run(db.current, insert(text))),
        nested: (text) => db.transaction(() => add(text), { propagation: 'nested' }),
        own: (text) => library.own(client, (own) => run(own, insert(text))),
      }
      const { post, errors } = await start(async ({ req, respond }) => {
        const [, kind, status] = req.url.split('/')
        await firsts[kind](`${kind} ${status}`)
        return respond(Number(status), 'body')
      })
      for (const kind of Object.keys(firsts))
        for (const status of [201, 422])
          expect((await post(`/${kind}/${status}`)).status, `${kind} ${errors}`).toBe(status)
      expect(begins).toBe(12)
      await expectOnly(['built 201', 'joined 201', 'nested 201', 'own 201', 'raw 201', 'twice 201', 'twice 201 too'])
    })

    it("leaves out 'none', 'new' and waitUntil, refuses leftover work, and lets late work commit", async () => {
      const { db, add, start, expectOnly } = await prepare()
      const [refused, late] = [gate(), gate()]
      const { post } = await start(async ({ req, respond }) => {
        if (req.url === '/201') {
          await add('first')
          respond(201, 'made')
          // One after the other, so that one of them meets the commit in flight.
          for (const text of ['late 1', 'late 2', 'late 3']) await add(text)
          return late.open()
        }
        await db.transaction(() => add('none'), { propagation: 'none' })
        await db.transaction(() => add('new'), { propagation: 'new' })
        getScope().waitUntil(() => add('background'))
        respond(422, 'refused')
        refused.open(await add('leftover').catch((error) => error))
      })
      await post('/422')
      const error = await refused
      expect(error.cause?.code === 'ERR_TRANSACTION_ENDED' ? error.cause : error).toEqual(
        failure('ERR_TRANSACTION_ENDED'),
      )
      await post('/201')
      await late
      await expectOnly(['background', 'first', 'late 1', 'late 2', 'late 3', 'new', 'none'])
    })

    it('commits and rolls back inside a sandbox', async () => {
      const { db, add, sql, start, expectOnly } = await prepare()
      const sandbox = await db.sandbox()
      const { post } = await start(({ req, respond }) =>
        add(req.url).then(() => respond(Number(req.url.slice(1)), 'body')),
      )
      for (const status of [201, 422]) expect((await post(`/${status}`)).status).toBe(status)
      expect(Array.from(await sql('select text from notes'), ({ text }) => text)).toEqual(['/201'])
      await sandbox.rollback()
      await expectOnly([])
    })
  })
}
