import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir, userInfo } from 'node:os'
import { join } from 'node:path'
import mysql from 'mysql2/promise'
import { vi } from 'vitest'
import { freePort } from './free-port.js'

const env = { ...process.env, PATH: `${process.env.PATH}:/usr/sbin` }

export const startMariadb = () => start('mariadbd', ['mariadb-install-db', '--auth-root-authentication-method=normal'])
export const startMysql = (mysqld) => start(mysqld, [mysqld, '--initialize-insecure'], ['--mysqlx=0', '--skip-log-bin'])

/** Starts a real server with an empty database. Resolves with that one's URL, and a function that stops the server. */
async function start(program, [installer, installFlag], extraFlags = []) {
  const folder = mkdtempSync(join(tmpdir(), 'request-scope-mysql-'))
  // A server that starts deletes all the temporary tables that it finds in its tmpdir, even those of another server.
  const flags = ['--no-defaults', `--datadir=${folder}/data`, `--tmpdir=${folder}`, `--user=${userInfo().username}`]
  execFileSync(installer, [...flags, installFlag], { env, stdio: 'pipe' })
  const port = await freePort()
  const own = [
    `--port=${port}`,
    '--bind-address=127.0.0.1',
    `--socket=${folder}/socket`,
    '--innodb-flush-log-at-trx-commit=0',
  ]
  const server = spawn(program, [...flags, ...own, ...extraFlags], { env, stdio: 'ignore' })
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
