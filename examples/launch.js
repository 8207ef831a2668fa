import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createInterface } from 'node:readline'
import { fileURLToPath } from 'node:url'

/** Starts an example in a process of its own, on a free port, and resolves when it prints that it is ready. */
export async function launch(file, env = {}) {
  const child = spawn(process.execPath, [fileURLToPath(new URL(file, import.meta.url))], {
    env: { ...process.env, PORT: '0', ...env },
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  const kill = () => child.kill('SIGKILL')
  process.once('exit', kill)
  const exited = once(child, 'close').finally(() => process.off('exit', kill))
  const lines = []
  const output = createInterface(child.stdout).on('line', (line) => lines.push(line))

  /** The first line of output that has `text` in it, now or later. */
  async function lineWith(text) {
    for (;;) {
      const line = lines.find((line) => line.includes(text))
      if (line) return line
      const printed = once(output, 'line', { signal: AbortSignal.timeout(30_000) })
      if (await Promise.race([printed.then(() => false), exited]))
        throw new Error(`${file} ended without printing "${text}".`)
    }
  }

  function stop() {
    child.kill('SIGTERM')
    return exited
  }

  const [url] = (await lineWith('Ready')).match(/http:[\w/.:]+/) ?? []
  return { url, lines, lineWith, stop }
}
