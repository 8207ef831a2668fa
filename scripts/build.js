// Builds each package as ESM and CommonJS, and gathers the output under dist/ for the root package.
// An install from a git URL runs this with the root's dependencies alone, so it uses nothing from the workspace.
import { spawnSync } from 'node:child_process'
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join, posix, sep } from 'node:path'
import { fileURLToPath } from 'node:url'

const root = fileURLToPath(new URL('..', import.meta.url))
const tsc = join(dirname(createRequire(import.meta.url).resolve('typescript/package.json')), 'bin/tsc')
const names = ['core', ...readdirSync(join(root, 'packages')).filter((name) => name !== 'core')]
const formats = { esm: [], cjs: ['--module', 'commonjs', '--moduleResolution', 'bundler'] }

rmSync(join(root, 'dist'), { recursive: true, force: true })
for (const name of names) {
  const folder = join(root, 'packages', name)
  rmSync(join(folder, 'dist'), { recursive: true, force: true })
  for (const [format, flags] of Object.entries(formats)) {
    const output = join(folder, 'dist', format)
    const { status } = spawnSync(process.execPath, [tsc, '-p', folder, '--outDir', output, ...flags], {
      stdio: 'inherit',
    })
    if (status !== 0) process.exit(1)
    if (format === 'cjs') writeFileSync(join(output, 'package.json'), '{ "type": "commonjs" }\n')
    copyToRoot(output, join(root, 'dist', format, name))
  }
}

/** The root package is one package, so its copy of each part imports core by a relative path. */
function copyToRoot(from, to) {
  mkdirSync(to, { recursive: true })
  cpSync(from, to, { recursive: true })
  for (const file of readdirSync(to, { recursive: true }).filter((file) => /\.[jt]s$/.test(file))) {
    const core = posix.join(...file.split(sep).map(() => '..'), 'core')
    const code = readFileSync(join(to, file), 'utf8').replace(
      /(from |require\(|import\()(["'])@request-scope\/core(?:\/(\w+))?\2/g,
      (_, keyword, quote, entry = 'index') => `${keyword}${quote}${core}/${entry}.js${quote}`,
    )
    writeFileSync(join(to, file), code)
  }
}
