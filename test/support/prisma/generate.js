// A global set-up: generates a Prisma client for each database.
import { execFileSync } from 'node:child_process'
import { join } from 'node:path'

export default function setup() {
  // Generating needs no engine, and with these it downloads none and reports nothing.
  const env = { ...process.env, CHECKPOINT_DISABLE: '1', PRISMA_SCHEMA_ENGINE_BINARY: process.execPath }
  const prisma = join(import.meta.dirname, '../../node_modules/prisma/build/index.js')
  for (const name of ['postgres', 'mariadb']) {
    execFileSync(process.execPath, [prisma, 'generate', '--schema', `${name}.prisma`], {
      cwd: import.meta.dirname,
      env,
    })
  }
}
