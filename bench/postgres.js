import pg from 'pg'
import startPostgres from '../test/support/postgres-server.js'
import { onSubjectsCore } from './subjects.js'

/** Starts a server on the subjects' core, calls `use` with the URL of a database that has `schema`, and stops it. */
export async function withPostgres(schema, use) {
  let url
  const stop = await onSubjectsCore(() => startPostgres({ provide: (_name, server) => (url = `${server}/postgres`) }))
  try {
    const client = new pg.Client(url)
    await client.connect()
    await client.query(schema).finally(() => client.end())
    return await use(url)
  } finally {
    await stop()
  }
}
