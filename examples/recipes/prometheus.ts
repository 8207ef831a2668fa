// Prometheus histograms of each route's time, and of the time that it spends in queries and other calls.
import { createServer } from 'node:http'
import type { Summary } from '@request-scope/core'
import { Histogram, register } from 'prom-client'

const requestSeconds = new Histogram({
  name: 'http_request_duration_seconds',
  help: 'Time until the response was over',
  labelNames: ['method', 'route', 'status', 'outcome'],
})
const callSeconds = new Histogram({
  name: 'http_request_calls_seconds',
  help: 'Time that a request spent in calls of one kind',
  labelNames: ['route', 'kind'],
})

/** Give it to the adapter. */
export function onEnd({ method, route = 'unmatched', status, outcome, responseMs, durationMs, calls }: Summary) {
  requestSeconds.observe({ method, route, status: status ?? 'none', outcome }, (responseMs ?? durationMs) / 1000)
  for (const [kind, { ms }] of Object.entries(calls)) callSeconds.observe({ route, kind }, ms / 1000)
}

/** Listen on a private port: `metricsServer.listen(9464, '127.0.0.1')`. */
export const metricsServer = createServer(async (_req, res) => {
  res.setHeader('content-type', register.contentType).end(await register.metrics())
})
