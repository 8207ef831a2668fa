// A graceful shutdown of a service that has WebSockets and a BullMQ worker.
import type { Server } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import { drain } from '@request-scope/core'
import type { Worker } from 'bullmq'
import type { Pool } from 'pg'
import type { WebSocketServer } from 'ws'

/** On Fastify, `webSockets` is `app.websocketServer`. */
export function shutDownOnSigterm(server: Server, webSockets: WebSocketServer, worker: Worker, pool: Pool): void {
  process.once('SIGTERM', async () => {
    const workerClosed = worker.close() // starts no more jobs
    for (const socket of webSockets.clients) socket.close(1001)
    if ((await drain({ server, timeoutMs: 10_000 })) > 0) process.exit(1)
    for (const socket of webSockets.clients) socket.terminate()
    await Promise.all([workerClosed, drain({ timeoutMs: 1000 })]) // the scopes of those sockets
    await Promise.race([pool.end(), sleep(1000)]) // it would wait for a leaked connection
    process.exit(0)
  })
}
