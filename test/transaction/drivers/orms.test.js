// What only one library has.
import { beforeAll, expect, it } from 'vitest'
import { createDatabase } from '../../support/postgres.js'
import { failure, gate } from '../../support/waiting.js'
import { postgres } from '../databases.js'
import { librariesOn } from '../libraries.js'
import { setUp } from '../set-up.js'
import { isOldest } from '../versions.js'

let url
beforeAll(async () => {
  url = await createDatabase()
})
const prepare = (name) =>
  setUp(
    postgres,
    url,
    librariesOn('postgres').find((library) => library.name === name),
  )

it.for([
  ['Prisma', (client) => client.note, (notes) => notes.findMany()],
  ['Drizzle', (client) => client.query.notes, (notes) => notes.findMany()],
  [
    'TypeORM',
    (client) =>
      client.getRepository('Note').extend({
        all() {
          return this.find()
        },
      }),
    (notes) => notes.all(),
  ],
  ['Knex', ({ select }) => select, (select) => select().from('notes')],
])('%s: a handle that was taken from db.client at start-up follows the transaction', async ([name, take, list]) => {
  const { db, add } = await prepare(name)
  const handle = take(db.client)
  expect(await db.transaction(() => add('a').then(() => list(handle)))).toEqual([{ text: 'a' }])
})

// Drizzle 0.33 has no `$client`.
it.skipIf(isOldest)("Drizzle: $client is the transaction's connection, until that ends", async () => {
  const { db, committed, expectOnly } = await prepare('Drizzle')
  const kept = await db.transaction(async () => {
    await db.client.$client.query("insert into notes values ('a')")
    const checkout = await db.current.$client.connect()
    await checkout.query("insert into notes values ('b')")
    checkout.release()
    expect(await committed()).toEqual([])
    return checkout
  })
  await expect(kept.query("insert into notes values ('late')")).rejects.toEqual(failure('ERR_TRANSACTION_ENDED'))
  await expectOnly(['a', 'b'])
})

it('Prisma: rolls back when its own timeout is up', async () => {
  const { db, add, expectOnly } = await prepare('Prisma')
  const stuck = gate()
  await expect(db.transaction(() => add('a').then(() => stuck), { timeout: 100 })).rejects.toHaveProperty(
    'code',
    'P2028',
  )
  stuck.open()
  await expectOnly([])
})

it('TypeORM: tells its subscribers, and takes in what they write before the commit', async () => {
  const { db, client, expectOnly } = await prepare('TypeORM')
  const beforeTransactionCommit = ({ manager }) => manager.query("insert into notes values ('audit')")
  client.connection.subscribers.push({ beforeTransactionCommit })
  await db.transaction(() => db.current.save('Note', { text: 'a' }))
  client.connection.subscribers.pop()
  await expectOnly(['a', 'audit'])
})

it('Knex: gives back the connection of a stream that was destroyed while it waited for the pool', async () => {
  const { client, poll, checkedOut, expectOnly } = await prepare('Knex')
  const holder = await client.transaction()
  client.raw('select 1').stream().destroy()
  await poll(() => client.client.pool.numPendingAcquires()).toBe(1)
  await holder.commit()
  await poll(() => client.client.pool.numPendingAcquires() + checkedOut()).toBe(0)
  await expectOnly([])
})
