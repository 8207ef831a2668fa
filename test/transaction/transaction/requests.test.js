import { Writable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { activeScopes, getScope } from '@request-scope/core'
import { createTransactional, pgDriver } from '@request-scope/transaction'
import { beforeAll, beforeEach, expect, it } from 'vitest'
import { createDatabase, createNotesTable, createPool } from '../../support/postgres.js'
import { head, start } from '../../support/sockets.js'
import { targets } from '../../support/targets.js'
import { aborted, allEnded, gate, turns } from '../../support/waiting.js'

let url
let db
let committed
const add = (text) => db.current.query('insert into notes values ($1)', [`${text}`])

beforeAll(async () => {
  url = await createDatabase()
})
beforeEach(async () => {
  committed = await createNotesTable(url)
  db = createTransactional(createPool(url), pgDriver)
})

it.for(targets)('$name: rolls back the rows of a body that arrives in pieces', async (target) => {
  const written = []
  const write = (row, _encoding, done) =>
    add(row).then(() => {
      written.push(`${row}`)
      return done()
    }, done)
  const upload = (req) => pipeline(req, new Writable({ write })).then(() => Promise.reject())
  const { open } = await start(target, {
    handler: ({ req }) => db.transaction(() => upload(req)).catch(() => 'undone'),
  })
  const client = await open(head('POST /', { 'content-type': 'text/x-unread', 'content-length': 3 }))
  for (const piece of 'abc') {
    client.send(piece)
    await expect.poll(() => written, { interval: 2 }).toContain(piece)
    await turns()
  }
  await client.until(/undone/)
  expect(await committed()).toEqual([])
})

it.for(['a disconnect', 'the deadline'])('commits what late work begins after %s, with its values', async (cause) => {
  const [arrived, late, proceed] = [gate(), gate(), gate()]
  const { open } = await start(targets[0], {
    options: { timeoutMs: cause === 'the deadline' ? 10 : undefined, generateId: () => 'id-1' },
    async handler() {
      getScope().set('tenant', 'north')
      const bill = () => proceed.then(() => add(getScope().get('tenant')))
      arrived.open([late.then(() => db.transaction(bill))])
      await aborted(getScope().signal)
      return 'too late'
    },
  })
  const client = await open(head())
  const [billed] = await arrived
  if (cause === 'a disconnect') client.disconnect()
  await allEnded()
  late.open()
  // So `drain` waits for it.
  await expect.poll(() => activeScopes().map(({ id }) => id)).toEqual(['id-1'])
  proceed.open()
  await billed
  expect(await committed()).toEqual(['north'])
})
