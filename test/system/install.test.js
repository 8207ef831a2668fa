// Installs the packages in empty projects outside the checkout. The git URL installs the latest commit.
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import '../support/built.js'
import { root, run, typeCheck } from '../support/commands.js'

const PNPM = ['npx', '-y', 'pnpm@12.30.1']
const PACKAGES = readdirSync(join(root, 'packages'))
const FRAMEWORKS = {
  express: ['express@5', '@types/express@5'],
  koa: ['koa@3', '@types/koa@3'],
  fastify: ['fastify@5'],
}
const folder = mkdtempSync(join(tmpdir(), 'request-scope-install-'))
const tarballOf = (prefix) =>
  join(
    folder,
    readdirSync(folder).find((file) => file.match(`^${prefix}-\\d`)),
  )

const sources = {
  tarballs: {
    specs: (names) => names.map((name) => tarballOf(`request-scope-${name}`)),
    entry: (name) => `@request-scope/${name}`,
  },
  git: {
    specs: () => [`git+${pathToFileURL(root)}`],
    entry: (name) => (name === 'core' ? 'request-scope' : `request-scope/${name}`),
  },
}

beforeAll(async () => {
  await run(root, ...PNPM, '--filter', '@request-scope/*', 'pack', '--pack-destination', folder)
})
afterAll(() => rmSync(folder, { recursive: true }))

function declareNames(entry) {
  const names = {
    ...Object.fromEntries(PACKAGES.map((name) => [name, entry(name)])),
    testing: `${entry('core')}/testing`,
  }
  return `const names = ${JSON.stringify(names)}`
}

function typedProgram(entry, frameworks) {
  const uses = {
    express: "express().use(express_.requestScope({ generateId: (req) => req.get('x-id') ?? 'id' }))",
    koa: 'new koa().use(koa_.requestScope({ generateId: (ctx) => ctx.path }))',
    fastify: 'fastify().register(fastify_.requestScope, { generateId: (request) => request.id })',
  }
  return `${frameworks.map((name) => `import ${name} from '${name}'\nimport * as ${name}_ from '${entry(name)}'\n${uses[name]}`).join('\n')}
    export { startTestScope } from '${entry('express')}/testing'
    declare module '${entry('core')}' { interface ScopeValues { count: number } }
    export const count: number = express_.getScope().require('count')
    // @ts-expect-error
    express_.getScope().set('count', 'text')`
}

describe.for([
  ['tarballs', 'npm', ['express', 'koa', 'fastify']],
  ['tarballs', 'pnpm', ['express', 'koa', 'fastify']],
  ['git', 'npm', ['express', 'koa', 'fastify']],
  ['git', 'pnpm', ['express', 'koa', 'fastify']],
  ['tarballs', 'npm', ['express']],
  ['git', 'npm', ['express']],
])('from %s with %s, for %j', ([source, manager, frameworks]) => {
  const { specs, entry } = sources[source]
  const project = join(folder, `${source}-${manager}-${frameworks.length}`)
  const write = (name, content) => writeFileSync(join(project, name), content)
  const names = declareNames(entry)
  const play = `serve(load, ${JSON.stringify(frameworks)}).then(async (served) => served + ' ' + await useAddOns(load))`
  const commonJs = `${names}, load = (name) => require(names[name]), serve = require('./serve.cjs'), useAddOns = require('./add-ons.cjs')`
  const expected = `${frameworks} transaction`

  beforeAll(async () => {
    cpSync(join(import.meta.dirname, 'consumer'), project, { recursive: true })
    write('package.json', '{ "private": true }')
    const ours = specs(['core', 'transaction', 'profiler', 'outgoing', ...frameworks])
    const all = [...ours, ...frameworks.flatMap((name) => FRAMEWORKS[name]), '@types/node@20', 'jest@29']
    if (manager === 'npm') await run(project, 'npm', 'install', '--no-audit', ...all)
    else
      await run(
        project,
        ...PNPM,
        'add',
        ...(source === 'git' ? [`--allow-build=request-scope@${ours[0]}`] : []),
        ...all,
      )
  })

  it('serves requests from ESM', async () => {
    write(
      'main.mjs',
      `import serve from './serve.cjs'\nimport useAddOns from './add-ons.cjs'\n${names}, load = (name) => import(names[name])\nconsole.log(await ${play})`,
    )
    expect(await run(project, process.execPath, 'main.mjs')).toBe(`${expected}\n`)
  })

  it.for([[[]], [['--no-experimental-require-module']]])(
    'serves requests from CommonJS with the flags %j',
    async ([flags]) => {
      write('main.cjs', `${commonJs}\n${play}.then(console.log)`)
      expect(await run(project, process.execPath, ...flags, 'main.cjs')).toBe(`${expected}\n`)
    },
  )

  it('serves requests under default Jest', async () => {
    write('main.test.js', `${commonJs}\ntest('serves', () => expect(${play}).resolves.toBe('${expected}'), 60000)`)
    expect(JSON.parse(await run(project, 'node_modules/.bin/jest', '--json')).numPassedTests).toBe(1)
  })

  it.for([
    ['typed.mts', 'nodenext', 'nodenext'],
    ['typed.cts', 'nodenext', 'nodenext'],
    ['typed.ts', 'preserve', 'bundler'],
  ])('type-checks %s under %s, %s', async ([file, module, resolution]) => {
    write(
      file,
      `import '${entry('transaction')}'\nimport '${entry('profiler')}'\nimport '${entry('outgoing')}'\nimport '${entry('core')}/testing'\n${typedProgram(entry, frameworks)}`,
    )
    const output = await typeCheck(project, '--module', module, '--moduleResolution', resolution, file).catch((error) =>
      error.message.slice(error.message.indexOf('\n')),
    )
    // Libraries' types are checked too, for the sake of ours. Where npm hoists Express's content-disposition,
    // @types/koa has an error of its own.
    expect(output.replace(/^node_modules\/@types\/koa\/.*content-disposition.*/m, '').trim()).toBe('')
  })

  it.for([[[]], [['--no-experimental-require-module']]])(
    "gives core's testing entry through each adapter, with the flags %j",
    async ([flags]) => {
      const program = `const { startTestScope } = require('${entry('core')}/testing')
        const adapters = ${JSON.stringify(frameworks.map(entry))}
        console.log(adapters.map((name) => require(name + '/testing').startTestScope === startTestScope).join())`
      expect(await run(project, process.execPath, ...flags, '-e', program)).toBe(`${frameworks.map(() => true)}\n`)
    },
  )

  it.runIf(source === 'git').for(['internal', 'core/internal', 'dist/esm/core/internal.js'])(
    'does not expose request-scope/%s',
    async (path) => {
      const loading = run(project, process.execPath, '-e', `require('request-scope/${path}')`)
      await expect(loading).rejects.toThrow(/code: '(MODULE_NOT_FOUND|ERR_PACKAGE_PATH_NOT_EXPORTED)'/)
    },
  )

  it.runIf(source === 'tarballs')('asks for the very release of core that it belongs to', () => {
    const read = (name) => JSON.parse(readFileSync(join(project, 'node_modules', entry(name), 'package.json'), 'utf8'))
    const { version } = read('core')
    for (const name of ['transaction', 'profiler', 'outgoing', ...frameworks]) {
      expect(read(name)).toMatchObject({ version, peerDependencies: { '@request-scope/core': version } })
    }
  })

  it('brings no framework that was not asked for', () => {
    const has = (name) => [name, `@types/${name}`].some((path) => existsSync(join(project, 'node_modules', path)))
    expect(Object.keys(FRAMEWORKS).filter(has)).toEqual(frameworks)
  })
})

