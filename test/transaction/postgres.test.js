import { beforeAll } from 'vitest'
import { createDatabase } from '../support/postgres.js'
import { postgres } from './databases.js'
import { describeDrivers } from './driver-suite.js'
import { describeFaults } from './fault-suite.js'

let url
beforeAll(async () => {
  url = await createDatabase()
})

describeDrivers(postgres, () => url)
// The ORMs' faults take long, and are among the system tests.
describeFaults(
  postgres,
  () => url,
  ({ name }) => name === 'node-postgres',
)
