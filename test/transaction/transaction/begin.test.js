import { beforeAll } from 'vitest'
import { createDatabase } from '../../support/postgres.js'
import { describeBegin, describeRoundTrips } from './begin-suite.js'

let url
beforeAll(async () => {
  url = await createDatabase()
})

describeBegin(() => url)
describeRoundTrips(() => url)
