import { beforeAll } from 'vitest'
import { createDatabase } from '../support/postgres.js'
import { postgres } from './databases.js'
import { describeDrivers } from './driver-suite.js'
import { describeFaults } from './fault-suite.js'
import { describeInterception } from './intercept-suite.js'
import { variantsOn } from './libraries.js'
import { describeNames } from './names-suite.js'
import { describeOwnTransactions } from './own-transaction-suite.js'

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
