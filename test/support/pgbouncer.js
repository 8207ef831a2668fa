import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { chmodSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { vi } from 'vitest'
import { freePort } from './free-port.js'
import { query } from './postgres.js'

/** Starts PgBouncer in transaction mode in front of a database. `settings` are further lines of its configuration. */
export async function startPgbouncer(databaseUrl, settings = '') {
  const { port: databasePort, username, password } = new URL(databaseUrl)
  const [folder, port] = [mkdtempSync(join(tmpdir(), 'request-scope-pgbouncer-')), await freePort()]
  chmodSync(folder, 0o755)
  writeFileSync(join(folder, 'users'), `"${username}" "${password}"\n`)
  const lines = [
    '[databases]',
    `* = host=127.0.0.1 port=${databasePort}`,
    '[pgbouncer]',
    'listen_addr = 127.0.0.1',
    `listen_port = ${port}`,
    'unix_socket_dir =',
    'auth_type = plain',
    'auth_file = users',
    'pool_mode = transaction',
    settings,
  ]
  writeFileSync(join(folder, 'pgbouncer.ini'), lines.join('\n'))
  // It refuses to run as root.
  const user = process.getuid?.() === 0 ? ['--user', 'nobody'] : []
  const env = { PATH: `${process.env.PATH}:/usr/sbin` }
  const bouncer = spawn('pgbouncer', [...user, 'pgbouncer.ini'], { cwd: folder, env, stdio: 'ignore' })
  const exited = once(bouncer, 'exit')
  const url = databaseUrl.replace(`:${databasePort}/`, `:${port}/`)
  const isListening = (error) => error.code !== 'ECONNREFUSED' || Promise.reject(error)
  await vi.waitFor(() => query(url, 'select 1').catch(isListening), { timeout: 10_000 })
  async function stop() {
    bouncer.kill('SIGKILL')
    await exited
    rmSync(folder, { recursive: true })
  }
  return { url, stop }
}
