// Each library that has a driver, on each database. `connect(url, { max, timeoutMs })` resolves with:
//
//   client, close   the pool or ORM, and how to close it
//   pool            what `createTransactional` gets, if that is not `client`
//   run             (client, sql) => rows
//   build           (client, text) => a function that adds a note, made with the library's own query builder
//   checkedOut      how many connections are not in the pool
//
// `own(client, callback)` is the library's own transaction, which gives `callback` a client for `run`.
// `timeoutMs` is a limit for each statement on the client's side. `stops` tells whether a deadline stops a statement.
import * as drivers from '@request-scope/transaction'
import { byHand } from '../support/by-hand.js'
import {
  bareMysql,
  barePg,
  drizzle,
  isOldest,
  knex,
  kysely,
  mysql,
  mysql315,
  pg,
  prisma,
  Sequelize,
  typeorm,
} from './versions.js'

const { Kysely, MysqlDialect, PostgresDialect, sql } = kysely
const { DataSource, EntitySchema } = typeorm
const { PrismaMariaDb, PrismaOnMariadb, PrismaOnPg, PrismaPg } = prisma
const ignore = () => {}
const busyInPg = (pool) => pool.totalCount - pool.idleCount
const busyInMysql = (pool) => pool._allConnections.length - pool._freeConnections.length
const Note = new EntitySchema({
  name: 'Note',
  tableName: 'notes',
  columns: { text: { type: 'varchar', primary: true } },
})

function pgPool(url, { max, timeoutMs, module = pg }) {
  const pool = new module.Pool({ connectionString: url, max, query_timeout: timeoutMs }).on('error', ignore)
  return { pool, close: () => pool.end(), checkedOut: () => busyInPg(pool) }
}

function mysqlPool(url, { max, module = mysql }) {
  const pool = module.createPool({ uri: url, connectionLimit: max })
  return { pool, close: () => pool.promise().end(), checkedOut: () => busyInMysql(pool) }
}

function onPg(url, settings) {
  const { pool, ...rest } = pgPool(url, { module: barePg, ...settings })
  const run = async (client, text) => (await client.query(text)).rows
  const build = (client, text) => client.query.bind(client, 'insert into notes values ($1)', [text])
  return { ...rest, client: pool, run, build }
}

function onMysql2(url, settings) {
  const { pool, ...rest } = mysqlPool(url, { module: bareMysql, ...settings })
  const run = async (client, sql) => (await client.query({ sql, timeout: settings.timeoutMs }))[0]
  const build = (client, text) => client.execute.bind(client, 'insert into notes values (?)', [text])
  return { ...rest, client: pool.promise(), run, build }
}

function onDrizzle(url, settings) {
  const isPg = url.startsWith('postgres')
  const { pool, ...rest } = (isPg ? pgPool : mysqlPool)(url, settings)
  const { pgCore, mysqlCore } = drizzle
  const notes = isPg
    ? pgCore.pgTable('notes', { text: pgCore.text('text') })
    : mysqlCore.mysqlTable('notes', { text: mysqlCore.text('text') })
  const client = (isPg ? drizzle.onPg : drizzle.onMysql)(pool, { schema: { notes }, mode: 'default' })
  const run = (client, text) => client.execute(drizzle.sql.raw(text)).then((result) => result.rows ?? result[0])
  const build = (client, text) => client.insert(notes).values({ text }).execute
  return { ...rest, client, run, build, notes }
}

function onKysely(url, settings) {
  const isPg = url.startsWith('postgres')
  const { pool, ...rest } = (isPg ? pgPool : mysqlPool)(url, settings)
  // Kysely adds no listener of its own.
  pool.on('connect', (connection) => connection.on('error', ignore))
  const client = new Kysely({ dialect: new (isPg ? PostgresDialect : MysqlDialect)({ pool }) })
  const run = async (own, text) => (await sql.raw(text).execute(own instanceof Kysely ? own : client)).rows
  const build = (_own, text) => bound(client.insertInto('notes').values({ text }), 'execute')
  // It has no driver: its pool is intercepted.
  return { ...rest, client, pool: isPg ? pool : pool.promise(), run, build }
}

function onKnex(url, { max, timeoutMs }) {
  const isPg = url.startsWith('postgres')
  const connection = isPg ? { connectionString: url, query_timeout: timeoutMs } : url
  const client = knex({ client: isPg ? 'pg' : 'mysql2', connection, pool: { min: 0, max }, log: { warn: ignore } })
  async function run(client, text) {
    const result = await (timeoutMs && !isPg ? client.raw(text).timeout(timeoutMs) : client.raw(text))
    return result.rows ?? result[0]
  }
  const build = (client, text) => bound(client('notes').insert({ text }), 'then')
  return { client, run, build, close: () => client.destroy(), checkedOut: () => client.client.pool.numUsed() }
}

async function onTypeorm(url, { max, timeoutMs, database }) {
  const isPg = url.startsWith('postgres')
  const own = isPg
    ? { type: 'postgres', extra: { query_timeout: timeoutMs }, poolErrorHandler: ignore }
    : { type: database, enableQueryTimeout: true, maxQueryExecutionTime: timeoutMs }
  const logger = { logQuery: ignore, logQueryError: ignore, logQuerySlow: ignore, log: ignore }
  const source = await new DataSource({ url, poolSize: max, entities: [Note], logger, ...own }).initialize()
  return {
    client: source.manager,
    run: (client, text) => client.query(text),
    build: (client, text) => bound(client.getRepository(Note), 'insert', { text }),
    close: () => source.destroy(),
    checkedOut: () => (isPg ? busyInPg(source.driver.master) : busyInMysql(source.driver.pool)),
  }
}

