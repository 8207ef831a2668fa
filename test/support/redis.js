import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { tmpdir } from 'node:os'
import { createInterface } from 'node:readline'
import { onTestFinished } from 'vitest'
import { freePort } from './free-port.js'

/** Runs a real Redis until the test is over, and returns its URL. */
export async function startRedis() {
  const port = await freePort()
  const redis = spawn('redis-server', ['--port', port, '--bind', '127.0.0.1', '--save', ''], { cwd: tmpdir() })
  await once(redis, 'spawn')
  onTestFinished(() => {
    redis.kill()
    return once(redis, 'exit')
  })
  for await (const line of createInterface(redis.stdout))
    if (line.includes('Ready to accept')) return `redis://127.0.0.1:${port}`
  throw new Error('Redis did not start.')
}
