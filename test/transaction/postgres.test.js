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
describeFaults(postgres, () => url)
