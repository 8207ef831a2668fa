import { beforeAll } from 'vitest'
import { createDatabase } from '../../support/postgres.js'
import { postgres } from '../databases.js'
import { describeDifferential } from './differential-suite.js'
import { describePlainStatements } from './plain-suite.js'
import { describeSharedSessions } from './shared-suite.js'

let url
beforeAll(async () => {
  url = await createDatabase()
})

for (const describeSuite of [describePlainStatements, describeSharedSessions, describeDifferential])
  describeSuite(postgres, () => url)
