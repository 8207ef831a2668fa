// Each task runs a transaction, or one query, on a real PostgreSQL, inside a request's context.

const UNITS = 10
/** A contender that lost its connection while it waited for its turn would be measured while V8 optimizes it again. */
export const KEEP_CONNECTION = { idleTimeoutMillis: 3_600_000 }
const READ = 'select n from counters where id = $1'
const WRITE = 'update counters set n = n + 1 where id = $1'
/** What a transaction sends, by the number of its statements. */
const STATEMENTS = { 0: [], 1: [WRITE], 3: [READ, WRITE, READ] }
const READ_AS_TENANT = 'select n from tenant_counters where id = $1'
const WRITE_AS_TENANT = 'update tenant_counters set n = n + 1 where id = $1'

export const SCHEMA = `
  create table counters (id int primary key, n int);
  insert into counters values (1, 0);
  create table tenant_counters (tenant text, id int, n int, primary key (tenant, id));
  insert into tenant_counters values ('ada', 1, 0), ('bob', 1, 0);
  alter table tenant_counters enable row level security;
  create policy own on tenant_counters using (tenant = current_setting('app.tenant'));
  create role tenant;
  grant select, update on tenant_counters to tenant`

export async function createPool(url) {
  const { default: pg } = await import('pg')
  return new pg.Pool({ connectionString: url, max: 1, ...KEEP_CONNECTION })
}

async function createDataSource(url) {
  const { DataSource } = await import('typeorm')
  return new DataSource({ type: 'postgres', url, poolSize: 1, extra: KEEP_CONNECTION }).initialize()
}

export async function ours(client, driverName, options) {
  const { runInScope } = await import('@request-scope/core')
  const { createTransactional, [driverName]: driver } = await import('@request-scope/transaction')
  return { runInScope, db: createTransactional(client, driver, options) }
}

/** Two tenants have a row with that id. */
function checkOneRow({ rowCount }) {
  if (rowCount !== 1) throw new Error(`Row-level security has let ${rowCount} rows through.`)
}

export async function transactByHand(pool, work) {
  const client = await pool.connect()
  try {
    await client.query('begin')
    await work(client)
    await client.query('commit')
  } finally {
    client.release()
  }
}

async function asTenantByHand(url, text) {
  const pool = await createPool(url)
  async function work(client) {
    await client.query("select set_config('role', $1, true), set_config('app.tenant', $2, true)", ['tenant', 'ada'])
    checkOneRow(await client.query(text, [1]))
  }
  return { unit: () => transactByHand(pool, work) }
}

async function asTenantWithSettings(url, text) {
  const pool = await createPool(url)
  const settings = (scope) => ({ role: 'tenant', 'app.tenant': scope.require('tenant') })
  const { db, runInScope } = await ours(pool, 'pgDriver', { settings })
  const enter = (work) =>
    runInScope((scope) => {
      scope.set('tenant', 'ada')
      return work()
    })
  return { db, unit: async () => checkOneRow(await pool.query(text, [1])), enter }
}

/** Each resolves with one unit of work, and perhaps with a way to enter the context that it runs in. */
const contenders = {
  async 'pg, bare'(url, runStatements) {
    const pool = await createPool(url)
    return { unit: () => transactByHand(pool, runStatements) }
  },
  async 'pg, ours'(url, runStatements) {
    const pool = await createPool(url)
    const { db, runInScope } = await ours(pool, 'pgDriver')
    return { unit: () => db.transaction(() => runStatements(pool)), enter: runInScope }
  },
  async 'TypeORM, nestjs-cls'(url, runStatements) {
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
  async 'TypeORM, ours'(url, runStatements) {
    const { db, runInScope } = await ours((await createDataSource(url)).manager, 'typeormDriver')
    return { unit: () => db.transaction(() => runStatements(db.current)), enter: runInScope }
  },
  async 'query, bare'(url) {
    const pool = await createPool(url)
    return { unit: () => pool.query(READ, [1]) }
  },
  async 'query, intercepted and counted'(url) {
    const pool = await createPool(url)
    const { runInScope } = await ours(pool, 'pgDriver')
    return { unit: () => pool.query(READ, [1]), enter: runInScope }
  },
  'read as a tenant, in a transaction by hand': (url) => asTenantByHand(url, READ_AS_TENANT),
  'read as a tenant, with settings': (url) => asTenantWithSettings(url, READ_AS_TENANT),
  'write as a tenant, by hand': (url) => asTenantByHand(url, WRITE_AS_TENANT),
  async 'write as a tenant, with settings'(url) {
    const { db, unit, enter } = await asTenantWithSettings(url, WRITE_AS_TENANT)
    return { unit: () => db.transaction(unit), enter }
  },
}

export async function buildDatabaseTask({ name, url, statements = 3, units = UNITS }) {
  async function runStatements(client) {
    for (const text of STATEMENTS[statements]) await client.query(text, [1])
  }
  const { unit, enter = (work) => work() } = await contenders[name](url, runStatements)
  return () =>
    enter(async () => {
      for (let count = 0; count < units; count++) await unit()
      return units
    })
}
