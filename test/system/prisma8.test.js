// Prisma 8 joins through its pool. It needs Node 22, so each case runs in a process of its own.
import { beforeAll, expect, it } from 'vitest'
import { root, run } from '../support/commands.js'
import '../support/built.js'
import { createDatabase, createNotesTable } from '../support/postgres.js'

let node
let url
beforeAll(async () => {
  node = (await run(root, process.execPath, 'scripts/node-path.js', '24')).trim()
  url = await createDatabase()
})

async function runCase(name) {
  const committed = await createNotesTable(url)
  const result = JSON.parse(await run(root, node, 'test/system/fixtures/prisma8.js', url, name))
  return { result, rows: await committed() }
}

it('commits, rolls back and nests', async () => {
  expect(await runCase('transactions')).toEqual({ result: 'a mistake', rows: ['inner', 'kept'] })
})

it('goes on after an idle connection has died', async () => {
  expect(await runCase('a dead connection')).toEqual({ result: 'committed', rows: ['after', 'before'] })
})

it('keeps the calls of two requests apart', async () => {
  expect((await runCase('two requests')).result).toEqual({ writer: { text: 'uncommitted' }, reader: null })
})

it("refuses a model of the schema public under a tenant's search_path, and serves a statement that names none", async () => {
  expect(await runCase('a schema for each tenant')).toEqual({
    result: { refusal: expect.stringContaining('a client for each tenant'), own: [{ text: 'of ada' }] },
    rows: [],
  })
})
