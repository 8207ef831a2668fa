import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir, userInfo } from 'node:os'
import { join } from 'node:path'
import mysql from 'mysql2/promise'
import { vi } from 'vitest'
import { freePort } from './free-port.js'

/** Starts a real MariaDB with an empty database. Resolves with that one's URL, and a function that stops the server. */
export async function startMariadb() {
  const folder = mkdtempSync(join(tmpdir(), 'request-scope-mariadb-'))
  const flags = ['--no-defaults', `--datadir=${folder}/data`, `--user=${userInfo().username}`]
  const env = { ...process.env, PATH: `${process.env.PATH}:/usr/sbin` }
  execFileSync('mariadb-install-db', [...flags, '--auth-root-authentication-method=normal'], { env })
  const port = await freePort()
  const own = [
    `--port=${port}`,
    '--bind-address=127.0.0.1',
    `--socket=${folder}/socket`,
    '--innodb-flush-log-at-trx-commit=0',
  ]
  const server = spawn('mariadbd', [...flags, ...own], { env, stdio: 'ignore' })
  const exited = once(server, 'exit')
  const admin = await vi.waitFor(() => mysql.createConnection(`mysql://root@127.0.0.1:${port}`), { timeout: 30_000 })
  await admin.query('create database notes')
  await admin.end()
  async function stop() {
    server.kill('SIGKILL')
    await exited
    rmSync(folder, { recursive: true })
  }
  return { url: `mysql://root@127.0.0.1:${port}/notes`, stop }
}
