// Runs the same apps under real tracers with and without the adapter, and compares the traces.
import { createServer } from 'node:http'
import { buffer } from 'node:stream/consumers'
import { decode } from '@msgpack/msgpack'
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import '../support/built.js'
import { run } from '../support/commands.js'
import { startMariadb } from '../support/mysql-servers.js'
import { startPgbouncer } from '../support/pgbouncer.js'
import { startPgpool, startReplicated } from '../support/pgpool.js'
import { createDatabase } from '../support/postgres.js'
import { newerServers, startPostgres } from '../support/postgres-server.js'
import { listen } from '../support/sockets.js'

const TRACERS = ['datadog', 'sentry', 'opentelemetry']
const OUR_MIDDLEWARE = /requestScope|@request-scope\/fastify - onRequest/i
/** Fastify adds every plugin that it has loaded to the name of the instance. */
const IN_PLUGIN_CHAIN = ' -> @request-scope/fastify'

async function startDatadogAgent(spans) {
  const agent = createServer(async (req, res) => {
    const body = await buffer(req)
    const received = req.url.endsWith('/traces') ? decode(body, { useBigInt64: true }).flat() : []
    for (const { span_id, parent_id, name, resource, meta } of received) {
      const [route, error] = [meta['http.route'], meta['error.message']]
      spans.push({ id: `${span_id}`, parent: `${parent_id}`, name: `${name} ${resource}`, route, error })
    }
    res.end('{}')
  })
  return (await listen(agent)).url
}

/** One line for each span, with the names of its ancestors. Our own middleware's span is left out. */
function describeSpans(spans) {
  const byId = new Map(spans.map((span) => [span.id, span]))
  const isOurs = ({ name }) => OUR_MIDDLEWARE.test(name)
  const lineage = (span) =>
    span ? [...lineage(byId.get(span.parent)), ...(isOurs(span) ? [] : [span.name.replace(IN_PLUGIN_CHAIN, '')])] : []
  const others = spans.filter((span) => !isOurs(span))
  return others.map((span) => `${lineage(span).join(' > ')} | ${span.route ?? ''} | ${span.error ?? ''}`).sort()
}

async function trace(...args) {
  const received = []
  const agentUrl = await startDatadogAgent(received)
  const output = await run(import.meta.dirname, process.execPath, 'fixtures/traced-app.cjs', ...args, agentUrl)
  const { responses, live, spans } = JSON.parse(output)
  return { responses, live, spans: describeSpans([...spans, ...received]) }
}

describe.for(TRACERS)('%s', (tracer) => {
  it.for([
    ['express', 'express4'],
    ['express', 'express51'],
    ['express', 'express'],
    ['koa', 'koa2'],
    ['koa', 'koa'],
    ['fastify', 'fastify'],
  ])('sees the same routes, spans and errors on %s, installed as %s', async ([kind, installedName]) => {
    const [without, tracerFirst, adapterFirst] = await Promise.all(
      ['no adapter', 'tracer first', 'adapter first'].map((order) => trace(tracer, kind, installedName, order)),
    )
    expect(without.spans.join('\n')).toContain('/users/:id')
    expect(without.spans.length).toBeGreaterThanOrEqual(without.responses.length)
    expect(tracerFirst, 'tracer first').toEqual(without)
    expect(adapterFirst, 'adapter first').toEqual(without)
  })
})

describe('beside an intercepted pool', () => {
  const urls = {}
  beforeAll(async () => {
    const server = await startMariadb()
    Object.assign(urls, { pg: await createDatabase(), mysql2: server.url })
    return server.stop
  })

  async function traceQueries(tracer, library, mode, url) {
    const received = []
    const args = [tracer, library, mode, url, await startDatadogAgent(received)]
    const output = await run(import.meta.dirname, process.execPath, 'fixtures/traced-queries.cjs', ...args)
    const spans = [...JSON.parse(output), ...received].map((span) => ({ ...span, name: span.sql ?? span.name }))
    const queries = describeSpans(spans).filter((line) => / as (?:ada|bob)_/i.test(line))
    expect(queries).toHaveLength(30)
    if (mode === 'settings') expect(JSON.stringify(spans)).not.toContain('set_config')
    // With or without us, OpenTelemetry loses the parent of a query that waits in the queue of a mysql2 pool.
    return tracer === 'opentelemetry' && library === 'mysql2'
      ? queries.filter((line) => !line.includes('_pool_'))
      : queries
  }

  async function compareQueries(tracer, library, url) {
    const modes = ['with', 'sandbox', ...(library === 'pg' ? ['settings'] : [])]
    const [without, ...others] = await Promise.all(
      ['without', ...modes].map((mode) => traceQueries(tracer, library, mode, url)),
    )
    for (const [index, mode] of modes.entries()) expect(others[index], mode).toEqual(without)
  }

  describe.for(TRACERS)('%s', (tracer) => {
    it.for(['pg', 'mysql2'])('gives each query of %s the parent span that it had', (library) =>
      compareQueries(tracer, library, urls[library]),
    )
  })

  async function compareAllTracers(url, stop) {
    onTestFinished(stop)
    for (const tracer of TRACERS) await compareQueries(tracer, 'pg', url)
  }

  it.for(newerServers)('has the same parent spans on PostgreSQL $version', async ({ programs }) => {
    const server = await startPostgres(programs)
    await compareAllTracers(`${server.url}/postgres`, server.stop)
  })

  it('has the same parent spans behind PgBouncer', async () => {
    const bouncer = await startPgbouncer(urls.pg)
    await compareAllTracers(bouncer.url, bouncer.stop)
  })

  it('has the same parent spans behind Pgpool-II', async () => {
    const servers = await startReplicated()
    onTestFinished(servers.stop)
    const pgpool = await startPgpool(servers)
    await compareAllTracers(pgpool.url, pgpool.stop)
  })
})

it.for(['sentry', 'opentelemetry'])('%s traces outgoing calls as before beside interceptHttp', async (tracer) => {
  const { url } = await listen(createServer((req, res) => res.end(JSON.stringify(Object.keys(req.headers).sort()))))
  const call = async (order) =>
    JSON.parse(await run(import.meta.dirname, process.execPath, 'fixtures/traced-calls.cjs', tracer, order, url))
  const [without, before, after] = await Promise.all(['without', 'before', 'after'].map(call))
  expect(without.spans).toHaveLength(3)
  for (const names of without.headers) expect(names).toContain(tracer === 'sentry' ? 'sentry-trace' : 'traceparent')
  const expected = {
    spans: without.spans,
    headers: without.headers.map((names) => [...names, 'x-request-id']),
    count: 2,
  }
  expect([before, after]).toEqual([expected, expected])
})
