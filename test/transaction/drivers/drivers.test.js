// The drivers that users have written for themselves.
import { getScope, runInScope, runOutsideScope } from '@request-scope/core'
import { createTransactional } from '@request-scope/transaction'
import { drizzle } from 'drizzle-orm/node-postgres'
import knex from 'knex'
import { Kysely, PostgresDialect, sql } from 'kysely'
import pg from 'pg'
import postgres from 'postgres'
import { Sequelize } from 'sequelize'
import { beforeAll, beforeEach, describe, expect, it, onTestFinished } from 'vitest'
import { createDatabase, createNotesTable, createPool } from '../../support/postgres.js'
import { failure, gate, turns } from '../../support/waiting.js'
import { besideFailingSavepoint } from './driver-suite.js'
import { drizzleDriver, knexDriver, kyselyDriver } from './orm-drivers.js'

const mistake = new Error('a mistake')
const nested = { propagation: 'nested' }
let url
beforeAll(async () => {
  url = await createDatabase()
})

function connectKnex() {
  const client = knex({ client: 'pg', connection: url, pool: { min: 0 } })
  onTestFinished(() => client.destroy())
  return client
}
const withDriver = (client, driver) => createTransactional(client, driver, { intercept: false })
const connectKysely = () => new Kysely({ dialect: new PostgresDialect({ pool: createPool(url) }) })

describe.for([
  ['Drizzle', () => drizzle(createPool(url)), drizzleDriver, (client, text) => client.execute(text)],
  ['Kysely', connectKysely, kyselyDriver, (client, text) => sql.raw(text).execute(client)],
  ['Knex', connectKnex, knexDriver, (client, text) => client.raw(text)],
])('%s', ([, connect, driver, execute]) => {
  let client
  let db
  let committed
  const run = async (text) => (await execute(db.current, text)).rows[0]
  const add = (text) => run(`insert into notes values ('${text}')`)
  const addAndFail = (text) => add(text).then(() => Promise.reject(mistake))
  const transactionId = async () => (await run('select pg_current_xact_id()::text as id')).id

  beforeEach(async () => {
    committed = await createNotesTable(url)
    client = connect()
    db = withDriver(client, driver)
  })

  it('uses the pool outside a transaction, and resolves after the commit', async () => {
    expect([db.current === client, db.inTransaction]).toEqual([true, false])
    const result = await db.transaction(async () => {
      await add('a')
      return [db.inTransaction, await committed()]
    })
    expect([result, await committed(), db.inTransaction]).toEqual([[true, []], ['a'], false])
  })

  it('rolls back, and rejects with the error itself', async () => {
    await expect(db.transaction(() => addAndFail('a'))).rejects.toBe(mistake)
    await expect(db.transaction(() => add('b').then(() => Promise.reject()))).rejects.toBeUndefined()
    expect(await committed()).toEqual([])
  })

  it('keeps parallel transactions of one scope apart', async () => {
    const twice = async () => [await transactionId(), await transactionId()]
    const [a, b] = await runInScope(() => Promise.all([db.transaction(twice), db.transaction(twice)]))
    expect([a[0] === a[1], b[0] === b[1], a[0] === b[0]]).toEqual([true, true, false])
  })

  it('stays in the transaction when it joins or nests, and leaves it for new', async () => {
    await db.transaction(async () => {
      const own = await transactionId()
      const isOwn = async (propagation) => own === (await db.transaction(transactionId, { propagation }))
      expect([await isOwn(undefined), await isOwn('nested'), await isOwn('new')]).toEqual([true, true, false])
    })
  })

  it('rolls all back when a joined call fails, even if that is caught', async () => {
    const outer = db.transaction(() => db.transaction(() => addAndFail('a')).catch(() => add('b')))
    await expect(outer).rejects.toEqual(failure('ERR_TRANSACTION_ROLLED_BACK'))
    await expect(outer).rejects.toHaveProperty('cause', mistake)
    expect(await committed()).toEqual([])
  })

  it('rejects when a statement failed and its error was caught', async () => {
    let ran = false
    const work = () => {
      db.afterCommit(() => (ran = true))
      return add('a').then(() => add('a').catch(() => {}))
    }
    await expect(db.transaction(work)).rejects.toEqual(failure('ERR_TRANSACTION_ROLLED_BACK'))
    expect([await committed(), ran]).toEqual([[], false])
  })

  it('rolls back only the savepoint, however it fails', async () => {
    await db.transaction(async () => {
      await add('a')
      await expect(db.transaction(() => addAndFail('b'), nested)).rejects.toBe(mistake)
      await expect(db.transaction(() => add('a'), nested)).rejects.toThrow()
      for (const swallow of [() => add('a'), () => db.transaction(() => addAndFail('c'))]) {
        await expect(db.transaction(() => swallow().catch(() => {}), nested)).rejects.toEqual(
          failure('ERR_TRANSACTION_ROLLED_BACK'),
        )
      }
      await db.transaction(
        () => add('d').then(() => db.transaction(() => addAndFail('e'), nested).catch(() => {})),
        nested,
      )
    })
    expect(await committed()).toEqual(['a', 'd'])
  })

  it('lets sibling savepoints take turns', async () => {
    const sibling = (text) =>
      db.transaction(() => add(`${text}1`).then(() => (text === 'b' ? addAndFail : add)(`${text}2`)), nested)
    await db.transaction(() => Promise.allSettled(['a', 'b', 'c'].map(sibling)))
    expect(await committed()).toEqual(['a1', 'a2', 'c1', 'c2'])
  })

  it('keeps a new transaction, and loses a savepoint, when the outer one fails', async () => {
    const outer = db.transaction(async () => {
      await db.transaction(() => add('nested'), nested)
      await db.transaction(() => add('new'), { propagation: 'new' })
      throw mistake
    })
    await expect(outer).rejects.toBe(mistake)
    expect(await committed()).toEqual(['new'])
  })

  it('closes an open savepoint before it rolls back, and refuses the savepoint’s later work', async () => {
    const [opened, proceed, late] = [gate(), gate(), gate()]
    let calls
    const outer = db.transaction(async () => {
      const slow = async () => {
        getScope().set('kept', true)
        await add('a').then(opened.open)
        await proceed
        late.open([getScope().get('kept'), await add('late').catch(({ code }) => code)])
      }
      calls = Promise.allSettled([db.transaction(slow, nested), db.transaction(() => add('queued'), nested)])
      await opened
      throw mistake
    })
    await expect(outer).rejects.toBe(mistake)
    await turns().then(proceed.open)
    expect(await late).toEqual([true, 'ERR_TRANSACTION_ENDED'])
    expect((await calls).map(({ reason }) => reason.code)).toEqual(['ERR_TRANSACTION_ENDED', 'ERR_TRANSACTION_ENDED'])
    expect(await committed()).toEqual([])
  })

  it('rejects after any use of the client beside a savepoint that fails, since it cannot see a read', async () => {
    await expect(besideFailingSavepoint({ db, add }, () => add('beside'))).rejects.toEqual(
      failure('ERR_TRANSACTION_ROLLED_BACK'),
    )
    expect(await committed()).toEqual([])
    await expect(besideFailingSavepoint({ db, add }, () => run("select 'a read'"))).rejects.toThrow('undid')
    await besideFailingSavepoint({ db, add }, () => {})
    expect(await committed()).toEqual(['first'])
  })

  it('refuses a client that was kept', async () => {
    const kept = await db.transaction(() => db.current)
    await expect(async () => execute(kept, 'select 1')).rejects.toEqual(failure('ERR_TRANSACTION_ENDED'))
  })

  it('passes options to the driver', async () => {
    const level = await db.transaction(() => run('show transaction_isolation'), { isolationLevel: 'serializable' })
    expect(level).toEqual({ transaction_isolation: 'serializable' })
  })
})

