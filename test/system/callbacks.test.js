import { bindCallbacks, runInScope, tryGetScope } from '@request-scope/core'
import { Redis } from 'ioredis'
import mysql from 'mysql2'
import { expect, it, onTestFinished } from 'vitest'
import { countStrays } from '../support/callback-load.js'
import { startMariadb } from '../support/mysql-servers.js'
import { startRedis } from '../support/redis.js'

it('bindCallbacks fixes the callbacks of a mysql2 pool', async () => {
  const { url, stop } = await startMariadb()
  const pool = mysql.createPool({ uri: url, connectionLimit: 3 })
  onTestFinished(() => pool.promise().end().then(stop))
  const query = (callback) => pool.query('select 1', callback)
  expect((await countStrays(query)).strays).toBeGreaterThan(0)
  bindCallbacks(pool, ['query', 'execute', 'getConnection'])
  expect(await countStrays(query)).toEqual({ strays: 0, warnings: [] })

  pool.on('connection', (connection) => bindCallbacks(connection, ['query', 'execute']))
  for (const connection of pool._allConnections.toArray()) connection.destroy()
  const onConnection = (callback) =>
    pool.getConnection((_error, connection) => connection.query('select 1', () => callback(connection.release())))
  expect(await countStrays(onConnection)).toEqual({ strays: 0, warnings: [] })
})

it('bindCallbacks reaches a hook under mysql2/promise through the inner pool alone', async () => {
  const { url, stop } = await startMariadb()
  const pool = mysql.createPool({ uri: url, connectionLimit: 1 }).promise()
  onTestFinished(() => pool.end().then(stop))
  const seen = []
  pool.on('connection', (connection) => {
    const { query } = connection
    connection.query = (...args) => {
      seen.push(tryGetScope()?.id)
      return query.apply(connection, args)
    }
  })
  const ids = ['a', 'b', 'c']
  async function readIds() {
    await Promise.all(ids.map((id) => runInScope(() => pool.query('select 1'), { id })))
    return seen.splice(0)
  }
  bindCallbacks(pool, ['query', 'getConnection'])
  expect(await readIds()).not.toEqual(ids)
  bindCallbacks(pool.pool, ['getConnection'])
  expect(await readIds()).toEqual(ids)
})

it('ioredis calls back in the caller’s scope by itself', async () => {
  const redis = new Redis(await startRedis())
  onTestFinished(() => redis.disconnect())
  expect(await countStrays((callback) => redis.get('key', callback))).toEqual({ strays: 0, warnings: [] })
})
