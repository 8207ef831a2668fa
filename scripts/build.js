// Builds each package that has changed as ESM and CommonJS: once for itself, and once under dist/ for the root package.
// An install from a git URL runs this with the root's dependencies alone, so it uses nothing from the workspace.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { isAbsolute, join, posix } from 'node:path'
import { copyDeclarations, emitDeclarations } from './declarations.js'
import { root, unlessUpToDate } from './up-to-date.js'

const names = ['core', ...readdirSync(join(root, 'packages')).filter((name) => name !== 'core')]
const settings = ['scripts/build.js', 'scripts/declarations.js', 'tsconfig.base.json', 'package.json']

for (const name of names) {
  const own = `packages/${name}`
  const inputs = [
    ...settings,
    `${own}/package.json`,
    `${own}/tsconfig.build.json`,
    ...sourcesOf('core'),
    ...sourcesOf(name),
  ]
  const targets = ['esm', 'cjs'].flatMap((format) => [
    { format, dir: `${own}/dist/${format}`, paths: (specifier) => specifier },
    { format, dir: `dist/${format}/${name}`, paths: pathInRootPackage },
  ])
  const outputs = targets.map(({ dir }) => dir)
  await unlessUpToDate({ name: `build-${name}`, inputs, outputs }, async () => {
    for (const output of outputs) rmSync(join(root, output), { recursive: true, force: true })
    emitDeclarations(join(root, own))
    for (const target of targets.slice(1))
      await copyDeclarations(join(root, outputs[0]), join(root, target.dir), target.paths)
    await Promise.all(targets.map((target) => bundle(join(root, own), target)))
  })
}

function sourcesOf(name) {
  const files = readdirSync(join(root, 'packages', name, 'src'), { recursive: true })
  return files
    .filter((file) => file.endsWith('.ts'))
    .sort()
    .map((file) => join('packages', name, 'src', file))
}

/** The root package is one package, so each of its parts finds the others by a relative path. */
function pathInRootPackage(specifier) {
  const [scope, name, entry = 'index'] = specifier.split('/')
  return scope === '@request-scope' ? `../${name}/${entry}.js` : specifier
}

async function bundle(folder, { format, dir, paths }) {
  const { build } = await import('rolldown')
  const { exports } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  const entries = Object.values(exports).flatMap((entry) => entry.import?.default ?? [])
  await build({
    cwd: folder,
    input: entries.map((entry) => `src/${posix.basename(entry, '.js')}.ts`),
    external: (specifier) => !specifier.startsWith('.') && !isAbsolute(specifier),
    platform: 'node',
    tsconfig: join(folder, 'tsconfig.build.json'),
    // The packages declare `sideEffects: false`, which would let an import that is only there for its effect be dropped.
    treeshake: { moduleSideEffects: [{ test: /\.ts$/, sideEffects: true }] },
    output: {
      format,
      dir: join(root, dir),
      paths,
      // What several entries use goes in one file, so its state exists once and an import reads few files.
      codeSplitting: { groups: [{ name: 'shared', minShareCount: 2 }] },
      chunkFileNames: '[name].js',
      minifyInternalExports: false,
      keepNames: true,
      polyfillRequire: false,
      sourcemap: true,
      sourcemapExcludeSources: true,
      strict: format === 'cjs',
      esModule: true,
      // Jest cannot run `import()` without a flag.
      dynamicImportInCjs: false,
    },
  })
  if (format === 'cjs') writeFileSync(join(root, dir, 'package.json'), '{ "type": "commonjs" }\n')
}
