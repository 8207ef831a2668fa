// Only the gateway can reach it, so it trusts the id that it is sent. It queues a job for each order.
import { exportScope, genReqId, requestScope } from '@request-scope/fastify'
import { Queue } from 'bullmq'
import Fastify from 'fastify'
import { connectToRedis, logger, shutDownGracefully, tenant } from './common.js'

const connection = connectToRedis()
const queue = new Queue('orders', { connection })
const app = Fastify({ loggerInstance: logger, genReqId: genReqId({ trustHeader: true }) })

app.register(requestScope, {
  generateId: (request) => request.id,
  setup: (scope, request) => scope.set(tenant, request.headers['x-tenant'] ?? 'guest'),
})

app.post('/orders', async (request, reply) => {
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
  stopListening: () => app.close(),
  closeClients: () => queue.close().then(() => connection.quit()),
})
