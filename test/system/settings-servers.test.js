// The option `settings` where the server differs. POSTGRES_18 is the folder with the programs of PostgreSQL 18.
import { beforeAll, describe, expect, it } from 'vitest'
import { startPgbouncer } from '../support/pgbouncer.js'
import { createDatabase, query } from '../support/postgres.js'
import { startPostgres } from '../support/postgres-server.js'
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

describe.skipIf(!process.env.POSTGRES_18)('on PostgreSQL 18', () => {
  let url
  beforeAll(async () => {
    const server = await startPostgres(process.env.POSTGRES_18)
    url = `${server.url}/postgres`
    return server.stop
  })

  it('is that version', async () => {
    expect(await query(url, 'show server_version')).toEqual([{ server_version: expect.stringMatching(/^18\b/) }])
  })
  describeSettingsOfDrivers(() => url)
  describeSettingsOnTheWire(() => url)
})
