import { createKey, drain, logFields } from '@request-scope/core'
import { Redis } from 'ioredis'
import pino from 'pino'

export const tenant = createKey('tenant', { log: true, portable: true })

export const logger = pino({ mixin: logFields, base: undefined }, pino.destination({ sync: true }))

export function connectToRedis() {
  // BullMQ's workers need commands to wait for as long as Redis is away.
  return new Redis(process.env.REDIS_URL ?? 'redis://127.0.0.1:6379', { maxRetriesPerRequest: null })
}

/** On SIGTERM: take no more work, let the scopes finish, and only then close what they may still use. */
export function shutDownGracefully({ server, stopWorker, closeClients }) {
  process.once('SIGTERM', async () => {
    const stopped = stopWorker?.()
    const drained = drain({ server, timeoutMs: 10_000 })
    logger.info('stopped listening')
    const left = await drained
    if (left > 0) {
      logger.error({ left }, 'gave up waiting')
      process.exit(1)
    }
    await stopped
    await closeClients?.()
    logger.info('drained')
  })
}
