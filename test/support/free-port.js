import { randomInt } from 'node:crypto'
import { once } from 'node:events'
import { createServer } from 'node:net'

// Below the ephemeral ports, so that the system cannot give one to another socket before its server has started.
// Each Vitest worker has a range of its own, and the global set-up has the first.
const PORTS_PER_WORKER = 100
const FIRST_PORT = 20_000 + (Number(process.env.VITEST_POOL_ID ?? 0) % 120) * PORTS_PER_WORKER

let next = randomInt(PORTS_PER_WORKER)

/** For servers that cannot be told to pick a port themselves. */
export async function freePort() {
  for (let tries = 0; tries < PORTS_PER_WORKER; tries++) {
    const port = FIRST_PORT + (next++ % PORTS_PER_WORKER)
    if (await isFree(port)) return port
  }
  throw new Error(`All the ${PORTS_PER_WORKER} ports from ${FIRST_PORT} are in use.`)
}

async function isFree(port) {
  const server = createServer().listen(port, '127.0.0.1')
  try {
    await once(server, 'listening')
  } catch (error) {
    if (error.code === 'EADDRINUSE') return false
    throw error
  }
  await once(server.close(), 'close')
  return true
}
