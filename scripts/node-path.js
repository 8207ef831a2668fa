// Usage: node scripts/node-path.js 24
// Installs that major version of Node and prints its path: conda-forge's build where micromamba is there, else npm's.
import { execFileSync, execSync, spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

const version = process.argv[2] ?? ''
if (!/^\d+$/.test(version)) throw new Error(`Expected a major version of Node, such as 24, but got "${version}".`)

function fromCondaForge() {
  const prefix = fileURLToPath(new URL(`../node_modules/.cache/node-${version}`, import.meta.url))
  const node = `${prefix}/bin/node`
  const create = ['create', '-qy', '-p', prefix, '--override-channels', '-c', 'conda-forge', `nodejs=${version}`]
  if (!existsSync(node)) execFileSync('micromamba', create)
  return node
}

function fromNpm() {
  return execSync(`npx -y -p node@${version} node -p process.execPath`, { encoding: 'utf8' }).trim()
}

console.log(spawnSync('micromamba', ['--version']).status === 0 ? fromCondaForge() : fromNpm())
