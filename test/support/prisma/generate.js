// A global set-up: generates a Prisma client for each database.
import { execFile } from 'node:child_process'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { promisify } from 'node:util'

export default async function setup() {
  const folder = join(import.meta.dirname, process.env.TEST_OLDEST ? '../prisma6' : '.')
  const prisma = createRequire(join(folder, 'index.js')).resolve('prisma/build/index.js')
  // Generating needs no engine, and with these it downloads none and reports nothing.
  const engines = { PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, PRISMA_QUERY_ENGINE_LIBRARY: process.execPath }
  const env = { ...process.env, ...engines, CHECKPOINT_DISABLE: '1' }
  const generate = (name) =>
    promisify(execFile)(process.execPath, [prisma, 'generate', '--schema', `${name}.prisma`], { cwd: folder, env })
  await Promise.all(['postgres', 'mariadb'].map(generate))
}
