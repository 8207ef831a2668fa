import { execFile } from 'node:child_process'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('../..', import.meta.url))

/** Resolves with a command's output, or rejects with all that it printed. */
export function run(cwd, program, ...args) {
  // `npm run` and vitest describe this project in the environment, which would mislead a command in another.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(package|lifecycle|config_local)|VITEST|NODE_PATH)/.test(name),
    ),
  )
  return new Promise((resolve, reject) => {
    execFile(program, args, { cwd, env, maxBuffer: 1 << 26, timeout: 500_000 }, (error, stdout, stderr) => {
      if (error) reject(new Error(`${program} ${args.join(' ')} failed:\n${stdout}\n${stderr}`))
      else resolve(stdout)
    })
  })
}

/** Type-checks strictly, with the repository's own TypeScript. Resolves with the compiler's output, which is none. */
export function typeCheck(cwd, ...args) {
  const flags = ['--ignoreConfig', '--noEmit', '--strict', '--target', 'es2022', '--types', 'node']
  return run(cwd, process.execPath, join(root, 'node_modules/typescript/bin/tsc'), ...flags, ...args)
}
