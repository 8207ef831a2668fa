// Installs the workspace with pnpm, unless the lockfile and the manifests are unchanged since the last install.
import { spawnSync } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { root, unlessUpToDate } from './up-to-date.js'

const packages = readdirSync(join(root, 'packages')).map((name) => `packages/${name}`)
const projects = ['.', 'test', 'test/support/prisma6', 'test/support/prisma8', 'bench', 'examples', ...packages]
const inputs = ['pnpm-lock.yaml', 'pnpm-workspace.yaml', ...projects.map((folder) => `${folder}/package.json`)]
const outputs = projects.map((folder) => `${folder}/node_modules`)

await unlessUpToDate({ name: 'install', inputs, outputs }, () => {
  const command = 'npx -y pnpm@12.30.1 install --frozen-lockfile --ignore-scripts=false'
  const { status } = spawnSync(command, { cwd: root, shell: true, stdio: 'inherit' })
  if (status !== 0) process.exit(1)
})
