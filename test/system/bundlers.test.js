import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { expect, it, onTestFinished } from 'vitest'
import webpack from 'webpack'
import '../support/built.js'
import { root } from '../support/commands.js'

it.for(['esm', 'cjs'])('bundles the %s build of the Express adapter with no warning from webpack', async (format) => {
  const path = mkdtempSync(join(tmpdir(), 'request-scope-bundle-'))
  onTestFinished(() => rmSync(path, { recursive: true }))
  const entry = join(root, 'packages/express/dist', format, 'index.js')
  const stats = await promisify(webpack)({ entry, target: 'node', mode: 'none', output: { path } })
  expect(stats.toJson()).toMatchObject({ errors: [], warnings: [] })
})
