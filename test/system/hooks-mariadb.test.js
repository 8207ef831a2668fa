import { beforeAll } from 'vitest'
import { startMariadb } from '../support/mysql-servers.js'
import { mariadb } from '../transaction/databases.js'
import { describeCheckoutHooks } from '../transaction/drivers/checkout-hooks-suite.js'
import { describeHooks } from '../transaction/drivers/hooks-suite.js'

let server
beforeAll(async () => {
  server = await startMariadb()
  return server.stop
})

for (const describeSuite of [describeHooks, describeCheckoutHooks]) describeSuite(mariadb, () => server.url)
