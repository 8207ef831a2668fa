import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { onTestFinished } from 'vitest'
import { freePort } from './free-port.js'

/** Runs a real MongoDB until the test is over, and returns its URL. */
export async function startMongodb(mongod) {
  const [port, folder] = [await freePort(), mkdtempSync(join(tmpdir(), 'request-scope-mongodb-'))]
  const server = spawn(mongod, ['--port', port, '--bind_ip', '127.0.0.1', '--nounixsocket', '--dbpath', folder])
  await once(server, 'spawn')
  const exited = once(server, 'exit')
  onTestFinished(async () => {
    server.kill('SIGKILL')
    await exited
    rmSync(folder, { recursive: true })
  })
  for await (const line of createInterface(server.stdout)) {
    if (!line.includes('Waiting for connections')) continue
    // It would block once its log had filled the pipe.
    setImmediate(() => server.stdout.resume())
    return `mongodb://127.0.0.1:${port}`
  }
  throw new Error('MongoDB did not start.')
}
