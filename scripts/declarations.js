// The declarations are not bundled. The compiler emits them once, and each other build gets a copy.
import { spawnSync } from 'node:child_process'
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join, relative, sep } from 'node:path'

const tsc = join(dirname(createRequire(import.meta.url).resolve('typescript/package.json')), 'bin/tsc')

/** Type-checks the package in `folder`, and writes its declarations to its dist/esm. */
export function emitDeclarations(folder) {
  const { status } = spawnSync(process.execPath, [tsc, '-p', join(folder, 'tsconfig.build.json')], { stdio: 'inherit' })
  if (status !== 0) process.exit(1)
}

/** `paths` gives the specifier by which a file directly in `to` imports another package. */
export async function copyDeclarations(from, to, paths) {
  const { parseSync, Visitor } = await import('rolldown/utils')
  for (const file of readdirSync(from, { recursive: true }).filter((file) => file.endsWith('.d.ts'))) {
    const folder = dirname(join(to, file))
    const pathTo = (...parts) => relative(folder, join(...parts)).replaceAll(sep, '/')
    mkdirSync(folder, { recursive: true })

    let code = readFileSync(join(from, file), 'utf8')
    const specifiers = []
    const collect = ({ source }) => source && paths(source.value) !== source.value && specifiers.push(source)
    new Visitor({
      ImportDeclaration: collect,
      ExportAllDeclaration: collect,
      ExportNamedDeclaration: collect,
      TSImportType: collect,
    }).visit(parseSync(file, code).program)
    for (const { start, end, value } of specifiers.reverse()) {
      code = `${code.slice(0, start)}'${pathTo(to, paths(value))}'${code.slice(end)}`
    }
    writeFileSync(join(to, file), code)

    const map = JSON.parse(readFileSync(join(from, `${file}.map`), 'utf8'))
    const sources = map.sources.map((source) => pathTo(from, dirname(file), source))
    writeFileSync(join(to, `${file}.map`), JSON.stringify({ ...map, sources }))
  }
}
