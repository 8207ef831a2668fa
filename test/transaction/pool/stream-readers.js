// Each way to stream rows, as an app writes it. `open(url, options)` resolves with:
//
//   db           what `createTransactional` returns, for a pool of one
//   sql          (text) => a promise
//   read         (text, onRow) => a promise, which settles once the reader's own `finally` has run
//   checkedOut   how many connections are not in the pool
import { Writable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { createTransactional, mysql2Driver, pgDriver } from '@request-scope/transaction'
import { to as copyTo } from 'pg-copy-streams'
import Cursor from 'pg-cursor'
import QueryStream from 'pg-query-stream'
import { onTestFinished } from 'vitest'
import { librariesOn } from '../libraries.js'
import { kysely, mysql, pg } from '../versions.js'

const ignore = () => {}

async function iterate(rows, onRow) {
  for await (const row of rows) await onRow(row)
}

function pipe(rows, onRow) {
  const write = (row, _encoding, done) => Promise.resolve(onRow(row)).then(() => done(), done)
  return pipeline(rows, new Writable({ objectMode: true, write }))
}

function openPg(url, options) {
  const pool = new pg.Pool({ connectionString: url, max: 1 }).on('error', ignore)
  onTestFinished(() => pool.end())
  const db = createTransactional(pool, pgDriver, { intercept: true, ...options })
  return { pool, db, sql: (text) => pool.query(text), checkedOut: () => pool.totalCount - pool.idleCount }
}

function openMysql(url, options) {
  const pool = mysql.createPool({ uri: url, connectionLimit: 1 })
  const client = pool.promise()
  onTestFinished(() => client.end())
  const db = createTransactional(client, mysql2Driver, { intercept: true, ...options })
  const checkedOut = () => pool._allConnections.length - pool._freeConnections.length
  return { pool, db, sql: (text) => client.query(text), checkedOut }
}

const onPgClient = (read) => (url, options) => {
  const app = openPg(url, options)
  async function readOnClient(text, onRow) {
    const client = await app.pool.connect()
    try {
      await read(client, text, onRow)
    } finally {
      client.release()
    }
  }
  return { ...app, read: readOnClient }
}

const onMysqlPool = (read) => (url, options) => {
  const app = openMysql(url, options)
  return { ...app, read: (text, onRow) => read(app.pool, text, onRow) }
}

const onLibrary = (name, read) => async (url, options, database) => {
  const library = librariesOn(database).find((candidate) => candidate.name === name)
  const { client, run, close, checkedOut } = await library.connect(url, { max: 1 })
  onTestFinished(close)
  const db = createTransactional(client, library.driver, { intercept: true, ...options })
  return { db, checkedOut, sql: (text) => run(client, text), read: (text, onRow) => read(client, text, onRow) }
}

async function readCursor(client, text, onRow) {
  const cursor = client.query(new Cursor(text))
  try {
    for (let rows = await cursor.read(100); rows.length > 0; rows = await cursor.read(100)) await iterate(rows, onRow)
  } finally {
    await cursor.close()
  }
}

async function readMysqlConnection(pool, text, onRow) {
  const connection = await pool.promise().getConnection()
  try {
    await iterate(connection.connection.query(text).stream(), onRow)
  } finally {
    connection.release()
  }
}

async function readTypeorm(manager, text, onRow) {
  const builder = manager.createQueryBuilder().select('*').from(`(${text})`, 'source')
  await iterate(await builder.stream(), onRow)
}

function onKysely(url, options, database) {
  const app = (database === 'postgres' ? openPg : openMysql)(url, options)
  const Dialect = database === 'postgres' ? kysely.PostgresDialect : kysely.MysqlDialect
  const client = new kysely.Kysely({ dialect: new Dialect({ pool: app.pool, cursor: Cursor }) })
  const select = (text) => client.selectFrom(kysely.sql.raw(`(${text})`).as('source')).selectAll()
  return { ...app, read: (text, onRow) => iterate(select(text).stream(100), onRow) }
}

const everywhere = {
  'Knex’s stream()': onLibrary('Knex', (knex, text, onRow) => iterate(knex.raw(text).stream(), onRow)),
  'Knex’s stream() in a pipeline': onLibrary('Knex', (knex, text, onRow) => pipe(knex.raw(text).stream(), onRow)),
  'Kysely’s stream()': onKysely,
  'TypeORM’s stream()': onLibrary('TypeORM', readTypeorm),
}

export const readers = {
  postgres: {
    'pg-cursor': onPgClient(readCursor),
    'pg-query-stream': onPgClient((client, text, onRow) => iterate(client.query(new QueryStream(text)), onRow)),
    'pg-query-stream in a pipeline': onPgClient((client, text, onRow) =>
      pipe(client.query(new QueryStream(text)), onRow),
    ),
    'COPY TO': onPgClient((client, text, onRow) => pipe(client.query(copyTo(`copy (${text}) to stdout`)), onRow)),
    ...everywhere,
  },
  mariadb: {
    'a stream of a mysql2 connection': onMysqlPool(readMysqlConnection),
    'a stream of a mysql2 pool': onMysqlPool((pool, text, onRow) => pipe(pool.query(text).stream(), onRow)),
    ...everywhere,
  },
}
