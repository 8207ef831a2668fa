// Usage: node scripts/vitest.js run|watch [paths of test files] [Vitest's flags]
// With no path and no --project, it runs the projects that need only Node.
import { spawnSync } from 'node:child_process'
import { root } from './up-to-date.js'

const args = process.argv.slice(2)
const hasSelection = args.some((arg) => arg.startsWith('--project') || /^[^-].*\.test\.js$/.test(arg))
const projects = hasSelection ? [] : ['--project=core', '--project=conformance', '--project=integration']
const vitest = ['test/node_modules/vitest/vitest.mjs', '--config=test/vitest.config.js']
const { status } = spawnSync(process.execPath, [...vitest, ...args, ...projects], { cwd: root, stdio: 'inherit' })
process.exitCode = status ?? 1
