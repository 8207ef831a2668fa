import { getScope } from '@request-scope/core'
import { createTransactional, pgDriver } from '@request-scope/transaction'
import { expect, it } from 'vitest'
import { createDatabase, createPool, query } from '../support/postgres.js'
import { head, start } from '../support/sockets.js'
import { targets } from '../support/targets.js'
import { aborted, allEnded } from '../support/waiting.js'

const ACCOUNTS = 50
const FATES = ['ok', 'throws', 'ok', 'disconnect', 'ok', 'killed', 'ok', 'disconnect, throws', 'ok', 'killed mid-query']
const fateOf = (id) => FATES[id % FATES.length]

it.for(targets.filter(({ name }) => ['Express 5', 'Koa 3', 'Fastify 5'].includes(name)))(
  'keeps the books through 1,000 concurrent transfers on $name',
  async (target) => {
    const url = await createDatabase()
    await query(
      url,
      `create table accounts as select id, 1000 as balance from generate_series(0, ${ACCOUNTS - 1}) id;
       create table transfers (id int primary key, source int, target int, amount int)`,
    )
    const pool = createPool(url, { max: 10 })
    const admin = createPool(url, { max: 1 })
    const db = createTransactional(pool, pgDriver)
    const change = (id, amount) =>
      db.current.query('update accounts set balance = balance + $2 where id = $1', [id, amount])
    const clients = new Map()

    async function transfer(id) {
      // The lower account comes first, so that no two transfers deadlock.
      const [source, target] = [(id * 7) % ACCOUNTS, (id * 7 + 1 + (id % 13)) % ACCOUNTS].sort((a, b) => a - b)
      const amount = 1 + (id % 9)
      const fate = fateOf(id)
      await change(source, -amount)
      if (fate.startsWith('disconnect')) await Promise.all([clients.get(id).disconnect(), aborted(getScope().signal)])
      if (fate.endsWith('throws')) throw new Error('refused')
      if (fate === 'killed') await admin.query('select pg_terminate_backend($1, 10000)', [db.current.processID])
      if (fate === 'killed mid-query') await db.current.query('select pg_terminate_backend(pg_backend_pid())')
      await db.transaction(() => change(target, amount), { propagation: id % 3 ? 'join' : 'nested' })
      await db.current.query('insert into transfers values ($1, $2, $3, $4)', [id, source, target, amount])
    }

    const { open } = await start(target, {
      options: { graceMs: 120_000 },
      handler: ({ req }) => db.transaction(() => transfer(Number(req.url.slice(1)))).then(() => 'done'),
    })
    const ids = Array.from({ length: 1000 }, (_, id) => id)
    for (const id of ids) clients.set(id, await open())
    const answeredOk = await Promise.all(
      ids.map(async (id) => {
        const client = clients.get(id)
        client.send(head(`GET /${id}`, { connection: 'close' }))
        await client.closed
        return client.received.startsWith('HTTP/1.1 200')
      }),
    )
    await allEnded()

    const stored = (await query(url, 'select id from transfers order by id')).map(({ id }) => id)
    const unexplained = await query(
      url,
      `select id from accounts a where balance <> 1000
         + (select coalesce(sum(amount), 0) from transfers where target = a.id)
         - (select coalesce(sum(amount), 0) from transfers where source = a.id)`,
    )
    expect(ids.filter((id) => answeredOk[id])).toEqual(ids.filter((id) => fateOf(id) === 'ok'))
    expect(stored).toEqual(ids.filter((id) => ['ok', 'disconnect'].includes(fateOf(id))))
    expect(unexplained).toEqual([])
    expect(await query(url, 'select sum(balance)::int from accounts')).toEqual([{ sum: ACCOUNTS * 1000 }])
    expect([pool.totalCount - pool.idleCount, pool.waitingCount]).toEqual([0, 0])
  },
)
