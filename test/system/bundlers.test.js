import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { promisify } from 'node:util'
import { describe, expect, it, onTestFinished } from 'vitest'
import webpack from 'webpack'
import '../support/built.js'
import { root, run } from '../support/commands.js'

const PACKAGES = readdirSync(join(root, 'packages'))

describe.for([
  ['esm', 'a package', (name) => join(root, 'packages', name, 'dist/esm')],
  ['cjs', 'a package', (name) => join(root, 'packages', name, 'dist/cjs')],
  ['esm', 'the root package', (name) => join(root, 'dist/esm', name)],
  ['cjs', 'the root package', (name) => join(root, 'dist/cjs', name)],
])('the %s build of %s', ([, , folderOf]) => {
  const quotedPath = (name, entry = 'index') => JSON.stringify(join(folderOf(name), `${entry}.js`))

  it("runs in an app's bundle, with no warning from webpack", async () => {
    const path = mkdtempSync(join(tmpdir(), 'request-scope-bundle-'))
    onTestFinished(() => rmSync(path, { recursive: true }))
    const entry = join(path, 'app.js')
    writeFileSync(
      entry,
      `import { getScope, requestScope } from ${quotedPath('express')}
      import { startTestScope } from ${quotedPath('express', 'testing')}
      requestScope()
      const test = startTestScope({ id: 'bundled' })
      console.log(getScope().id)
      test.end()`,
    )
    // Production mode drops what `sideEffects: false` lets it drop.
    const options = { entry, target: 'node', mode: 'production', optimization: { nodeEnv: false }, output: { path } }
    expect((await promisify(webpack)(options)).toJson()).toMatchObject({ errors: [], warnings: [] })
    expect(await run(path, process.execPath, 'main.js')).toBe('bundled\n')
  })

  it('shows the source and the name of a function in a stack', async () => {
    const program = `import(${quotedPath('core')}).then((core) => core.getScope()).catch((error) => console.log(error.stack))`
    expect(await run(root, process.execPath, '--enable-source-maps', '-e', program)).toMatch(
      /getScope .*packages\/core\/src\/.*\.ts:\d+/,
    )
  })

  it.for(PACKAGES)('has maps that lead to the source of %s', (name) => {
    const maps = readdirSync(folderOf(name), { recursive: true }).filter((file) => file.endsWith('.map'))
    expect(maps).toEqual(expect.arrayContaining(['index.js.map', 'index.d.ts.map']))
    const sources = maps.flatMap((file) => {
      const map = join(folderOf(name), file)
      return JSON.parse(readFileSync(map, 'utf8')).sources.map((source) => join(dirname(map), source))
    })
    const folder = join(root, 'packages', name, 'src')
    expect(sources.filter((source) => !source.startsWith(folder) || !existsSync(source))).toEqual([])
  })
})
