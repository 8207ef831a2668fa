import { beforeAll } from 'vitest'
import { createDatabase } from '../support/postgres.js'
import { postgres } from '../transaction/databases.js'
import { describeDifferential } from '../transaction/pool/differential-suite.js'
import { describeSharedSessions } from '../transaction/pool/shared-suite.js'

let url
beforeAll(async () => {
  url = await createDatabase()
})

for (const describeSuite of [describeSharedSessions, describeDifferential]) describeSuite(postgres, () => url)
