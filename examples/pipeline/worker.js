// Runs each job with the id and the tenant of the request that queued it.
import { setTimeout as sleep } from 'node:timers/promises'
import { getScope, runInScope } from '@request-scope/core'
import { Worker } from 'bullmq'
import { connectToRedis, logger, shutDownGracefully } from './common.js'

async function ship({ data, attemptsMade }) {
  // A job has no deadline unless it is given one, so this may take longer than its request was allowed.
  await sleep(Number(data.order?.shipMs ?? 20), undefined, { signal: getScope().signal })
  // Send { "flaky": true } as the order to see a retry.
  if (data.order?.flaky && attemptsMade === 0) {
    logger.warn('shipping failed')
    throw new Error('The carrier did not answer.')
  }
  logger.info({ attempt: attemptsMade + 1 }, 'order shipped')
}

const connection = connectToRedis()
const worker = new Worker('orders', (job) => runInScope(() => ship(job), { name: job.name, from: job.data.scope }), {
  connection,
  concurrency: 10,
})

await worker.waitUntilReady()
logger.info('Ready for jobs')

shutDownGracefully({ stopWorker: () => worker.close(), closeClients: () => connection.quit() })
