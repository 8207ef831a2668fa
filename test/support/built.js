// Import this in a test file that starts a process or calls `require`, since those load the built packages and not the
// source. It builds the packages that have changed.
import { createHash } from 'node:crypto'
import { once } from 'node:events'
import { createServer } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import { root, run } from './commands.js'

/** Test files run in parallel. A port serves as their lock, because it is freed even if its owner is killed. */
async function lock() {
  const port = 20_000 + (createHash('sha256').update(root).digest().readUInt16BE() % 10_000)
  for (let attempt = 0; attempt < 1200; attempt++) {
    const server = createServer().listen(port, '127.0.0.1')
    try {
      await once(server, 'listening')
      return server
    } catch (error) {
      if (error.code !== 'EADDRINUSE') throw error
      await sleep(50)
    }
  }
  throw new Error(`Port ${port}, which serializes the tests' builds, has been in use for a minute.`)
}

const held = await lock()
await run(root, process.execPath, 'scripts/build.js').finally(() => held.close())
