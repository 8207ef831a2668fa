// Prisma at its pg pool. Row-level security shows each tenant the notes whose text begins with its name.
import { randomUUID } from 'node:crypto'
import { createKey, getScope, runInScope } from '@request-scope/core'
import { createTransactional, pgDriver, prismaDriver } from '@request-scope/transaction'
import { beforeAll, beforeEach, describe, expect, it, onTestFinished } from 'vitest'
import { createDatabase, query } from '../../support/postgres.js'
import { failure, gate } from '../../support/waiting.js'
import { prisma as library, pg } from '../versions.js'

const { PrismaOnPg, PrismaPg } = library
const role = `tenant_${randomUUID().replaceAll('-', '')}`
const tenant = createKey('tenant')
const settings = (scope) => ({ role, 'app.tenant': scope.require(tenant) })
const mistake = new Error('a mistake')
const ignore = () => {}
const TENANTS = ['a', 'b', 'c', 'd']

let url
beforeAll(async () => {
  url = await createDatabase()
  await query(
    url,
    `create role ${role}; create table notes (text text primary key); grant all on notes to ${role};
     alter table notes enable row level security;
     create policy own on notes using (left(text, 1) = current_setting('app.tenant', true))`,
  )
})
beforeEach(() => query(url, "truncate notes; insert into notes values ('a'), ('b'), ('c'), ('d')"))

const committed = async () => (await query(url, 'select text from notes order by text')).map(({ text }) => text)
const withTenant = (name, work) => (scope) => {
  scope.set(tenant, name)
  return work(name)
}
const as = (name, work) => runInScope(withTenant(name, work))
const branchAs = (name, work) => getScope().branch(name, withTenant(name, work))
const lookUp = (client, texts = TENANTS) => texts.map((text) => client.note.findUnique({ where: { text } }))
const textsOf = (notes) => notes.filter(Boolean).map(({ text }) => text)
const visibleTo = async (client) => textsOf(await Promise.all(lookUp(client)))

function createPool(max = 2) {
  const pool = new pg.Pool({ connectionString: url, max })
  onTestFinished(() => pool.end())
  return pool
}

function createClient(adapter = new PrismaPg({ connectionString: url, max: 2 })) {
  const transactionOptions = { maxWait: 100_000, timeout: 100_000 }
  const prisma = new PrismaOnPg({ adapter, transactionOptions, log: [{ level: 'query', emit: 'event' }] })
  const log = []
  prisma.$on('query', (event) => log.push(event.query))
  onTestFinished(() => prisma.$disconnect())
  return { prisma, log }
}

function connect(options, adapter) {
  const { prisma, log } = createClient(adapter)
  return { prisma, log, db: createTransactional(prisma, prismaDriver, { intercept: true, ...options }) }
}

describe.for([
  ['a configuration', () => undefined],
  ['a pool', () => new PrismaPg(createPool())],
])('given %s', ([, createAdapter]) => {
  it.for(['has not connected', 'is connecting', 'has connected'])(
    'keeps tenants apart in every kind of call, if it %s, and after a reconnect',
    async (state) => {
      const { prisma } = createClient(createAdapter())
      if (state === 'is connecting') prisma.$connect()
      if (state === 'has connected') await prisma.note.count()
      const db = createTransactional(prisma, prismaDriver, { intercept: true, settings })
      const inBatch = (client) => client.$transaction([...lookUp(client), client.note.findFirst({ skip: 1 })])
      const ways = [
        () => visibleTo(prisma),
        () => prisma.note.findMany().then(textsOf),
        () => inBatch(prisma).then(textsOf),
        () => prisma.$transaction(visibleTo),
        () => db.transaction(() => visibleTo(prisma)),
        () => db.transaction(() => visibleTo(db.current)),
        () => db.transaction(() => inBatch(db.client).then(textsOf)),
        () => db.transaction(() => prisma.$transaction(visibleTo)),
      ]
      const expected = ways.flatMap(() => TENANTS.map((name) => [name]))
      const runAll = () => Promise.all(ways.flatMap((way) => TENANTS.map((name) => as(name, way))))
      expect(await runAll()).toEqual(expected)

      const disconnecting = prisma.$disconnect()
      expect(await runAll()).toEqual(expected)
      await disconnecting
      await prisma.$disconnect()
      await prisma.$connect()
      expect(await runAll()).toEqual(expected)
      expect(db.connections()).toEqual([])
    },
  )

  it('has the settings of a call that was waiting for its tick when $disconnect() came', async () => {
    const { prisma } = connect({ settings }, createAdapter())
    await as('a', () => prisma.note.count())
    const waiting = as('b', () => visibleTo(prisma))
    await null
    await prisma.$disconnect()
    expect(await waiting).toEqual(['b'])
  })
})

