// Only the gateway can reach it, so it trusts the id and the time limit that it is sent. It queues a job for each order.
import { setTimeout as sleep } from 'node:timers/promises'
import { exportScope, genReqId, getScope, requestScope } from '@request-scope/fastify'
import { Queue } from 'bullmq'
import Fastify from 'fastify'
import { connectToRedis, logger, shutDownGracefully, tenant } from './common.js'

const connection = connectToRedis()
const queue = new Queue('orders', { connection })
const app = Fastify({ loggerInstance: logger, genReqId: genReqId({ trustHeader: true }) })

app.register(requestScope, {
  generateId: (request) => request.id,
  trustHeader: true,
  timeoutHeader: 'x-timeout-ms',
  setup: (scope, request) => scope.set(tenant, request.headers['x-tenant'] ?? 'guest'),
})

app.post('/orders', async (request, reply) => {
  const { signal, remainingMs } = getScope()
  try {
    // Send { "checkMs": 60000 } as the order to see the time run out.
    await sleep(Number(request.body?.checkMs ?? 0), undefined, { signal })
  } catch {
    request.log.warn({ limitMs: remainingMs }, 'stock check stopped')
    return reply.code(504).send({ error: 'The time is up.' })
  }
  const data = { order: request.body, scope: exportScope() }
  const job = await queue.add('ship', data, { attempts: 3, removeOnComplete: true })
  request.log.info('job queued')
  return reply.code(202).send({ job: job.id })
})

await app.listen({
  port: Number(process.env.PORT ?? 3001),
  host: '127.0.0.1',
  listenTextResolver: (url) => `Ready at ${url}`,
})

shutDownGracefully({
  server: app.server,
  async closeClients() {
    await app.close()
    await queue.close()
    await connection.quit()
  },
})
