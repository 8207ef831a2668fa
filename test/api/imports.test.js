import { readdirSync, readFileSync } from 'node:fs'
import { posix } from 'node:path'
import { describe, expect, it } from 'vitest'
import { root } from '../support/commands.js'

/**
 * The layers of each package's `src`, from the top: a file imports from its own layer and from those after it. A layer
 * is a folder, a file, or a list of those. '.' stands for the files at the top that are not named.
 */
const layers = {
  core: ['.', 'http', 'http/patches', 'http/request-hold.ts', 'propagation', ['scope', 'summary'], 'values', 'support'],
  express: ['.', 'patches', ['handler-promises.ts', 'route-pattern.ts'], 'patches/mount-path.ts'],
  fastify: ['.', 'patches'],
  koa: ['.', 'patches'],
  nestjs: ['.', 'patches'],
  outgoing: ['.', 'patches', 'calls.ts'],
  profiler: ['.', 'capture', 'output', 'report', 'record'],
  // The sandbox is above the ORMs and clients, since no other folder may import it.
  transaction: [
    '.',
    'sandbox',
    'orms',
    'clients',
    'pool',
    'transaction',
    'connection',
    'sql',
    ['errors.ts', 'warnings.ts'],
  ],
}

const coreEntries = ['@request-scope/core', '@request-scope/core/adapter', '@request-scope/core/internal']
const otherEntries = { nestjs: ['@request-scope/express', '@request-scope/fastify'] }

/** The index of the layer that names the file most exactly, or -1. */
function layerOf(name, file) {
  const find = (path) => layers[name].findIndex((layer) => [layer].flat().includes(path))
  if (!file.includes('/') && find(file) === -1) return find('.')
  for (let path = file; path !== '.'; path = posix.dirname(path)) if (find(path) !== -1) return find(path)
  return -1
}

function findViolations(name, file, source) {
  const layer = layerOf(name, file)
  if (layer === -1) return [`${file} is in no layer`]
  const entries = name === 'core' ? [] : [...coreEntries, ...(otherEntries[name] ?? [])]
  if (name !== 'core' && file === 'testing.ts') entries.push('@request-scope/core/testing')
  const isAllowed = (specifier) =>
    specifier.startsWith('.')
      ? layerOf(name, posix.join(posix.dirname(file), specifier).replace(/\.js$/, '.ts')) >= layer
      : !specifier.startsWith('@request-scope/') || entries.includes(specifier)
  const code = source.replace(/^\s*(?:\/\/|\/?\*).*$/gm, '')
  // A type alone may point up: the alternative is to describe a class twice.
  return [...code.replace(/^import type [^']+'[^']+'/gm, '').matchAll(/\b(?:from |import |import\()'([^']+)'/g)]
    .filter(([, specifier]) => !isAllowed(specifier))
    .map(([, specifier]) => `${file} imports ${specifier}`)
}

it.each(readdirSync(`${root}/packages`))('the imports of %s point down its layers', (name) => {
  const folder = `${root}/packages/${name}/src`
  const files = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.ts'))
  expect(files).toContain('index.ts')
  expect(files.flatMap((file) => findViolations(name, file, readFileSync(`${folder}/${file}`, 'utf8')))).toEqual([])
})

it('has core import only types from node:http, whose import loads undici on Node 24', () => {
  const folder = `${root}/packages/core/src`
  const files = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.ts'))
  const importsHttp = (file) => /^import (?!type )[^']+'node:https?'/m.test(readFileSync(`${folder}/${file}`, 'utf8'))
  expect(files.filter(importsHttp)).toEqual([])
})

describe('the check', () => {
  it.each([
    ['an import that points up', 'core', 'values/key.ts', "import { a } from '../scope/scope.js'"],
    ['a value among types', 'core', 'support/a.ts', "import {\n  type A,\n  b,\n} from '../values/key.js'"],
    ['a subfolder that imports its parent', 'core', 'http/patches/a.ts', "export * from '../exchange.js'"],
    ['a patch that imports its adapter', 'koa', 'patches/a.ts', "import '../middleware.js'"],
    ['another package', 'koa', 'index.ts', "await import('@request-scope/express')"],
    ["a path into core's source", 'koa', 'index.ts', "import { a } from '../../core/src/index.js'"],
    ['an entry of core that is for tests', 'koa', 'index.ts', "import { a } from '@request-scope/core/testing'"],
    ['a folder that is not listed', 'koa', 'utils/a.ts', ''],
  ])('refuses %s', (_title, name, file, source) => {
    expect(findViolations(name, file, source)).toHaveLength(1)
  })
})
