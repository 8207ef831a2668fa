import { beforeAll } from 'vitest'
import { createDatabase } from '../../support/postgres.js'
import { postgres } from '../databases.js'
import { describeResponses } from './responses-suite.js'
import { mainTargets } from './targets.js'

let url
beforeAll(async () => {
  url = await createDatabase()
})

describeResponses(postgres, () => url, mainTargets)
