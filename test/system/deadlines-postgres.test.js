import { beforeAll } from 'vitest'
import { createDatabase } from '../support/postgres.js'
import { postgres } from '../transaction/databases.js'
import { describeDeadlines } from '../transaction/pool/deadlines-suite.js'
import { describeStorm } from '../transaction/pool/storm-suite.js'
import { describeStreams } from '../transaction/pool/streams-suite.js'

let url
beforeAll(async () => {
  url = await createDatabase()
})

for (const describeSuite of [describeStreams, describeDeadlines, describeStorm]) describeSuite(postgres, () => url)