describe('tenants', () => {
  it('gives each branch of a transaction its own, also through a promise that nobody has awaited yet', async () => {
    const { db, prisma } = connect({ settings })
    const inBranches = (client) =>
      Promise.all(TENANTS.map((name) => branchAs(name, () => client.note.findUnique({ where: { text: 'b' } }))))
    const ways = [
      () => inBranches(prisma),
      () => prisma.$transaction(inBranches),
      () => db.transaction(() => inBranches(prisma)),
      () => db.transaction(() => inBranches(db.current)),
    ]
    for (const way of ways) expect(await as('a', way)).toEqual([null, { text: 'b' }, null, null])
  })

  it('keeps a batch whole whose calls an extension moves into branches, each with its own tenant', async () => {
    const { db, prisma } = connect({ settings })
    const create = ({ args, query }) => branchAs(args.data.text[0], () => query(args))
    const extended = prisma.$extends({ query: { note: { create } } })
    const add = (...texts) => extended.$transaction(texts.map((text) => extended.note.create({ data: { text } })))
    await as('a', async () => {
      expect(textsOf(await add('b1', 'c1'))).toEqual(['b1', 'c1'])
      await expect(add('b2', 'c1')).rejects.toHaveProperty('code', 'P2002')
      await db.transaction(() => add('b3', 'c1').catch(() => add('b4', 'c4')))
    })
    expect(await committed()).toEqual(['a', 'b', 'b1', 'b4', 'c', 'c1', 'c4', 'd'])
  })

  it('sends nothing for a scope that has none', async () => {
    const { prisma } = connect({ settings })
    const [without, own] = await Promise.allSettled([
      runInScope(() => visibleTo(prisma)),
      as('a', () => visibleTo(prisma)),
    ])
    expect([without.reason.message, own.value]).toEqual([expect.stringContaining('tenant'), ['a']])
  })

  it('keeps them apart for a second client on the same pool', async () => {
    const pool = createPool()
    connect({ settings }, new PrismaPg(pool))
    const { prisma } = createClient(new PrismaPg(pool))
    expect(await Promise.all(TENANTS.map((name) => as(name, () => visibleTo(prisma))))).toEqual(
      TENANTS.map((name) => [name]),
    )
  })

  it('leaves alone a second client that has made its own pool from the same adapter', async () => {
    const adapter = new PrismaPg({ connectionString: url })
    const [{ prisma }, admin] = [connect({ settings }, adapter), createClient(adapter).prisma]
    expect(await as('a', () => Promise.all([visibleTo(admin), visibleTo(prisma)]))).toEqual([TENANTS, ['a']])
  })
})

describe('where it cannot have the pool', () => {
  it('refuses a client whose batching it does not know', () => {
    const { prisma } = createClient()
    prisma._requestHandler.dataloader = {}
    expect(() => createTransactional(prisma, prismaDriver, { intercept: true })).toThrow('could mix up')
  })

  it('refuses settings with another adapter', () => {
    const adapter = Object.assign(new PrismaPg({ connectionString: url }), { adapterName: 'another' })
    expect(() => connect({ settings }, adapter)).toThrow(failure('ERR_INVALID_OPTION'))
  })

  it('rejects each call if the adapter hides its pool', async () => {
    const factory = new PrismaPg({ connectionString: url })
    const connectOriginal = factory.connect.bind(factory)
    factory.connect = async () =>
      Object.assign(await connectOriginal(), {
        startTransaction: async () => ({ options: {}, executeRaw: async () => 0, rollback: async () => {} }),
      })
    const { prisma } = connect({ settings }, factory)
    await expect(as('a', () => prisma.note.findMany())).rejects.toThrow('could not be found')
  })

  it.for(['Prisma', 'pgDriver'])(
    'still joins if %s intercepts the pool already, but refuses settings',
    async (first) => {
      const pool = createPool()
      if (first === 'Prisma') connect({}, new PrismaPg(pool))
      else createTransactional(pool, pgDriver, { intercept: true })
      expect(() => connect({ settings }, new PrismaPg(pool))).toThrow('another createTransactional()')
      const { db, prisma } = connect({}, new PrismaPg(pool))
      const add = (text) => prisma.note.create({ data: { text } })
      await db.transaction(() => add('kept'))
      await expect(db.transaction(() => add('undone').then(() => Promise.reject(mistake)))).rejects.toBe(mistake)
      expect(await committed()).toEqual([...TENANTS, 'kept'])
    },
  )
})

describe.for([
  ['at the pool', () => undefined],
  ['with another adapter', () => Object.assign(new PrismaPg({ connectionString: url }), { adapterName: 'another' })],
])('20 findUnique calls of one tick, %s,', ([, createAdapter]) => {
  it.for(['outside', 'inside'])('are one SELECT and no N+1 %s a transaction', async (where) => {
    const { db, prisma, log } = connect({}, createAdapter())
    const texts = Array.from({ length: 20 }, (_, index) => String.fromCharCode(97 + index))
    const work = () => Promise.all(lookUp(prisma, texts))
    await runInScope(async (scope) => {
      expect(textsOf(await (where === 'inside' ? db.transaction(work) : work()))).toEqual(TENANTS)
      expect(scope.summary()).toMatchObject({ calls: { db: { count: 1 } }, repeated: [] })
    })
    expect(log.filter((text) => text.includes('"notes"'))).toHaveLength(1)
  })

  it('fail one by one', async () => {
    const { db, prisma } = connect({}, createAdapter())
    const find = (text) => prisma.note.findUniqueOrThrow({ where: { text } }).catch(({ code }) => code)
    expect(await db.transaction(() => Promise.all(['a', 'x', 'b'].map(find)))).toEqual([
      { text: 'a' },
      'P2025',
      { text: 'b' },
    ])
  })
})

