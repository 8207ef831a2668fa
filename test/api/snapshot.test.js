// A change to a snapshot is a change to the API. To accept one, run `npm test -- --update`.
import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, it } from 'vitest'
import '../support/built.js'
import { root } from '../support/commands.js'

const entries = [
  'core/index',
  'core/adapter',
  'core/testing',
  'express/index',
  'koa/index',
  'fastify/index',
  'transaction/index',
  'profiler/index',
  'outgoing/index',
  'nestjs/index',
]

/** The top-level statements of a declaration file, which the compiler starts at the left margin, with their JSDoc. */
function readStatements(file) {
  const statements = readFileSync(file, 'utf8').matchAll(/^(\/\*\*(?:(?!\*\/)[\s\S])*\*\/\n)?(\w.*\n(?:[ }].*\n)*)/gm)
  return Array.from(statements, ([, doc, text]) => ({ doc, text: text.replace(/^ *\/\*\*[\s\S]*?\*\/\n/gm, '') }))
}

function findDeclaration(file, name) {
  for (const { doc, text } of readStatements(file)) {
    if (text.match(/^(?:export |declare )*(?:class|const|function|interface|type) (\w+)/)?.[1] === name)
      return { file, doc, text }
    const [, names, from] = text.match(/^(?:import|export)[^{=]*{(.*)} from '(\..*)\.js'/) ?? []
    if (names?.split(/\W+/).includes(name)) return findDeclaration(join(dirname(file), `${from}.d.ts`), name)
  }
}

function readApi(entry) {
  const [name, base] = entry.split('/')
  const file = join(root, 'packages', name, 'dist/esm', `${base}.d.ts`)
  const exports = readStatements(file).filter(({ text }) => text.startsWith('export'))
  const names = exports.flatMap(
    ({ text }) =>
      text
        .match(/^export (?:type )?(?:{(.*)}|declare \w+ (\w+))/)
        ?.slice(1)
        .join(' ')
        .match(/\b(?!type\b)\w+/g) ?? [],
  )
  const exported = names.sort().map((each) => findDeclaration(file, each))

  const reached = new Map(exported.map((declaration) => [declaration.text, declaration]))
  for (const { file, text } of reached.values()) {
    for (const word of new Set(text.match(/\b[A-Z]\w+/g))) {
      const declaration = findDeclaration(file, word)
      if (declaration && !reached.has(declaration.text)) reached.set(declaration.text, declaration)
    }
  }
  const stars = exports.map(({ text }) => text).filter((text) => text.startsWith('export *'))
  return { exported, text: [`// ${names.join(', ')}\n`, ...stars, ...reached.keys()].join('\n') }
}

it.for(entries)('%s has the types in its snapshot', async (entry) => {
  await expect(readApi(entry).text).toMatchFileSnapshot(
    `snapshots/${entry.replace('/index', '').replace('/', '-')}.txt`,
  )
})

it.for(entries)('%s has JSDoc on every export', (entry) => {
  expect(
    readApi(entry)
      .exported.filter(({ doc }) => !doc)
      .map(({ text }) => text),
  ).toEqual([])
})