it('gives a clear error for nested with a driver that cannot nest', async () => {
  const db = withDriver(connectKysely(), (client, work) => client.transaction().execute(work))
  const outer = db.transaction(() => db.transaction(() => expect.unreachable(), nested))
  await expect(outer).rejects.toEqual(failure('ERR_SAVEPOINT_FAILED', "'nested'"))
})

it('follows Sequelize’s models, with a driver on its CLS', async () => {
  const committed = await createNotesTable(url)
  const sequelize = new Sequelize(url, { dialectModule: pg, logging: false })
  onTestFinished(() => sequelize.close())
  const db = withDriver({}, ({ transaction }, work, options) =>
    runOutsideScope(() => sequelize.transaction({ ...options, transaction }, (own) => work({ transaction: own }))),
  )
  Sequelize.useCLS({ get: () => db.current.transaction, set() {}, run: (fn) => fn({}), bind: (fn) => fn })
  const Note = sequelize.define('note', { text: { type: 'text', primaryKey: true } }, { timestamps: false })
  const addAndFail = (text) => Note.create({ text }).then(() => Promise.reject(mistake))
  await expect(db.transaction(() => addAndFail('a'))).rejects.toBe(mistake)
  await db.transaction(() =>
    Note.create({ text: 'b' }).then(() => db.transaction(() => addAndFail('c'), nested).catch(() => {})),
  )
  expect(await committed()).toEqual(['b'])
})

it('works with the driver for postgres.js in the docs', async () => {
  const committed = await createNotesTable(url)
  const pool = postgres(url, { max: 1 })
  onTestFinished(() => pool.end())
  const db = withDriver(pool, (client, work) => {
    const run = async (own) => {
      await work(own)
      await own`select 1`
    }
    return 'savepoint' in client ? client.savepoint(run) : client.begin(run)
  })
  const add = async (text) => db.current`insert into notes values (${text})`
  await db.transaction(async () => {
    await add('a')
    await expect(db.transaction(() => add('b').then(() => add('a')), nested)).rejects.toThrow('duplicate')
  })
  await expect(db.transaction(() => add('c').then(() => add('a').catch(() => {})))).rejects.toThrow()
  await expect(db.transaction(() => add('d').then(() => Promise.reject(mistake)))).rejects.toBe(mistake)

  async function sendLazyQueryInFailingSavepoint() {
    const lazy = db.current`insert into notes values ('lazy')`
    const [isOpen, isSent] = [gate(), gate()]
    const fail = () => Promise.resolve(isOpen.open()).then(() => isSent.then(() => Promise.reject(mistake)))
    await Promise.allSettled([db.transaction(fail, nested), isOpen.then(() => lazy).then(isSent.open)])
  }
  await expect(db.transaction(sendLazyQueryInFailingSavepoint)).rejects.toEqual(failure('ERR_TRANSACTION_ROLLED_BACK'))
  expect(await committed()).toEqual(['a'])
})
