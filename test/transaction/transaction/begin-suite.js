// On PostgreSQL, BEGIN travels in the packet of the transaction's first statement.
import { Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { runInScope } from '@request-scope/core'
import { createTransactional, pgDriver } from '@request-scope/transaction'
import copy from 'pg-copy-streams'
import Cursor from 'pg-cursor'
import { describe, expect, it, onTestFinished } from 'vitest'
import { createNotesTable, query } from '../../support/postgres.js'
import { startProxy } from '../../support/proxy.js'
import { postgres } from '../databases.js'
import { librariesOn } from '../libraries.js'
import { setUp } from '../set-up.js'
import { barePg, isOldest } from '../versions.js'

const ignore = () => {}
const mistake = new Error('a mistake')
const INSERT = "insert into notes values ('first')"

/** Each leaves the note 'first', or none if its name ends in a question mark. The number is that of its round trips. */
const FIRST_STATEMENTS = {
  plain: [1, (client) => client.query(INSERT)],
  'with parameters': [1, (client) => client.query('insert into notes values ($1)', ['first'])],
  // PgBouncer's connection keeps the name of an earlier test.
  named: [1, (client) => client.query({ name: `first${client.port}`, text: INSERT })],
  'several in one text': [2, (client) => client.query(`select 1; ${INSERT}`)],
  'a cursor': [undefined, (client) => client.query(new Cursor(`${INSERT} returning text`)).read(10)],
  COPY: [undefined, (client) => pipeline(Readable.from(['first\n']), client.query(copy.from('copy notes from stdin')))],
  'a savepoint?': [1, (client) => client.query('savepoint own')],
  'LOCK TABLE?': [1, (client) => client.query('lock table notes in share mode')],
  'SET TRANSACTION?': [1, (client) => client.query('set transaction isolation level repeatable read')],
  'only a comment?': [1, (client) => client.query('-- nothing')],
  'a value that pg cannot send?': [
    undefined,
    (client) => client.query('select $1', [{ toPostgres: expect.unreachable }]).catch(ignore),
  ],
}

function usePool(url, options) {
  const pool = new barePg.Pool({ connectionString: url, max: 1 }).on('error', ignore)
  onTestFinished(() => pool.end())
  const db = createTransactional(pool, pgDriver, options)
  return { db, pool, transact: (work, modes) => runInScope(() => db.transaction(work, modes)) }
}

const OPTIONS = [
  ['without settings', {}],
  ['with settings', { settings: () => ({ 'app.tenant': 'north' }) }],
]

/** The pool connects to `getRoute()`, which may be a pooler in front of `getUrl()`. */
export function describeBegin(getUrl, getRoute = getUrl) {
  describe.for(OPTIONS)('the first statement of a transaction, %s,', ([, options]) => {
    async function prepare() {
      const committed = await createNotesTable(getUrl())
      const proxy = await startProxy(getRoute())
      return { ...usePool(proxy.url, options), committed, proxy }
    }

    it.for(Object.keys(FIRST_STATEMENTS))('is all or nothing with the rest, if it is %s', async (name, { skip }) => {
      skip(isOldest && name.includes('cannot send'), 'An old pg hangs after such a value, also without us.')
      const { db, transact, committed, proxy } = await prepare()
      const [roundTrips, first] = FIRST_STATEMENTS[name]
      async function work() {
        const before = proxy.sent.length
        await first(db.current)
        if (roundTrips) expect(proxy.sent.length - before).toBe(roundTrips)
        await db.current.query("insert into notes values ('second')")
        expect(await committed()).toEqual([])
      }
      await expect(transact(() => work().then(() => Promise.reject(mistake)))).rejects.toBe(mistake)
      expect(await committed()).toEqual([])
      await transact(work)
      expect(await committed()).toEqual(name.endsWith('?') ? ['second'] : ['first', 'second'])
    })

    it.for(['selec 1', 'select 1; selec 2'])('lets nothing commit after the syntax error of %j', async (text) => {
      const { db, transact, committed } = await prepare()
      const work = () => Promise.allSettled([text, INSERT].map((each) => db.current.query(each)))
      await expect(transact(work)).rejects.toMatchObject({
        code: 'ERR_TRANSACTION_ROLLED_BACK',
        cause: { code: '42601' },
      })
      expect(await committed()).toEqual([])
    })

    it("is not disturbed by the end of a failed statement of the connection's last user", async () => {
      const committed = await createNotesTable(getUrl())
      const proxy = await startProxy(getRoute(), { tailDelayMs: 10 })
      const { db, pool, transact } = usePool(proxy.url, options)
      await runInScope(async () => {
        const client = await pool.connect()
        await expect(client.query('select 1 / 0').finally(() => client.release())).rejects.toHaveProperty(
          'code',
          '22012',
        )
      })
      await transact(() => db.current.query(INSERT))
      expect(await committed()).toEqual(['first'])
    })

    it('gets the error of a BEGIN that the server refuses, and nothing commits after it', async () => {
      const committed = await createNotesTable(getUrl())
      // It stands in for a standby, where no write could show the harm.
      const proxy = await startProxy(getRoute(), {
        rewrite: (packet) => packet.replace('level serializable', 'level unheard_of__'),
      })
      const { db, transact } = usePool(proxy.url, options)
      for (const first of [INSERT, `select 1; ${INSERT}`]) {
        let results
        async function work() {
          results = await Promise.allSettled([first, INSERT].map((text) => db.current.query(text)))
        }
        await expect(transact(work, { isolationLevel: 'serializable' })).rejects.toHaveProperty('code', '42601')
        expect(results.map(({ reason }) => reason.code)).toEqual(['42601', '42601'])
      }
      await transact(() => db.current.query("insert into notes values ('next')"))
      expect(await committed()).toEqual(['next'])
    })
  })
}

export function describeRoundTrips(getUrl) {
  it.for(librariesOn('postgres'))(
    '$name takes 2 round trips for a transaction with one statement, and 0 with none',
    async (library) => {
      const proxy = await startProxy(getUrl())
      const { db, sql, expectOnly } = await setUp(postgres, getUrl(), library, { through: proxy.url })
      await sql('select 1')
      async function count(work) {
        const before = proxy.sent.length
        const result = await db.transaction(work, library.serializable).catch((error) => error)
        return [proxy.sent.length - before, result]
      }
      const level = () => sql("select current_setting('transaction_isolation') as level")
      expect(await count(level)).toEqual([2, [{ level: 'serializable' }]])
      expect(await count(() => 'nothing')).toEqual([0, 'nothing'])
      expect(await count(() => Promise.reject(mistake))).toEqual([0, mistake])
      await expectOnly([])
    },
  )
}

/** `getUrl()` is that of a hot standby. */
export function describeBeginOnStandby(getUrl) {
  it.for(OPTIONS)('fails a serializable transaction on a standby, %s, and goes on', async ([, options]) => {
    const { db, transact } = usePool(getUrl(), options)
    const read = () => db.current.query('select pg_is_in_recovery() as standby')
    await expect(transact(() => read().catch(read), { isolationLevel: 'serializable' })).rejects.toHaveProperty(
      'code',
      '0A000',
    )
    expect((await transact(read)).rows).toEqual(await query(getUrl(), 'select true as standby'))
  })
}
