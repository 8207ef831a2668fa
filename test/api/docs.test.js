import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, it, onTestFinished } from 'vitest'
import '../support/built.js'
import { root, typeCheck } from '../support/commands.js'
import { readSamples } from '../support/samples.js'

const list = (folder) => readdirSync(join(root, folder)).map((name) => `${folder}/${name}`)
const pages = [
  'README.md',
  'CHANGELOG.md',
  'CONTRIBUTING.md',
  ...list('docs').filter((path) => path.endsWith('.md')),
  ...list('packages').map((path) => `${path}/README.md`),
  ...list('examples')
    .map((path) => `${path}/README.md`)
    .filter((path) => existsSync(join(root, path))),
]
const read = (path) => readFileSync(join(root, path), 'utf8')

it('has code samples and recipes that type-check', async () => {
  // Here the samples find the packages, and git and Biome do not find the samples.
  const folder = mkdtempSync(join(root, 'test/node_modules/.samples-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }')
  const files = pages.flatMap((page) =>
    readSamples(page).map(({ code, file }, index) => {
      const path = join(folder, page, file ?? `${index + 1}.ts`)
      mkdirSync(dirname(path), { recursive: true })
      writeFileSync(path, code)
      return path
    }),
  )
  // The second guide continues in the project of the first.
  cpSync(join(folder, 'docs/getting-started.md'), join(folder, 'docs/order-service.md'), {
    recursive: true,
    force: false,
  })
  expect(files.length).toBeGreaterThan(pages.length)
  cpSync(join(root, 'examples/recipes'), folder, { recursive: true })
  files.push(...readdirSync(join(root, 'examples/recipes')))
  const ambient = join(import.meta.dirname, 'types/samples.d.ts')
  expect(
    await typeCheck(folder, '--module', 'nodenext', '--skipLibCheck', '--experimentalDecorators', ambient, ...files),
  ).toBe('')
})

it.for(pages)('%s links to files and headings that exist', (page) => {
  const toAnchor = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .trim()
      .replaceAll(' ', '-')
  const prose = read(page).replace(/^```[\s\S]*?^```|`[^`\n]*`/gm, '')
  const broken = Array.from(prose.matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)).filter(([, path, anchor]) => {
    const target = path ? join(dirname(page), path) : page
    if (!existsSync(join(root, target))) return true
    return (
      anchor &&
      !read(target)
        .match(/^#+ .*/gm)
        .map(toAnchor)
        .includes(anchor)
    )
  })
  expect(broken.map(([link]) => link)).toEqual([])
})

it('explains every error and warning code', () => {
  const sources = list('packages').flatMap((path) =>
    readdirSync(join(root, path, 'src'), { recursive: true })
      .filter((name) => name.endsWith('.ts'))
      .map((name) => read(`${path}/src/${name}`)),
  )
  const codes = new Set(sources.join().match(/(?<=')(ERR|WARN)_\w+/g))
  expect(new Set(read('docs/troubleshooting.md').match(/(?<=^#+ )(ERR|WARN)_\w+/gm))).toEqual(codes)
})
