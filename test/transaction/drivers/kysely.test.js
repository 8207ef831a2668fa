// Kysely has no driver. It joins through its pool.
import { runInScope } from '@request-scope/core'
import { createTransactional, pgDriver } from '@request-scope/transaction'
import * as kysely028 from 'kysely028'
import Cursor from 'pg-cursor'
import { beforeAll, beforeEach, describe, expect, it } from 'vitest'
import { createDatabase, createNotesTable, createPool } from '../../support/postgres.js'
import { failure, gate } from '../../support/waiting.js'
import { isOldest, kysely } from '../versions.js'

let url
let committed
beforeAll(async () => {
  url = await createDatabase()
})
beforeEach(async () => {
  committed = await createNotesTable(url)
})

const add = (client, text) => client.insertInto('notes').values({ text }).execute()
const fail = () => Promise.reject(new Error('no'))

describe.for([
  ['the version under test', kysely],
  ['0.28', kysely028],
])('Kysely, %s,', ([, { Kysely, PostgresDialect, CompiledQuery, sql }]) => {
  function connect(hooks) {
    const pool = createPool(url, { max: 1 })
    const client = new Kysely({ dialect: new PostgresDialect({ pool, cursor: Cursor, ...hooks }) })
    return { client, db: createTransactional(pool, pgDriver, { intercept: true }) }
  }

  it('has a write on its own instance rolled back', async () => {
    const { client, db } = connect()
    await expect(db.transaction(() => add(client, 'a').then(fail))).rejects.toThrow('no')
    expect(await committed()).toEqual([])
  })

  it('nests the transactions of a derived client', async () => {
    const { client, db } = connect()
    const derived = client.withSchema('public')
    await db.transaction(async () => {
      await derived.transaction().execute((own) => add(own, 'kept'))
      await expect(derived.transaction().execute((own) => add(own, 'undone').then(fail))).rejects.toThrow('no')
    })
    expect(await committed()).toEqual(['kept'])
  })

  // Kysely 0.27 has no `startTransaction`.
  it.skipIf(isOldest)('runs a controlled transaction as a savepoint', async () => {
    const { client, db } = connect()
    async function addByHand(text, ending) {
      const own = await client.startTransaction().execute()
      await add(own, text)
      await own[ending]().execute()
    }
    await db.transaction(async () => {
      await Promise.all([addByHand('kept', 'commit'), addByHand('undone', 'rollback')])
      const stricter = client.startTransaction().setIsolationLevel('serializable')
      await expect(stricter.execute()).rejects.toEqual(failure('ERR_INVALID_OPTION'))
      await add(client, 'plain')
    })
    await expect(db.transaction(() => addByHand('undone by ours', 'commit').then(fail))).rejects.toThrow('no')
    expect(await committed()).toEqual(['kept', 'plain'])
  })

  it("gives connection() the transaction's own", async () => {
    const { client, db } = connect()
    await db.transaction(async () => {
      await client.connection().execute((own) => add(own, 'a'))
      expect(await committed()).toEqual([])
    })
    expect(await committed()).toEqual(['a'])
  })

  it('gives each query what onCreateConnection sets', async () => {
    const onCreateConnection = (own) => own.executeQuery(CompiledQuery.raw("set app.state = 'set up'"))
    const { client, db } = connect({ onCreateConnection })
    const read = async () => (await sql`show app.state`.execute(client)).rows[0]['app.state']
    const work = async () => [await read(), await read(), ...(await Promise.all([read(), read()]))]
    expect(await db.transaction(work)).toEqual(Array(4).fill('set up'))
  })

  it('refuses a query after the deadline', async () => {
    const [{ client, db }, proceed, late] = [connect(), gate(), gate()]
    const work = () => proceed.then(() => add(client, 'late')).catch(late.open)
    const timedOut = runInScope(() => db.transaction(work), { timeoutMs: 100 })
    await expect(timedOut).rejects.toHaveProperty('name', 'TimeoutError')
    proceed.open()
    expect(await late).toEqual(failure('ERR_TRANSACTION_ENDED', 'deadline'))
    expect(await committed()).toEqual([])
  })

  it('streams, and rejects promptly when the work fails with a stream open', async () => {
    const { client, db } = connect()
    const stream = () => client.selectFrom('notes').selectAll().stream(1)
    async function work() {
      await Promise.all([add(client, 'a'), add(client, 'b')])
      const rows = []
      for await (const row of stream()) rows.push(row)
      expect(rows).toHaveLength(2)
      await stream().next()
      throw new Error('a mistake')
    }
    await expect(db.transaction(work)).rejects.toThrow('a mistake')
    await db.transaction(() => add(client, 'next'))
    expect(await committed()).toEqual(['next'])
  })
})
