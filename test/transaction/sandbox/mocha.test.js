import { join } from 'node:path'
import { expect, it } from 'vitest'
import '../../support/built.js'
import { root, run } from '../../support/commands.js'
import { createDatabase, createNotesTable } from '../../support/postgres.js'

it('has a test scope and a sandbox under Mocha, also after tests that take done', async () => {
  const url = await createDatabase()
  const committed = await createNotesTable(url)
  const mocha = [
    process.execPath,
    join(root, 'test/node_modules/mocha/bin/mocha.js'),
    '--reporter=json',
    '--timeout=20000',
  ]
  const file = join(import.meta.dirname, 'fixtures/sandbox.mocha.js')
  const { stats } = JSON.parse(await run(root, 'env', `DATABASE_URL=${url}`, ...mocha, file))
  expect([stats.passes, stats.failures, await committed()]).toEqual([18, 0, []])
})
