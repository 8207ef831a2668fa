// The option `settings` where the server differs.
import { beforeAll, describe, expect, it } from 'vitest'
import { startPgbouncer } from '../support/pgbouncer.js'
import { createDatabase, query } from '../support/postgres.js'
import { newerServers, startPostgres } from '../support/postgres-server.js'
import { describeSettingsOfDrivers } from '../transaction/settings/drivers-suite.js'
import { describeSettingsOnTheWire } from '../transaction/settings/protocol-suite.js'

describe('behind PgBouncer in transaction mode', () => {
  let url
  let bouncer
  beforeAll(async () => {
    url = await createDatabase()
    // With fewer connections than the clients have, these take turns on them.
    bouncer = await startPgbouncer(url, 'default_pool_size = 1')
    return bouncer.stop
  })

  const [direct, proxied] = [() => url, () => bouncer.url]
  describeSettingsOfDrivers(direct, proxied)
  describeSettingsOnTheWire(direct, proxied)
})

describe.for(newerServers)('on PostgreSQL $version', ({ version, programs }) => {
  let url
  beforeAll(async () => {
    const server = await startPostgres(programs)
    url = `${server.url}/postgres`
    return server.stop
  })

  it('is that version', async () => {
    const [{ server_version }] = await query(url, 'show server_version')
    expect(Number.parseInt(server_version, 10)).toBe(version)
  })
  describeSettingsOfDrivers(() => url)
  describeSettingsOnTheWire(() => url)
})
