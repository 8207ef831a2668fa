// The suites for faults and for the sandbox, with the option `settings` on.
import { beforeAll, expect, it, vi } from 'vitest'
import { createDatabase } from '../support/postgres.js'
import { postgres } from '../transaction/databases.js'
import { librariesOn } from '../transaction/libraries.js'
import { describeSandbox } from '../transaction/sandbox/sandbox-suite.js'
import { setUp } from '../transaction/set-up.js'
import { describeFaults } from '../transaction/transaction/fault-suite.js'
import { describeNetworkFaults } from '../transaction/transaction/network-suite.js'

const { settings, inScope } = await vi.hoisted(async () => {
  const { runInScope, tryGetScope } = await import('@request-scope/core')
  return {
    settings: (scope) => ({ 'app.request': scope.id, 'app.suite': 'faults' }),
    // The suites also send statements outside any scope, which `settings` would refuse.
    inScope:
      (fn) =>
      (...args) =>
        tryGetScope() ? fn(...args) : runInScope(() => fn(...args)),
  }
})

vi.mock('../transaction/set-up.js', async (importOriginal) => {
  const original = await importOriginal()
  async function setUp(database, url, library, options) {
    const test = await original.setUp(database, url, library, { settings, ...options })
    test.db.transaction = inScope(test.db.transaction)
    return test
  }
  return { ...original, setUp }
})

vi.mock('../transaction/libraries.js', async (importOriginal) => {
  const original = await importOriginal()
  // The settings are written below all libraries, and faults take long.
  const isChosen = ({ name }) => ['node-postgres', 'Knex', 'Prisma'].includes(name)
  const withScopes = (library) => ({
    ...library,
    own: inScope(library.own),
    async connect(...args) {
      const connected = await library.connect(...args)
      return { ...connected, run: inScope(connected.run) }
    },
  })
  const librariesOn = (database) => original.librariesOn(database).filter(isChosen).map(withScopes)
  return { ...original, librariesOn }
})

vi.mock('../transaction/sandbox/streams.js', async (importOriginal) => {
  const original = await importOriginal()
  const get = (connection, name) => (name === 'query' ? inScope(connection.query.bind(connection)) : connection[name])
  return { ...original, checkOut: async (pool) => new Proxy(await original.checkOut(pool), { get }) }
})

let url
beforeAll(async () => {
  url = await createDatabase()
})

it('has them on', async () => {
  const { db, sql } = await setUp(postgres, url, librariesOn('postgres')[0])
  expect(await db.transaction(() => sql('show app.suite'))).toEqual([{ 'app.suite': 'faults' }])
})

describeFaults(postgres, () => url)
describeNetworkFaults(postgres, () => url)
describeSandbox(postgres, () => url, { settings })
