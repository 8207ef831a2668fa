import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync } from 'node:fs'
import { rm } from 'node:fs/promises'
import { tmpdir, userInfo } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import mysql from 'mysql2/promise'
import { freePort } from '../test/support/free-port.js'
import { onSubjectsCore } from './subjects.js'

const env = { ...process.env, PATH: `${process.env.PATH}:/usr/sbin` }
const START_TIMEOUT_MS = 30_000

/** Starts a server on the subjects' core, calls `use` with the URL of a database that has `schema`, and stops it. */
export async function withMariadb(schema, use) {
  const [folder, port] = [mkdtempSync(join(tmpdir(), 'request-scope-mariadb-')), await freePort()]
  const flags = ['--no-defaults', `--datadir=${folder}/data`, `--tmpdir=${folder}`, `--user=${userInfo().username}`]
  execFileSync('mariadb-install-db', [...flags, '--auth-root-authentication-method=normal'], { env, stdio: 'pipe' })
  const address = [`--port=${port}`, '--bind-address=127.0.0.1', `--socket=${folder}/socket`]
  const server = await onSubjectsCore(() => spawn('mariadbd', [...flags, ...address], { env, stdio: 'ignore' }))
  const exited = once(server, 'exit')
  try {
    const url = `mysql://root@127.0.0.1:${port}`
    const connection = await connectWhenReady(url)
    await connection.query(`create database bench; use bench; ${schema}`).finally(() => connection.end())
    return await use(`${url}/bench`)
  } finally {
    server.kill('SIGKILL')
    await exited
    // Not rmSync: after its stat of the socket, Node 20's next import fails to follow a symbolic link.
    await rm(folder, { recursive: true })
  }
}

async function connectWhenReady(uri) {
  const end = performance.now() + START_TIMEOUT_MS
  for (;;) {
    try {
      return await mysql.createConnection({ uri, multipleStatements: true })
    } catch (error) {
      if (performance.now() > end) throw error
      await sleep(50)
    }
  }
}
