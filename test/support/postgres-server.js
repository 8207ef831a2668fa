// A global set-up: starts one real PostgreSQL server for all test files.
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { freePort } from './free-port.js'
import { startEmbedded } from './postgres-embedded.js'
import { findInstalled, startInstalled } from './postgres-installed.js'

export default async function setup(project) {
  const settings = {
    folder: mkdtempSync(join(tmpdir(), 'request-scope-postgres-')),
    port: await freePort(),
    password: 'password',
    initdbFlags: ['--no-sync', '--encoding=UTF8'],
    postgresFlags: ['-h', '127.0.0.1', '-k', '', '-c', 'fsync=off'],
  }
  const programs = findInstalled()
  const stop = await (programs ? startInstalled(programs, settings) : startEmbedded(settings))
  project.provide('postgresUrl', `postgres://postgres:${settings.password}@127.0.0.1:${settings.port}`)

  return async () => {
    await stop()
    rmSync(settings.folder, { recursive: true })
  }
}
