// Drivers as users have written them for each ORM. They must go on working.
import { sql as drizzleSql } from 'drizzle-orm'
import { sql } from 'kysely'

export const drizzleDriver = (client, work, options) =>
  client.transaction((tx) => work(tx).then(() => tx.execute(drizzleSql`select 1`)), options)

export const knexDriver = (client, work, options) =>
  client.transaction((tx) => work(tx).then(() => tx.raw('select 1')), options)

export const kyselyDriver = async (client, work, { isolationLevel }) => {
  if (!client.isTransaction) {
    const builder = isolationLevel ? client.transaction().setIsolationLevel(isolationLevel) : client.transaction()
    return builder.execute((tx) => work(tx).then(() => sql`select 1`.execute(tx)))
  }
  await sql`savepoint nested`.execute(client)
  try {
    await work(client)
    await sql`release savepoint nested`.execute(client)
  } catch (error) {
    await sql`rollback to savepoint nested; release savepoint nested`.execute(client)
    throw error
  }
}
