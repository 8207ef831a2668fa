import { chmodSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { runInScope } from '@request-scope/core'
import { createTransactional, pgDriver } from '@request-scope/transaction'
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { run } from '../support/commands.js'
import { startPgbouncer } from '../support/pgbouncer.js'
import { createDatabase, createPool, query } from '../support/postgres.js'
import { watchWarnings } from '../support/waiting.js'
import { postgres } from '../transaction/databases.js'
import { librariesOn } from '../transaction/libraries.js'
import { describeTransfers } from '../transaction/transaction/transfer-suite.js'

let url
beforeAll(async () => {
  url = await createDatabase()
})

describe('in transaction mode', () => {
  let bouncer
  beforeAll(async () => {
    bouncer = await startPgbouncer(url)
    return bouncer.stop
  })

  const libraries = librariesOn('postgres').map((library) => ({ ...library, through: () => bouncer.url }))
  describeTransfers(postgres, () => url, libraries)
})

it('sends the cancel request over TLS to a proxy that requires it', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'request-scope-tls-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const [key, cert] = [join(folder, 'key.pem'), join(folder, 'cert.pem')]
  const subject = ['-subj', '/CN=localhost', '-addext', 'subjectAltName=DNS:localhost']
  await run(
    folder,
    'openssl',
    'req',
    '-x509',
    '-newkey',
    'rsa:2048',
    '-nodes',
    '-keyout',
    key,
    '-out',
    cert,
    ...subject,
  )
  for (const path of [folder, key]) chmodSync(path, 0o755)
  const bouncer = await startPgbouncer(
    url,
    `client_tls_sslmode = require\nclient_tls_key_file = ${key}\nclient_tls_cert_file = ${cert}`,
  )
  onTestFinished(bouncer.stop)

  const warnings = watchWarnings()
  const pool = createPool(bouncer.url, { ssl: { ca: readFileSync(cert), servername: 'localhost' } })
  createTransactional(pool, pgDriver, { cancelStatements: true })
  await pool.query('select 1')
  await expect(runInScope(() => pool.query('select pg_sleep(60)'), { timeoutMs: 100 })).rejects.toHaveProperty(
    'name',
    'TimeoutError',
  )
  expect([await query(url, postgres.sleeping), warnings]).toEqual([[], []])
})
