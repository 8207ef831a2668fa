import { randomUUID } from 'node:crypto'
import pg from 'pg'
import { expect, inject, onTestFinished, vi } from 'vitest'

/** Makes an empty database, and returns its URL. */
export async function createDatabase() {
  const name = `test_${randomUUID().replaceAll('-', '')}`
  await query(`${inject('postgresUrl')}/postgres`, `create database ${name}`)
  return `${inject('postgresUrl')}/${name}`
}

/** Runs SQL on a connection of its own, which sees only what was committed. */
export async function query(url, text, values) {
  const client = new pg.Client(url)
  await client.connect()
  try {
    return (await client.query(text, values)).rows
  } finally {
    await client.end()
  }
}

/** A pool for one test, which fails the test if a connection is still checked out at its end. */
export function createPool(url, options) {
  const pool = new pg.Pool({ connectionString: url, ...options }).on('error', () => {})
  onTestFinished(async () => {
    // A transaction that was stopped may reject before its rollback is over.
    const expectWhole = () => expect(pool.totalCount - pool.idleCount, 'connections checked out').toBe(0)
    await vi.waitFor(expectWhole, { interval: 5, timeout: 5000 })
    if (!pool.ending) await pool.end()
  })
  return pool
}

export async function createNotesTable(url) {
  await query(url, 'drop table if exists notes; create table notes (text text primary key)')
  return async () => (await query(url, 'select text from notes order by text')).map(({ text }) => text)
}
