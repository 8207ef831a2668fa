// The repository. No function here is handed a tenant or a connection, and no query names a tenant.
import { createKey, getScope } from '@request-scope/core'
import { createTransactional, pgDriver } from '@request-scope/transaction'
import pg from 'pg'

export const pool = new pg.Pool({
  connectionString: process.env.DATABASE_URL,
  max: Number(process.env.POOL_SIZE ?? 10),
})
// Without a listener, the death of an idle connection would end the process.
pool.on('error', (error) => console.error(`An idle connection was lost: ${error.message}`))

export const tenant = createKey('tenant', { log: true, portable: true })
const isSystem = createKey('isSystem')

export const db = createTransactional(pool, pgDriver, {
  intercept: true,
  // Row-level security does not bind a table's owner, hence the role. A query with no tenant throws, and is not sent.
  settings: (scope) => ({
    application_name: scope.id,
    ...(!scope.get(isSystem) && { role: 'notes_service', 'app.tenant': scope.require(tenant) }),
  }),
})

/** The queries of `fn` see every tenant's rows. Those that the request sends meanwhile do not. */
function asSystem(fn) {
  return getScope().branch('system', (branch) => {
    branch.set(isSystem, true)
    return fn()
  })
}

export async function findTenant(name) {
  if (typeof name !== 'string' || !/^[a-z][a-z\d-]{0,30}$/.test(name)) {
    throw Object.assign(new Error('A tenant name has up to 31 lowercase letters, digits and dashes.'), { status: 400 })
  }
  const { rows } = await asSystem(() => pool.query('select name from tenants where name = $1', [name]))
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

export async function countNotes() {
  const count = async () => (await pool.query('select count(*)::int from notes')).rows[0].count
  const [visible, all] = await Promise.all([count(), asSystem(count)])
  return { visible, all }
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

export async function createTenants(names) {
  await pool.query(`
    do $$ begin create role notes_service; exception when duplicate_object or unique_violation then null; end $$;
    grant notes_service to current_user;
    create table if not exists tenants (name text primary key);
    create table if not exists notes (
      id int generated always as identity,
      tenant text not null default current_setting('app.tenant') references tenants,
      shared_with text references tenants,
      text text not null
    );
    alter table notes enable row level security;
    drop policy if exists own on notes;
    create policy own on notes
      using (current_setting('app.tenant') in (tenant, shared_with)) with check (current_setting('app.tenant') = tenant);
    grant select, insert on notes to notes_service`)
  await pool.query('insert into tenants select unnest($1::text[]) on conflict do nothing', [names])
}
