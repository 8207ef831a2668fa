import { beforeAll } from 'vitest'
import { createDatabase } from '../support/postgres.js'
import { slowSuites } from '../transaction/all-suites.js'
import { postgres } from '../transaction/databases.js'

let url
beforeAll(async () => {
  url = await createDatabase()
})

for (const describeSuite of slowSuites) describeSuite(postgres, () => url)
