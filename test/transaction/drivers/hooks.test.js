import { beforeAll } from 'vitest'
import { createDatabase } from '../../support/postgres.js'
import { postgres } from '../databases.js'
import { describeCheckoutHooks } from './checkout-hooks-suite.js'
import { describeHooks } from './hooks-suite.js'

let url
beforeAll(async () => {
  url = await createDatabase()
})

for (const describeSuite of [describeHooks, describeCheckoutHooks]) describeSuite(postgres, () => url)
