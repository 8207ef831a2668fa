import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it, onTestFinished } from 'vitest'
import '../support/built.js'
import { root, run } from '../support/commands.js'

async function jest(rootDir, ...nodeFlags) {
  const program = join(root, 'test/node_modules/jest/bin/jest.js')
  const settings = JSON.stringify({ rootDir, transform: {}, testRegex: '\\.test\\.cjs$' })
  const args = ['--expose-gc', ...nodeFlags, program, '-i', '--json', '--config', settings]
  return JSON.parse(await run(rootDir, process.execPath, ...args))
}

it('passes the tests in test/jest under Jest', async () => {
  expect(await jest(join(root, 'test/jest'))).toMatchObject({ numPassedTestSuites: 3, numPendingTests: 0 })
})

it('lets Jest collect the test files that have mounted the Express adapter', async () => {
  const folder = mkdtempSync(join(root, 'test/jest-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  // Whichever file runs last, the heap may not hold the ballast of those before it.
  const source = `
    globalThis.ballast = Array(5_000_000).fill(0.5)
    test('serves a request', async () => {
      const app = require('express')().use(require('@request-scope/express').requestScope(), (_, res) => res.end())
      await require('supertest')(app).get('/').expect(200)
      await require('@request-scope/core').drain()
      gc()
      expect(process.memoryUsage().heapUsed).toBeLessThan(5 * 40_000_000)
    })`
  for (let index = 0; index < 12; index++) writeFileSync(join(folder, `${index}.test.cjs`), source)
  // Jobs in the queue of V8's background optimiser hold finished files for a varying time, whatever those have loaded.
  expect(await jest(folder, '--no-concurrent-recompilation')).toMatchObject({ numPassedTests: 12 })
})