describe('as under its own transaction', () => {
  function observe({ prisma, log }) {
    async function $allOperations({ operation, args, query, __internalParams: { transaction } }) {
      log.push(['before', operation, args, transaction?.kind])
      const result = await query(args)
      log.push(['after', operation, result])
      return result
    }
    return prisma.$extends({ query: { $allOperations } })
  }
  async function record(test, transact) {
    await query(url, "delete from notes where text like 'x%'")
    await transact().catch(({ code }) => test.log.push(code))
    return test.log
  }

  it.for(['commits', 'rolls back'])('runs the hooks of one that %s', async (outcome) => {
    async function work({ note }) {
      await note.create({ data: { text: 'x' } })
      await note.update({ where: { text: 'x' }, data: { text: 'x1' } })
      await note.delete({ where: { text: outcome === 'commits' ? 'x1' : 'none' } })
    }
    const [bare, ours] = [createClient(), createClient()]
    const db = createTransactional(observe(ours), prismaDriver, { intercept: true })
    const expected = await record(bare, () => observe(bare).$transaction(work))
    expect(expected).toContain(outcome === 'commits' ? 'COMMIT' : 'ROLLBACK')
    expect(await record(ours, () => db.transaction(() => work(db.current)))).toEqual(expected)
  })

  it('runs the hooks of a batch', async () => {
    const batch = (client) => client.$transaction(['x1', 'x2'].map((text) => client.note.create({ data: { text } })))
    const [bare, ours] = [createClient(), connect()]
    const expected = await record(bare, () => batch(observe(bare)))
    expect(await record(ours, () => ours.db.transaction(() => batch(observe(ours))))).toEqual([...expected, 'COMMIT'])
  })

  it('gives up after maxWait with the same error, and loses no connection', async () => {
    const { db, prisma } = connect({}, new PrismaPg(createPool(1)))
    const [taken, proceed] = [gate(), gate()]
    const holder = db.transaction(() =>
      prisma.note
        .count()
        .then(taken.open)
        .then(() => proceed),
    )
    await taken
    expect(db.connections()).toHaveLength(1)
    const error = await db.transaction(ignore, { maxWait: 10 }).catch((reason) => reason)
    expect(error).toMatchObject({ name: 'PrismaClientKnownRequestError', code: 'P2028' })
    proceed.open()
    await holder
    expect(await db.transaction(() => prisma.note.count())).toBe(4)
  })

  it('rolls back after timeout, and refuses the calls that come later', async () => {
    const { db, prisma } = connect()
    const proceed = gate()
    let late
    const add = (client, text) => client.note.create({ data: { text } })
    function work() {
      const lazy = add(db.current, 'kept client')
      const calls = () => Promise.allSettled([lazy, add(prisma, 'root client')])
      late = add(prisma, 'early')
        .then(
          () => proceed,
          () => proceed,
        )
        .then(calls)
      return late
    }
    await expect(db.transaction(work, { timeout: 50 })).rejects.toHaveProperty('code', 'P2028')
    proceed.open()
    expect((await late).map(({ reason }) => reason)).toEqual(Array(2).fill(failure('ERR_TRANSACTION_ENDED')))
    expect(await committed()).toEqual(TENANTS)
  })

  it('takes the isolation level from the call, or else from the client', async () => {
    const adapter = new PrismaPg(createPool())
    const prisma = new PrismaOnPg({ adapter, transactionOptions: { isolationLevel: 'Serializable' } })
    const db = createTransactional(prisma, prismaDriver, { intercept: true })
    const show = () => prisma.$queryRaw`select current_setting('transaction_isolation') as level`
    const inBatch = async () => (await prisma.$transaction([show(), show()]))[1][0].level
    expect(await db.transaction(inBatch)).toBe('serializable')
    expect(await db.transaction(inBatch, { isolationLevel: 'RepeatableRead' })).toBe('repeatable read')
  })
})

it('refuses every query of a pool that has settings from pgDriver alone, since Prisma would merge two tenants’', async () => {
  const pool = createPool()
  createTransactional(pool, pgDriver, { intercept: true, settings })
  const { prisma } = createClient(new PrismaPg(pool))
  const ends = await Promise.allSettled(TENANTS.map((name) => as(name, () => visibleTo(prisma))))
  for (const { reason } of ends) expect(reason.message).toContain('prismaDriver')
})
