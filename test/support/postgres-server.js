// A global set-up: starts one real PostgreSQL server for all test files.
import { existsSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { freePort } from './free-port.js'
import { startEmbedded } from './postgres-embedded.js'
import { findInstalled, startInstalled } from './postgres-installed.js'

/** Those that this machine has. POSTGRES_18 is a folder of programs, and 19 comes from npm, for Linux on x64. */
export const newerServers = [
  { version: 18, programs: process.env.POSTGRES_18 },
  { version: 19, programs: join(import.meta.dirname, '../node_modules/postgres19/native/bin') },
].filter(({ programs }) => programs && existsSync(programs))

export default async function setup(project) {
  const { url, stop } = await startPostgres(findInstalled())
  project.provide('postgresUrl', url)
  return stop
}

/** `programs` is the folder that has `initdb` and `postgres`. Without it, they come from npm. */
export async function startPostgres(programs) {
  const settings = {
    folder: mkdtempSync(join(tmpdir(), 'request-scope-postgres-')),
    port: await freePort(),
    password: 'password',
    initdbFlags: ['--no-sync', '--encoding=UTF8'],
    postgresFlags: ['-h', '127.0.0.1', '-k', '', '-c', 'fsync=off'],
  }
  const stop = await (programs ? startInstalled(programs, settings) : startEmbedded(settings))
  async function stopAndRemove() {
    await stop()
    rmSync(settings.folder, { recursive: true })
  }
  return { url: `postgres://postgres:${settings.password}@127.0.0.1:${settings.port}`, stop: stopAndRemove }
}
