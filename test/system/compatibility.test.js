// Reads the last release's docs from the repository's history, and compiles their samples against today's code.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { expect, it, onTestFinished } from 'vitest'
import '../support/built.js'
import { root, run, typeCheck } from '../support/commands.js'

/** Version 0.1.2. */
const LAST_RELEASE = '783fcda'
/** The names that the changelog lists as removed since. */
const REMOVED = /\bkyselyDriver\b/

const read = (path) => run(root, 'git', 'show', `${LAST_RELEASE}:${path}`)

it('compiles the documented samples of the last release, but for what the changelog lists', async () => {
  const scratch = mkdtempSync(join(root, 'test/node_modules/.released-'))
  onTestFinished(() => rmSync(scratch, { recursive: true }))
  writeFileSync(join(scratch, 'package.json'), '{ "type": "module" }')
  writeFileSync(join(scratch, 'samples.d.ts'), await read('test/api/types/samples.d.ts'))

  const pages = (await run(root, 'git', 'ls-tree', '--name-only', LAST_RELEASE, 'docs/')).match(/^.*\.md$/gm)
  const samples = []
  for (const page of ['README.md', ...pages]) {
    for (const { 1: code, index } of (await read(page)).matchAll(/^```ts\n([\s\S]*?)^```/gm)) {
      if (REMOVED.test(code)) continue
      // A sample whose first line is like `// scope.ts` is imported by others.
      const file = /^\/\/ ([\w.-]+\.ts)\n/.exec(code)?.[1] ?? `${basename(page)}-${index}.mts`
      writeFileSync(join(scratch, file), code)
      samples.push(file)
    }
  }
  expect(samples.length).toBeGreaterThan(30)
  const flags = ['--module', 'nodenext', '--skipLibCheck', '--experimentalDecorators']
  expect(await typeCheck(scratch, ...flags, 'samples.d.ts', ...samples)).toBe('')
})
