// Builds each package that has changed as ESM and CommonJS, and gathers the output under dist/ for the root package.
// An install from a git URL runs this with the root's dependencies alone, so it uses nothing from the workspace.
import { spawnSync } from 'node:child_process'
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join, posix, sep } from 'node:path'
import { root, unlessUpToDate } from './up-to-date.js'

const tsc = join(dirname(createRequire(import.meta.url).resolve('typescript/package.json')), 'bin/tsc')
const names = ['core', ...readdirSync(join(root, 'packages')).filter((name) => name !== 'core')]
const formats = { esm: [], cjs: ['--module', 'commonjs', '--moduleResolution', 'bundler'] }

for (const name of names) {
  const settings = ['scripts/build.js', 'tsconfig.base.json', 'package.json', `packages/${name}/tsconfig.build.json`]
  const inputs = [...settings, ...sourcesOf('core'), ...sourcesOf(name)]
  const outputs = Object.keys(formats).flatMap((format) => [
    `packages/${name}/dist/${format}`,
    `dist/${format}/${name}`,
  ])
  unlessUpToDate({ name: `build-${name}`, inputs, outputs }, () => {
    for (const output of outputs) rmSync(join(root, output), { recursive: true, force: true })
    for (const format of Object.keys(formats)) build(name, format)
  })
}

function sourcesOf(name) {
  const files = readdirSync(join(root, 'packages', name, 'src'), { recursive: true })
  return files
    .filter((file) => file.endsWith('.ts'))
    .sort()
    .map((file) => join('packages', name, 'src', file))
}

function build(name, format) {
  const project = join(root, 'packages', name, 'tsconfig.build.json')
  const output = join(root, 'packages', name, 'dist', format)
  const args = [tsc, '-p', project, '--outDir', output, ...formats[format]]
  if (spawnSync(process.execPath, args, { stdio: 'inherit' }).status !== 0) process.exit(1)
  if (format === 'cjs') writeFileSync(join(output, 'package.json'), '{ "type": "commonjs" }\n')
  copyToRoot(name, output, join(root, 'dist', format, name))
}

/** The root package is one package, so its copy of each part finds the others, and its own source, by a relative path. */
function copyToRoot(name, from, to) {
  mkdirSync(to, { recursive: true })
  cpSync(from, to, { recursive: true })
  for (const file of readdirSync(to, { recursive: true }).filter((file) => /\.(?:js|ts|map)$/.test(file))) {
    const text = readFileSync(join(to, file), 'utf8')
    writeFileSync(join(to, file), file.endsWith('.map') ? relocateSources(text, name) : relocateImports(text, file))
  }
}

function relocateImports(code, file) {
  const top = posix.join(...file.split(sep).map(() => '..'))
  return code.replace(
    /(from |require\(|import\()(["'])@request-scope\/(\w+)(?:\/(\w+))?\2/g,
    (_, keyword, quote, name, entry = 'index') => `${keyword}${quote}${top}/${name}/${entry}.js${quote}`,
  )
}

function relocateSources(text, name) {
  const map = JSON.parse(text)
  const sources = map.sources.map((source) => source.replace('../src/', `../../packages/${name}/src/`))
  return JSON.stringify({ ...map, sources })
}
