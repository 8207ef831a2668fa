// The set-up that docs/databases.md gives for mysql2, run as it is printed.
import { expect, it, onTestFinished } from 'vitest'
import { startMariadb } from '../support/mysql-servers.js'
import { runSetUp } from '../transaction/drivers/set-up-samples.js'

it('commits and rolls back a query on the pool', async () => {
  const { url, stop } = await startMariadb()
  onTestFinished(stop)
  const { pool, db } = await runSetUp('mysql.createPool', { url })
  onTestFinished(() => pool.end())
  await pool.query('create table notes (text varchar(50))')
  const add = (text) => pool.query('insert into notes values (?)', [text])
  const mistake = new Error('a mistake')
  await expect(db.transaction(() => add('undone').then(() => Promise.reject(mistake)))).rejects.toBe(mistake)
  await db.transaction(() => add('kept'))
  const [rows] = await pool.query('select text from notes')
  expect(rows).toEqual([{ text: 'kept' }])
})