describe.for([
  [10, 'tarballs', ['express', 'fastify']],
  [11, 'git', ['express', 'fastify']],
  [12, 'git', ['express', 'fastify']],
  [12, 'tarballs', ['express']],
])('Nest %i, from %s, with the adapters %j', ([version, source, adapters]) => {
  const { specs, entry } = sources[source]
  const project = join(folder, `nest-${version}-${source}`)

  beforeAll(async () => {
    cpSync(join(import.meta.dirname, 'consumer'), project, { recursive: true })
    writeFileSync(join(project, 'package.json'), '{ "private": true }')
    const nest = ['common', 'core', 'testing', 'platform-express', 'platform-fastify'].map(
      (name) => `@nestjs/${name}@${version}`,
    )
    const ours = specs(['core', 'transaction', 'nestjs', ...adapters])
    await run(project, 'npm', 'install', '--no-audit', ...ours, ...nest, 'reflect-metadata', 'rxjs', '@types/node@20')
  })

  describe.for(['express', 'fastify'])('on %s', (platform) => {
    it.for([
      ['main.mjs', "import serve from './nest.cjs'\nconst load = (name) => import(name)", false],
      ['main.cjs', "const serve = require('./nest.cjs'), load = require", true],
    ])('serves a request from %s, or names the adapter that is missing', async ([file, start, isTest]) => {
      const play = `serve(load, names, '${platform}', ${isTest}).then(console.log, (error) => console.log(error.message))`
      writeFileSync(join(project, file), `${start}\n${declareNames(entry)}\n${play}`)
      const expected = adapters.includes(platform)
        ? 'id-1 true true drained,destroyed'
        : `Install @request-scope/${platform}`
      expect(await run(project, process.execPath, file)).toContain(expected)
    })
  })

  it.for(['typed.mts', 'typed.cts'])('type-checks %s', async (file) => {
    const program = `import { RequestScopeModule, Transactional, WithScope } from '${entry('nestjs')}'
      export const imports = [RequestScopeModule.forRoot({ generateId: (req) => req.headers.host })]
      export class Jobs { @Transactional() @WithScope((id: string) => ({ id })) async run(_id: string) {} }`
    writeFileSync(join(project, file), program)
    expect(await typeCheck(project, '--module', 'nodenext', '--experimentalDecorators', '--skipLibCheck', file)).toBe(
      '',
    )
  })
})

it.for(['request-scope', ...PACKAGES.map((name) => `request-scope-${name}`)])(
  '%s is clean for publint and arethetypeswrong',
  async (name) => {
    if (name === 'request-scope') await run(root, 'npm', 'pack', '--ignore-scripts', '--pack-destination', folder)
    const bin = (tool) => join(root, 'test/node_modules/.bin', tool)
    expect(await run(root, bin('publint'), '--strict', '--level', 'warning', tarballOf(name))).toContain('All good')
    // It cannot list what a pattern stands for.
    const parts = PACKAGES.filter((each) => each !== 'core')
    const testing = [...Object.keys(FRAMEWORKS), 'nestjs'].map((adapter) => `${adapter}/testing`)
    const entries = name === 'request-scope' ? ['--include-entrypoints', ...parts, ...testing] : []
    expect(await run(root, bin('attw'), tarballOf(name), ...entries)).toContain('No problems found')
  },
)