function onSequelize(url, { max, timeoutMs }) {
  const isPg = url.startsWith('postgres')
  const client = new Sequelize(url, {
    dialectModule: isPg ? pg : mysql,
    dialectOptions: isPg ? { query_timeout: timeoutMs } : {},
    pool: { max },
    logging: false,
  })
  const Note = client.define('note', { text: { type: 'varchar', primaryKey: true } }, { timestamps: false })
  return {
    client,
    run: async (own, text) => (await client.query(text, own === client ? {} : { transaction: own }))?.[0],
    build: (_client, text) => bound(Note, 'create', { text }),
    close: () => client.close(),
    checkedOut: () => client.connectionManager.pool.using,
  }
}

async function onPrisma(url, settings) {
  const transactionOptions = { maxWait: 100_000, timeout: 100_000 }
  const run = (client, text) => client[text.startsWith('select') ? '$queryRawUnsafe' : '$executeRawUnsafe'](text)
  const build = (client, text) => bound(client.note, 'create', { data: { text } })
  if (url.startsWith('postgres')) {
    const { pool, ...rest } = pgPool(url, settings)
    return { ...rest, client: new PrismaOnPg({ adapter: new PrismaPg(pool), transactionOptions }), run, build }
  }
  const options = { host: '127.0.0.1', port: new URL(url).port, user: 'root', database: 'notes' }
  const { useTextProtocol = settings.database === 'mysql' } = settings
  const factory = new PrismaMariaDb(
    { ...options, connectionLimit: settings.max, acquireTimeout: 100_000 },
    { useTextProtocol },
  )
  const adapter = await factory.connect()
  const client = new PrismaOnMariadb({
    adapter: Object.assign(factory, { connect: async () => adapter }),
    transactionOptions,
  })
  return {
    client,
    run,
    build,
    close: () => client.$disconnect(),
    checkedOut: () => adapter.underlyingDriver().activeConnections(),
  }
}

const bound = (object, name, ...args) => object[name].bind(object, ...args)
const serializable = { isolationLevel: 'serializable' }

const ownTransactions = {
  'node-postgres': async (pool, callback, level) => byHand(await pool.connect(), callback, level),
  mysql2: async (pool, callback, level) => byHand(await pool.getConnection(), callback, level),
  Drizzle: (client, callback, isolationLevel) => client.transaction(callback, isolationLevel && { isolationLevel }),
  Kysely: (client, callback, level) =>
    (level ? client.transaction().setIsolationLevel(level) : client.transaction()).execute(callback),
  Knex: async (client, callback, isolationLevel) => client.transaction(callback, isolationLevel && { isolationLevel }),
  TypeORM: (client, callback, level) => (level ? client.transaction(level, callback) : client.transaction(callback)),
  Sequelize: (client, callback, isolationLevel) =>
    client.sequelize
      ? client.sequelize.transaction({ transaction: client }, callback)
      : client.transaction({ isolationLevel }, callback),
  Prisma: (client, callback, isolationLevel) => client.$transaction(callback, { isolationLevel }),
}

const all = [
  { name: 'node-postgres', only: ['postgres'], driver: drivers.pgDriver, connect: onPg },
  {
    name: 'mysql2',
    only: ['mariadb', 'mysql'],
    driver: drivers.mysql2Driver,
    connect: onMysql2,
    hasMysqlTimeout: true,
  },
  {
    name: 'mysql2 3.15',
    only: isOldest ? ['mariadb', 'mysql'] : [],
    driver: drivers.mysql2Driver,
    connect: (url, settings) => onMysql2(url, { ...settings, module: mysql315 }),
    own: ownTransactions.mysql2,
    hasMysqlTimeout: true,
  },
  { name: 'Drizzle', driver: drivers.drizzleDriver, connect: onDrizzle, readOnly: { accessMode: 'read only' } },
  { name: 'Kysely', needsIntercept: true, only: ['postgres'], driver: drivers.pgDriver, connect: onKysely },
  { name: 'Kysely', needsIntercept: true, only: ['mariadb', 'mysql'], driver: drivers.mysql2Driver, connect: onKysely },
  { name: 'Knex', driver: drivers.knexDriver, connect: onKnex, hasMysqlTimeout: true },
  {
    name: 'TypeORM',
    driver: drivers.typeormDriver,
    connect: onTypeorm,
    hasMysqlTimeout: !isOldest,
    readOnly: false,
    serializable: { isolationLevel: 'SERIALIZABLE' },
  },
  {
    name: 'Sequelize',
    driver: drivers.sequelizeDriver,
    connect: onSequelize,
    needsIntercept: true,
    serializable: { isolationLevel: 'SERIALIZABLE' },
  },
  {
    name: 'Prisma',
    driver: drivers.prismaDriver,
    connect: onPrisma,
    stops: false,
    atPgPool: { stops: true },
    readOnly: false,
    serializable: { isolationLevel: 'Serializable' },
  },
]

export function librariesOn(database) {
  return all
    .filter(({ only = [database] }) => only.includes(database))
    .map((library) => ({
      stops: true,
      own: ownTransactions[library.name],
      readOnly: { readOnly: true },
      serializable,
      ...library,
      ...(database === 'postgres' && library.atPgPool),
      connect: (url, settings) => library.connect(url, { database, ...settings }),
    }))
}
