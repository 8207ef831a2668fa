// Lets a step be skipped when its input files are as they were the last time that it succeeded.
import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('..', import.meta.url))

/** Calls `run` unless all `outputs` exist and no file in `inputs` has changed. Paths are relative to the root. */
export async function unlessUpToDate({ name, inputs, outputs }, run) {
  const hash = createHash('sha256')
  for (const path of inputs) hash.update(`${path}\0`).update(readFileSync(join(root, path)))
  const digest = hash.digest('hex')
  const folder = join(root, 'node_modules/.cache/up-to-date')
  const stamp = join(folder, name)
  const hasOutputs = outputs.every((path) => existsSync(join(root, path)))
  if (hasOutputs && existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return

  rmSync(stamp, { force: true })
  await run()
  mkdirSync(folder, { recursive: true })
  writeFileSync(stamp, digest)
}
