import { beforeAll } from 'vitest'
import { createDatabase } from '../support/postgres.js'
import { postgres } from './databases.js'
import { describeDrivers } from './drivers/driver-suite.js'
import { variantsOn } from './libraries.js'
import { describeInterception } from './pool/intercept-suite.js'
import { describeOwnTransactions } from './pool/own-transaction-suite.js'
import { describeNames } from './sql/names-suite.js'
import { describeFaults } from './transaction/fault-suite.js'

let url
beforeAll(async () => {
  url = await createDatabase()
})

for (const describeSuite of [describeDrivers, describeOwnTransactions, describeInterception, describeNames])
  describeSuite(postgres, () => url)
// The ORMs' faults take long, and are among the system tests.
describeFaults(
  postgres,
  () => url,
  variantsOn('postgres').filter(({ name }) => name === 'node-postgres'),
)
