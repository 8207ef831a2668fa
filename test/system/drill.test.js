// Four ways to exhaust the example's pool of five, at once. Its debug routes and the warnings must tell them apart.
import { createServer } from 'node:http'
import { interceptHttp } from '@request-scope/outgoing'
import { expect, it, onTestFinished, vi } from 'vitest'
import { createDatabase, query } from '../support/postgres.js'
import { listen } from '../support/sockets.js'
import { allEnded, gate, watchWarnings } from '../support/waiting.js'

it('tells a slow statement, a wait for a third party, a leak and a deadlock of the pool apart', async () => {
  const url = await createDatabase()
  vi.stubEnv('DATABASE_URL', url).stubEnv('POOL_SIZE', '5')
  vi.spyOn(console, 'log').mockReturnValue()
  const warnings = watchWarnings()
  const { app } = await import('../../examples/tenants/app.js')
  const { createTenants, db, listNotes, pool } = await import('../../examples/tenants/notes.js')
  await createTenants(['north'])
  onTestFinished(interceptHttp())

  const [paid, bothBegun, leaked] = [gate(), gate(), gate()]
  const thirdParty = await listen(createServer((_req, res) => paid.then(() => res.end())))
  let begun = 0
  app.post('/pay', (_req, res) => db.transaction(() => fetch(thirdParty.url)).then(() => res.end()))
  // A GET has no transaction, whose end would free the connection.
  app.get('/leak', (_req, res) =>
    pool
      .connect()
      .then(leaked.open)
      .then(() => res.end()),
  )
  app.post('/audit', async (_req, res) => {
    await db.transaction(async () => {
      if (++begun === 2) bothBegun.open()
      await bothBegun
      await db.transaction(listNotes, { propagation: 'new' })
    })
    res.end()
  })
  const { ask } = await listen(createServer(app.set('env', 'test')))
  const post = (path) => ask(path, { method: 'POST', headers: { 'x-tenant': 'north' } })
  const read = async (name) => JSON.parse((await ask(`/debug/${name}`)).text)

  const asked = [post('/notes/archive'), post('/pay'), ask('/leak', { headers: { 'x-tenant': 'north' } })]
  await expect.poll(async () => (await read('connections')).length).toBe(3)
  await asked[2]
  asked.push(post('/audit'), post('/audit'))
  await expect.poll(() => warnings.length, { timeout: 25_000 }).toBe(2)

  const requests = await read('requests')
  const diagnoses = (await read('connections')).map(({ requestId, name, statement, inTransaction }) => {
    const waitsFor = requests.find((request) => request.requestId === requestId)?.pending.map(({ kind }) => kind)
    const warning = warnings.find(({ message }) => message.includes(`${name}' (${requestId}) ended`))?.code
    return { name, statement, inTransaction, waitsFor, warning }
  })
  const deadlocked = { name: 'POST /audit', inTransaction: true, waitsFor: ['db.pool'] }
  expect(diagnoses.sort((a, b) => a.name.localeCompare(b.name))).toEqual([
    { name: 'GET /leak', inTransaction: false, warning: 'WARN_CONNECTION_LEAK' },
    deadlocked,
    deadlocked,
    { name: 'POST /notes/archive', inTransaction: true, statement: 'select pg_sleep(?)', waitsFor: ['db'] },
    { name: 'POST /pay', inTransaction: true, waitsFor: ['http'] },
  ])
  expect(warnings[0]).toMatchObject({ code: 'WARN_POOL_DEADLOCK', message: expect.stringMatching(/^'POST \/audit'/) })

  paid.open()
  ;(await leaked).release()
  await query(
    url,
    "select pg_cancel_backend(pid) from pg_stat_activity where wait_event = 'PgSleep' and datname = current_database()",
  )
  await Promise.all(asked).then(allEnded)
  await pool.end()
})
