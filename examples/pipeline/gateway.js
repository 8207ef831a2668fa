// Faces the public, so it makes its own ids. It passes each order on to the service.
import { setTimeout as sleep } from 'node:timers/promises'
import { getScope, requestScope } from '@request-scope/express'
import { interceptHttp } from '@request-scope/outgoing'
import express from 'express'
import { logger, shutDownGracefully, tenant } from './common.js'

const serviceUrl = process.env.SERVICE_URL ?? 'http://127.0.0.1:3001'
const app = express()

// Calls to the service, and to no other origin, carry the id, the time that is left, and the tenant.
interceptHttp({ propagateTo: [serviceUrl], headers: (scope) => ({ 'x-tenant': scope.get(tenant) }) })

app.use(
  requestScope({
    timeoutMs: Number(process.env.TIMEOUT_MS ?? 5000),
    timeoutHeader: 'x-timeout-ms',
    setup: (scope, req) => scope.set(tenant, req.get('x-tenant') ?? 'guest'),
  }),
  express.json(),
)

app.post('/orders', async (req, res) => {
  logger.info('order received')
  const response = await fetch(`${serviceUrl}/orders`, {
    method: 'POST',
    signal: getScope().signal,
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(req.body ?? {}),
  })
  getScope().waitUntil(writeAuditRecord())
  res.status(response.status).json(await response.json())
})

app.use((error, _req, res, next) =>
  getScope().remainingMs === 0 && !res.headersSent ? res.status(504).json({ error: 'The time is up.' }) : next(error),
)

async function writeAuditRecord() {
  await sleep(500)
  logger.info('audit record written')
}

const server = app.listen(process.env.PORT ?? 3000, '127.0.0.1', (error) => {
  if (error) throw error
  logger.info(`Ready at http://127.0.0.1:${server.address().port}`)
})

shutDownGracefully({ server })
