// A pool of pg or mysql2 as an app uses it by hand, behind one interface.
import { createTransactional, mysql2Driver, pgDriver } from '@request-scope/transaction'
import QueryStream from 'pg-query-stream'
import { onTestFinished } from 'vitest'
import { bareMysql, barePg } from '../versions.js'

const ignore = () => {}

const onPostgres = (url, options) => {
  const pool = new barePg.Pool({ connectionString: url, ...options }).on('error', ignore)
  return {
    pool,
    client: pool,
    driver: pgDriver,
    query: (target, text) => target.query(text).then(({ rows }) => rows),
    connect: () => pool.connect(),
    discard: (connection) => connection.release(new Error('discarded')),
    stream: (connection, count) => connection.query(new QueryStream(`select generate_series(1, ${count}) as n`)),
    checkedOut: () => pool.totalCount - pool.idleCount,
    waiting: () => pool.waitingCount,
    close: () => pool.end(),
    slowInsert: (text, ms) => `insert into notes select '${text}' from pg_sleep(${ms / 1000})`,
    slowRead: (ms) => `select 1 as n from pg_sleep(${ms / 1000})`,
    setState: (value) => `set app.state = '${value}'`,
    resetState: 'reset app.state',
    // Outside a transaction, the two times are the same.
    readSession: `select coalesce(current_setting('app.state', true), '') as state,
      (now() <> statement_timestamp())::int as open, pg_backend_pid() as id`,
  }
}

const onMysql = (url, { max, ...options }) => {
  const pool = bareMysql.createPool({ uri: url, connectionLimit: max, ...options })
  const call = (start) =>
    new Promise((resolve, reject) => start((error, got) => (error ? reject(error) : resolve(got))))
  return {
    pool,
    client: pool.promise(),
    driver: mysql2Driver,
    query: (target, text) => call((done) => target.query(text, done)).then((rows) => (Array.isArray(rows) ? rows : [])),
    connect: () => call((done) => pool.getConnection(done)),
    discard: (connection) => connection.destroy(),
    stream: (connection, count) => connection.query(`select seq as n from seq_1_to_${count}`).stream(),
    checkedOut: () => pool._allConnections.length - pool._freeConnections.length,
    waiting: () => pool._connectionQueue.length,
    close: () => pool.promise().end(),
    slowInsert: (text, ms) => `insert into notes select '${text}' from dual where sleep(${ms / 1000}) = 0`,
    slowRead: (ms) => `select 1 + sleep(${ms / 1000}) as n`,
    setState: (value) => `set @state = '${value}'`,
    resetState: 'set @state = null',
    readSession: "select cast(coalesce(@state, '') as char) as state, @@in_transaction as open, connection_id() as id",
  }
}

/** `options` are the pool's, and `ours` those of `createTransactional`. With `ours: false`, the app is without us. */
export function openPool(database, url, { ours = {}, max = 1, ...options } = {}) {
  const app = (database.name === 'postgres' ? onPostgres : onMysql)(url, { max, ...options })
  const db = ours ? createTransactional(app.client, app.driver, { intercept: true, ...ours }) : undefined
  let closed
  const close = () => {
    closed ??= app.close()
    return closed
  }
  onTestFinished(close)
  return { ...app, db, close, insert: (text) => `insert into notes values ('${text}')` }
}

/** Empty tables, and a connection to judge from. */
export async function openJudge(database, url) {
  const judge = await database.open(url)
  onTestFinished(judge.close)
  for (const text of database.schema) await judge.query(text)
  const committed = async () => (await judge.query('select text from notes')).map(({ text }) => text).sort()
  return { judge, committed }
}
