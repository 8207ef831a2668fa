import { join } from 'node:path'
import { expect, it } from 'vitest'
import '../../support/built.js'
import { root, run } from '../../support/commands.js'
import { createDatabase, createNotesTable } from '../../support/postgres.js'

it('has a test scope and a sandbox under Jest', async () => {
  const url = await createDatabase()
  const committed = await createNotesTable(url)
  const config = JSON.stringify({
    rootDir: join(import.meta.dirname, 'fixtures'),
    testRegex: 'jest.cjs$',
    transform: {},
  })
  const jest = [process.execPath, join(root, 'test/node_modules/jest/bin/jest.js'), '--json', '--config', config]
  expect(JSON.parse(await run(root, 'env', `DATABASE_URL=${url}`, ...jest)).numPassedTests).toBe(2)
  expect(await committed()).toEqual([])
})
