import { execFile } from 'node:child_process'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { promisify } from 'node:util'

/** Runs the CLI of the Prisma that is installed for `folder`, which is relative to this one. */
export function runPrisma(folder, args, variables) {
  const cwd = join(import.meta.dirname, folder)
  const prisma = createRequire(join(cwd, 'index.js')).resolve('prisma/build/index.js')
  // Our commands need no native engine, and with these it downloads none and reports nothing.
  const engines = { PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, PRISMA_QUERY_ENGINE_LIBRARY: process.execPath }
  const env = { ...process.env, ...engines, CHECKPOINT_DISABLE: '1', ...variables }
  return promisify(execFile)(process.execPath, [prisma, ...args], { cwd, env, timeout: 100_000 })
}
