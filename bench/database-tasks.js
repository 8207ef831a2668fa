// Each task runs a transaction of three statements, or one query, on a real PostgreSQL, inside a request's context.

const UNITS = 10
/** A contender that lost its connection while it waited for its turn would be measured while V8 optimizes it again. */
const KEEP_CONNECTION = { idleTimeoutMillis: 3_600_000 }
const STATEMENTS = [
  'select n from counters where id = $1',
  'update counters set n = n + 1 where id = $1',
  'select n from counters where id = $1',
]

const READ_AS_TENANT = 'select n from tenant_counters where id = $1'

async function runStatements(client) {
  for (const text of STATEMENTS) await client.query(text, [1])
}

async function createPool(url) {
  const { default: pg } = await import('pg')
  return new pg.Pool({ connectionString: url, max: 1, ...KEEP_CONNECTION })
}

async function createDataSource(url) {
  const { DataSource } = await import('typeorm')
  return new DataSource({ type: 'postgres', url, poolSize: 1, extra: KEEP_CONNECTION }).initialize()
}

async function ours(client, driverName, options) {
  const { runInScope } = await import('@request-scope/core')
  const { createTransactional, [driverName]: driver } = await import('@request-scope/transaction')
  return { runInScope, db: createTransactional(client, driver, options) }
}

/** Two tenants have a row with that id. */
function checkOneRow({ rowCount }) {
  if (rowCount !== 1) throw new Error(`Row-level security has let ${rowCount} rows through.`)
}

async function transactByHand(pool, work = runStatements) {
  const client = await pool.connect()
  try {
    await client.query('begin')
    await work(client)
    await client.query('commit')
  } finally {
    client.release()
  }
}

/** Each resolves with one unit of work, and perhaps with a way to enter the context that it runs in. */
const contenders = {
  async 'pg, bare'(url) {
    const pool = await createPool(url)
    return { unit: () => transactByHand(pool) }
  },
  async 'pg, ours'(url) {
    const { db, runInScope } = await ours(await createPool(url), 'pgDriver')
    return { unit: () => db.transaction(() => runStatements(db.current)), enter: runInScope }
  },
  async 'pg, ours with intercept'(url) {
    const pool = await createPool(url)
    const { db, runInScope } = await ours(pool, 'pgDriver', { intercept: true })
    return { unit: () => db.transaction(() => runStatements(pool)), enter: runInScope }
  },
  async 'TypeORM, nestjs-cls'(url) {
    await import('reflect-metadata')
    const { ClsServiceManager } = await import('nestjs-cls')
    const { TransactionHost } = await import('@nestjs-cls/transactional')
    const { TransactionalAdapterTypeOrm } = await import('@nestjs-cls/transactional-adapter-typeorm')
    const adapter = new TransactionalAdapterTypeOrm({ dataSourceToken: 'source' })
    const options = {
      ...adapter.optionsFactory(await createDataSource(url)),
      defaultTxOptions: {},
      extraProviderTokens: [],
    }
    const host = new TransactionHost(options)
    return {
      unit: () => host.withTransaction(() => runStatements(host.tx)),
      enter: (work) => ClsServiceManager.getClsService().run(work),
    }
  },
  async 'TypeORM, ours'(url) {
    const { db, runInScope } = await ours((await createDataSource(url)).manager, 'typeormDriver')
    return { unit: () => db.transaction(() => runStatements(db.current)), enter: runInScope }
  },
  async 'query, bare'(url) {
    const pool = await createPool(url)
    return { unit: () => pool.query(STATEMENTS[0], [1]) }
  },
  async 'query, intercepted and counted'(url) {
    const pool = await createPool(url)
    const { runInScope } = await ours(pool, 'pgDriver', { intercept: true })
    return { unit: () => pool.query(STATEMENTS[0], [1]), enter: runInScope }
  },
  async 'read as a tenant, in a transaction by hand'(url) {
    const pool = await createPool(url)
    async function read(client) {
      await client.query("select set_config('role', $1, true), set_config('app.tenant', $2, true)", ['reader', 'ada'])
      checkOneRow(await client.query(READ_AS_TENANT, [1]))
    }
    return { unit: () => transactByHand(pool, read) }
  },
  async 'read as a tenant, with settings'(url) {
    const pool = await createPool(url)
    const settings = (scope) => ({ role: 'reader', 'app.tenant': scope.require('tenant') })
    const { runInScope } = await ours(pool, 'pgDriver', { intercept: true, settings })
    const enter = (work) =>
      runInScope((scope) => {
        scope.set('tenant', 'ada')
        return work()
      })
    return { unit: async () => checkOneRow(await pool.query(READ_AS_TENANT, [1])), enter }
  },
}

export const databaseContenders = Object.keys(contenders)

export async function buildDatabaseTask({ name, url, units = UNITS }) {
  const { unit, enter = (work) => work() } = await contenders[name](url)
  return () =>
    enter(async () => {
      for (let count = 0; count < units; count++) await unit()
      return units
    })
}
