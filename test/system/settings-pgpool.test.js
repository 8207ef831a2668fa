// The option `settings` behind Pgpool-II, which may send two statements of one packet to two servers.
import { createKey, getScope, runInScope } from '@request-scope/core'
import { createTransactional, pgDriver } from '@request-scope/transaction'
import Cursor from 'pg-cursor'
import { beforeAll, describe, expect, it } from 'vitest'
import { startPgpool, startReplicated } from '../support/pgpool.js'
import { createPool, query } from '../support/postgres.js'
import { startProxy } from '../support/proxy.js'

const tenant = createKey('tenant')
const settings = (scope) => ({ role: 'reader', 'app.tenant': scope.require(tenant) })
const TENANTS = ['ada', 'bob', 'ada', 'cy']
const READ = 'select tenant from orders'
const WHERE = 'select inet_server_port() as port'

const as = (name, fn) =>
  runInScope((scope) => {
    scope.set(tenant, name)
    return fn()
  })
const asOther = (fn) =>
  getScope().branch('other', (branch) => {
    branch.set(tenant, 'other')
    return fn()
  })
const rowsOf = async (result) => (await result).rows

async function onCheckout(pool, use) {
  const client = await pool.connect()
  try {
    return await use(client)
  } finally {
    client.release()
  }
}

/** In one portion, since Pgpool-II 4.3 never responds to a read that leaves rows behind, also without us. */
async function readCursor(client) {
  const cursor = client.query(new Cursor(READ))
  const rows = await cursor.read(100)
  await cursor.close()
  return rows
}

const after = (text, values) => async (pool) =>
  onCheckout(pool, async (client) => {
    await expect(client.query(text, values)).rejects.toThrow()
    return rowsOf(client.query(READ))
  })

const PLAIN = {
  'a simple read': (pool) => rowsOf(pool.query(READ)),
  'a read with parameters': (pool) => rowsOf(pool.query(`${READ} where tenant <> $1`, [''])),
  'a named read': (pool) => rowsOf(pool.query({ name: 'read', text: `${READ} where tenant <> $1`, values: [''] })),
  'several reads in one text': async (pool) => (await pool.query(`${READ}; ${READ}`))[1].rows,
}

const OTHERS = {
  'a read with a comment and a semicolon': (pool) => rowsOf(pool.query(`/* first */ ${READ};`)),
  'a read after a text of several': (pool) =>
    onCheckout(pool, (client) => client.query(`${READ}; ${READ}`).then(() => rowsOf(client.query(READ)))),
  'a cursor': (pool) => onCheckout(pool, readCursor),
  'reads that are sent at once': (pool) =>
    onCheckout(pool, async (client) => (await Promise.all([client.query(READ), client.query(READ, [])]))[1].rows),
  'a read after a syntax error': after('selec 1'),
  'a read after a failed read': after('select 1 / (count(*) - count(*)) from orders'),
  'a read after a failed Parse': after('select missing from orders where tenant = $1', ['']),
  'a read after a failed Bind': after('select $1::int', ['one']),
  'a write': (pool) => rowsOf(pool.query('update orders set tenant = tenant returning tenant')),
  'a read in a transaction': (pool, db) => db.transaction(() => rowsOf(pool.query(READ))),
  'a second read in a transaction': (pool, db) =>
    db.transaction(() => pool.query(READ).then(() => PLAIN['a read with parameters'](pool))),
  'a read in a read-only transaction': (pool, db) =>
    db.transaction(() => PLAIN['a named read'](pool), { readOnly: true }),
  'a cursor in a transaction': (pool, db) => db.transaction(() => onCheckout(pool, readCursor)),
  'a read after a write in a transaction': (pool, db) =>
    db.transaction(() => OTHERS['a write'](pool).then(() => rowsOf(pool.query(READ)))),
  "a read after another tenant's in a transaction": (pool, db) =>
    db.transaction(() => asOther(() => pool.query(READ)).then(() => PLAIN['a read with parameters'](pool))),
  'a read after a savepoint was rolled back': (pool, db) =>
    db.transaction(async () => {
      const failing = () => asOther(() => pool.query('select 1 / 0'))
      await expect(db.transaction(failing, { propagation: 'nested' })).rejects.toThrow()
      return rowsOf(pool.query(READ))
    }),
  'a read in a transaction by hand': (pool) =>
    onCheckout(pool, async (client) => {
      await client.query('begin')
      return rowsOf(client.query(READ)).finally(() => client.query('commit'))
    }),
}

