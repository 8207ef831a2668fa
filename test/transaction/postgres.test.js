import { beforeAll } from 'vitest'
import { createDatabase } from '../support/postgres.js'
import { quickSuites } from './all-suites.js'
import { postgres } from './databases.js'

let url
beforeAll(async () => {
  url = await createDatabase()
})

for (const describeSuite of quickSuites) describeSuite(postgres, () => url)
