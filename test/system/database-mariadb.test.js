import { beforeAll } from 'vitest'
import { startMariadb } from '../support/mysql-servers.js'
import { suitesForMysql } from '../transaction/all-suites.js'
import { mariadb } from '../transaction/databases.js'

let server
beforeAll(async () => {
  server = await startMariadb()
  return server.stop
})

for (const describeSuite of suitesForMysql) describeSuite(mariadb, () => server.url)
