// The repository. No function here is handed a tenant or a connection.
import { createKey, getScope } from '@request-scope/core'
import { createTransactional, pgDriver } from '@request-scope/transaction'
import pg from 'pg'

const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL })
// Without a listener, the death of an idle connection would end the process.
pool.on('error', (error) => console.error(`An idle connection was lost: ${error.message}`))

export const db = createTransactional(pool, pgDriver)
export const tenant = createKey('tenant')

/** The name reaches SQL as a parameter alone. The schema's name comes from our own table, and is quoted even so. */
export async function findTenant(name) {
  if (typeof name !== 'string' || !/^[a-z][a-z\d-]{0,30}$/.test(name)) {
    throw Object.assign(new Error('A tenant name has up to 31 small letters, digits and dashes.'), { status: 400 })
  }
  const { rows } = await db.current.query('select name, schema from public.tenants where name = $1', [name])
  if (rows.length === 0) throw Object.assign(new Error(`There is no tenant named ${name}.`), { status: 404 })
  return rows[0]
}

/** Not `search_path`, which belongs to the connection: a branch that changed it would change it for its parent. */
function notesTable() {
  return `${pg.escapeIdentifier(getScope().require(tenant).schema)}.notes`
}

export async function addNote(text) {
  await db.current.query(`insert into ${notesTable()} (text) values ($1)`, [text])
}

export async function listNotes() {
  const { rows } = await db.current.query(`select text from ${notesTable()} order by id`)
  return rows.map(({ text }) => text)
}

export function createTenants(names) {
  return db.transaction(async () => {
    await db.current.query('create table if not exists public.tenants (name text primary key, schema text not null)')
    for (const name of names) {
      const schema = `tenant_${name}`
      await db.current.query('insert into public.tenants values ($1, $2) on conflict do nothing', [name, schema])
      await db.current.query(`create schema if not exists ${pg.escapeIdentifier(schema)}`)
      getScope().set(tenant, { name, schema })
      await db.current.query(`create table if not exists ${notesTable()} (id serial primary key, text text not null)`)
    }
  })
}
