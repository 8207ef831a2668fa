// The repository. No function here is handed a tenant or a connection, and no query names a tenant.
import { readFile } from 'node:fs/promises'
import { createKey, getScope } from '@request-scope/core'
import { createTransactional, pgDriver } from '@request-scope/transaction'
import pg from 'pg'

// A real service would get only its own URL, and leave the owner's to the step that migrates.
const ownerUrl = process.env.DATABASE_URL
const serviceUrl = Object.assign(new URL(ownerUrl), { username: 'notes_app', password: 'for-this-example-only' }).href

export const pool = new pg.Pool({
  connectionString: serviceUrl,
  max: Number(process.env.POOL_SIZE ?? 10),
})
// Without a listener, the death of an idle connection would end the process.
pool.on('error', (error) => console.error(`An idle connection was lost: ${error.message}`))

export const tenant = createKey('tenant', { log: true, portable: true })

export const db = createTransactional(pool, pgDriver, {
  // A query with no tenant throws, and is not sent.
  settings: (scope) => ({ 'app.tenant': scope.require(tenant), application_name: scope.id }),
})

export function checkHealth() {
  return db.withoutSettings(() => pool.query('select 1'))
}

export async function listTenants() {
  const { rows } = await db.withoutSettings(() => pool.query('select name from tenants order by name'))
  return rows.map(({ name }) => name)
}

export async function findTenant(name) {
  if (typeof name !== 'string' || !/^[a-z][a-z\d-]{0,30}$/.test(name)) {
    throw Object.assign(new Error('A tenant name has up to 31 lowercase letters, digits and dashes.'), { status: 400 })
  }
  const { rows } = await db.withoutSettings(() => pool.query('select name from tenants where name = $1', [name]))
  if (rows.length === 0) throw Object.assign(new Error(`There is no tenant named ${name}.`), { status: 404 })
  return rows[0].name
}

export function addNote(text, sharedWith) {
  return pool.query('insert into notes (text, shared_with) values ($1, $2)', [text, sharedWith])
}

export async function listNotes() {
  const { rows } = await pool.query('select text, tenant from notes order by id')
  return rows.map((row) => (row.tenant === getScope().require(tenant) ? row.text : `From ${row.tenant}: ${row.text}`))
}

/** It has an N+1 query, for the summary to find: one for the ids, and then one for each note. */
export async function exportNotes() {
  const notes = []
  for (const { id } of (await pool.query('select id from notes order by id')).rows) {
    notes.push((await pool.query('select text, shared_with from notes where id = $1', [id])).rows[0])
  }
  return notes
}

/** It is stuck until the request's deadline, as if it waited for a lock. */
export function archiveNotes() {
  return pool.query('select pg_sleep(3600)')
}

/** Migrates, and adds the tenants, on a connection of the owner's. */
export async function createTenants(names) {
  const owner = new pg.Client(ownerUrl)
  await owner.connect()
  try {
    await owner.query(await readFile(new URL('schema.sql', import.meta.url), 'utf8'))
    await owner.query('insert into tenants select unnest($1::text[]) on conflict do nothing', [names])
  } finally {
    await owner.end()
  }
}