let servers
beforeAll(async () => {
  servers = await startReplicated()
  // The pool logs in as the owner, so a statement that lost its settings would see every row.
  await query(
    servers.primaryUrl,
    `create role reader;
     create table orders as select unnest(array['ada', 'ada', 'bob', 'bob', 'cy', 'cy', 'other']) as tenant;
     alter table orders enable row level security;
     create policy own on orders using (tenant = current_setting('app.tenant', true));
     grant all on orders to reader`,
  )
  return servers.stop
})

it('holds on the standby itself', async () => {
  const pool = createPool(servers.standbyUrl, { max: 1 })
  const db = createTransactional(pool, pgDriver, { intercept: true, settings })
  for (const read of [...Object.values(PLAIN), OTHERS['a second read in a transaction']]) {
    for (const name of TENANTS)
      expect(await as(name, () => read(pool, db))).toEqual([{ tenant: name }, { tenant: name }])
  }
})

describe.for([
  ['disable_load_balance_on_write = transaction', {}],
  ['statement_level_load_balance = on', {}],
  ["write_function_list = 'nextval,setval'", {}],
  ['disable_load_balance_on_write = off', { mayRefuse: true }],
  ['disable_load_balance_on_write = dml_adaptive', { mayRefuse: true }],
])('behind Pgpool-II with %s', ([configuration, { mayRefuse }]) => {
  let url
  beforeAll(async () => {
    const pgpool = await startPgpool(servers, configuration)
    url = pgpool.url
    return pgpool.stop
  })

  it('reads from the standby without us', async () => {
    const onStandby = await query(servers.standbyUrl, WHERE)
    expect(await query(url, WHERE)).toEqual(onStandby)
    expect(await query(url, `${WHERE} where $1`, [true])).toEqual(onStandby)
  })

  // After an error in a pipeline, such as a refusal, Pgpool-II 4.3 may lose the next rows. It does so without us too.
  describe.for(mayRefuse ? [false] : [false, true])('and pipeline: %s', (pipeline) => {
    function setUp(route) {
      const pool = createPool(route, { max: 1, pipeline })
      return { pool, db: createTransactional(pool, pgDriver, { intercept: true, settings }) }
    }

    // pg refuses a cursor in a pipeline.
    const cases = Object.entries({ ...PLAIN, ...OTHERS }).filter(
      ([name]) => !(pipeline && /cursor|error|failed|rolled back/.test(name)),
    )
    it.for(cases)("gives %s only its tenant's rows", async ([, read]) => {
      const { pool, db } = setUp(url)
      for (const name of TENANTS) {
        const rows = await as(name, () => read(pool, db)).catch((error) =>
          mayRefuse && error.code === 'ERR_NO_SETTINGS' ? 'refused' : Promise.reject(error),
        )
        expect(rows).toBeOneOf(['refused', [{ tenant: name }, { tenant: name }]])
      }
    })

    it.skipIf(mayRefuse)('sends a read to the primary', async () => {
      const { pool } = setUp(url)
      expect(await as('ada', () => rowsOf(pool.query(WHERE)))).toEqual(await query(servers.primaryUrl, WHERE))
    })

    it.for(mayRefuse ? [] : Object.entries(PLAIN))('sends %s in one round trip', async ([, read]) => {
      const proxy = await startProxy(url)
      const { pool } = setUp(proxy.url)
      await as('ada', () => read(pool))
      proxy.sent.length = 0
      expect(await as('bob', () => read(pool))).toEqual([{ tenant: 'bob' }, { tenant: 'bob' }])
      expect(proxy.sent).toHaveLength(1)
    })
  })
})
