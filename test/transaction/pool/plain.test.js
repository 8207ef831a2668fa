import { beforeAll } from 'vitest'
import { createDatabase } from '../../support/postgres.js'
import { postgres } from '../databases.js'
import { describePlainStatements } from './plain-suite.js'

let url
beforeAll(async () => {
  url = await createDatabase()
})

// The suites that wait for seconds are among the system tests.
describePlainStatements(postgres, () => url)
