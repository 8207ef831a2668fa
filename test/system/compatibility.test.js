// Builds each release from the repository's history, and runs it beside today's code.
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import '../support/built.js'
import { root, run, typeCheck } from '../support/commands.js'

describe.for(['fa41af3', '9e0d309', 'c514db5'])('release %s', (release) => {
  const folder = mkdtempSync(join(tmpdir(), 'request-scope-compatibility-'))
  const trees = { today: root, released: join(folder, 'released'), 'released on today’s core': join(folder, 'mixed') }

  beforeAll(async () => {
    const { released, 'released on today’s core': mixed } = trees
    await run(root, 'git', 'clone', '--quiet', '--no-checkout', root, released)
    await run(released, 'git', 'checkout', '--quiet', release)
    await run(
      released,
      'npx',
      '-y',
      'pnpm@12.30.1',
      'install',
      '--frozen-lockfile',
      '--filter',
      '.',
      '--filter',
      './packages/*',
    )
    await run(released, process.execPath, 'scripts/build.js')

    const isOwn = (path) => !path.includes('node_modules')
    cpSync(join(released, 'packages'), join(mixed, 'packages'), { recursive: true, filter: isOwn })
    rmSync(join(mixed, 'packages/core'), { recursive: true })
    mkdirSync(join(mixed, 'node_modules/@request-scope'), { recursive: true })
    for (const path of ['packages/core', 'node_modules/@request-scope/core'])
      symlinkSync(join(root, 'packages/core'), join(mixed, path))
    for (const name of ['fastify-plugin', 'on-headers'])
      symlinkSync(join(root, 'node_modules', name), join(mixed, 'node_modules', name))
  })
  afterAll(() => rmSync(folder, { recursive: true }))

  describe.for([
    ['released', 'today'],
    ['today', 'released'],
    ['released on today’s core', 'today'],
    ['released on today’s core', 'released'],
  ])('the adapters of %s, with the core and add-ons of %s', ([opener, reader]) => {
    it.for(['adapters first', 'core first'])('work together, loaded %s', async (order) => {
      const output = await run(
        import.meta.dirname,
        process.execPath,
        'fixtures/two-releases.js',
        trees[opener],
        trees[reader],
        order,
      )
      expect(output).toBe('express koa fastify\n')
    })
  })

  it('still has every name, and programs that were typed against the release compile', async () => {
    const scratch = mkdtempSync(join(root, 'test/node_modules/.released-'))
    onTestFinished(() => rmSync(scratch, { recursive: true }))
    const read = (path) => readFileSync(join(trees.released, path), 'utf8')
    const list = (path) => readdirSync(join(trees.released, path))
    cpSync(join(trees.released, 'test/api/types'), scratch, { recursive: true })

    for (const file of list('test/api/snapshots')) {
      const names = read(`test/api/snapshots/${file}`).match(/^\/\/ (.*)/)[1]
      const entry = file.replace('.txt', '').replace('-', '/')
      writeFileSync(join(scratch, `names-${file}.mts`), `export { ${names} } from '@request-scope/${entry}'`)
    }
    writeFileSync(join(scratch, 'package.json'), '{ "type": "module" }')
    const samples = readdirSync(scratch).filter((name) => name.endsWith('.mts'))
    for (const page of list('docs').filter((name) => name.endsWith('.md'))) {
      for (const { 1: code, index } of read(`docs/${page}`).matchAll(/^```ts\n([\s\S]*?)^```/gm)) {
        // A sample whose first line is like `// scope.ts` is imported by others.
        const file = /^\/\/ ([\w.-]+\.ts)\n/.exec(code)?.[1] ?? `${page}-${index}.mts`
        writeFileSync(join(scratch, file), code)
        samples.push(file)
      }
    }
    const flags = ['--module', 'nodenext', '--skipLibCheck', '--experimentalDecorators']
    expect(samples.length).toBeGreaterThan(30)
    expect(await typeCheck(scratch, ...flags, 'samples.d.ts', ...samples)).toBe('')
    for (const name of ['keys', 'adapters', 'transaction']) {
      cpSync(join(scratch, `${name}.ts`), join(scratch, `${name}.mts`))
      expect(await typeCheck(scratch, ...flags, `${name}.mts`)).toBe('')
    }
  })

  it.for([
    ['released', 'today'],
    ['today', 'released'],
  ])('a payload of %s opens whole in a process of %s', async ([writer, reader]) => {
    const program = (
      tree,
      body,
    ) => `const core = require(${JSON.stringify(join(trees[tree], 'packages/core/dist/cjs/index.js'))})
    const plan = core.createKey('plan', { portable: true, namespace: core.createNamespace('billing') })
    console.log(JSON.stringify(${body}))`
    const value = JSON.stringify({
      seats: 5,
      extras: ['sso', null],
      deep: JSON.parse(`${'['.repeat(500)}${']'.repeat(500)}`),
    })
    const write = `core.runInScope((scope) => { scope.set(plan, ${value}); return core.exportScope() }, { id: 'a:1' })`
    const payload = await run(root, process.execPath, '-e', program(writer, write))
    const restore = `core.runInScope((scope) => [scope.id, scope.get(plan)], { from: ${payload} })`
    expect(await run(root, process.execPath, '-e', program(reader, restore))).toBe(`["a:1",${value}]\n`)
  })
})
