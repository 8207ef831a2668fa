import { once } from 'node:events'
import { createRequire } from 'node:module'
import { context, trace } from '@opentelemetry/api'
import { HttpInstrumentation } from '@opentelemetry/instrumentation-http'
import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-node'
import { tryGetScope } from '@request-scope/core'
import { describe, expect, it } from 'vitest'
import { marking, paths, whose } from '../support/probe.js'
import { head, start } from '../support/sockets.js'
import { targets } from '../support/targets.js'
import { allEnded, gate, turns } from '../support/waiting.js'

const exporter = new InMemorySpanExporter()
const withId = {
  onStart: (span) => span.setAttribute('request.id', tryGetScope()?.id),
  onEnd() {},
  forceFlush: async () => {},
  shutdown: async () => {},
}
const provider = new NodeTracerProvider({ spanProcessors: [withId, new SimpleSpanProcessor(exporter)] })
provider.register()
new HttpInstrumentation().setTracerProvider(provider)
// The instrumentation takes hold when the module is required.
createRequire(import.meta.url)('http')

const traceIds = { '/a': 'a'.repeat(32), '/b': 'b'.repeat(32) }
const both = () => `${whose()} ${trace.getActiveSpan()?.spanContext().traceId}`

/** Wraps `emit` again, as a library that is mounted after us would. */
function wrapEmit({ req, res }) {
  for (const emitter of [req, res]) {
    const { emit } = emitter
    emitter.emit = context.bind(context.active(), (...args) => emit.apply(emitter, args))
  }
}

describe.for(targets)('$name under OpenTelemetry', (target) => {
  it('has the id on the request’s span and on those within it', async () => {
    exporter.reset()
    const options = {
      generateId: ({ url }) => url,
      setup: (scope) => trace.getActiveSpan()?.setAttribute('request.id', scope.id),
    }
    const handler = ({ req }) =>
      turns().then(() => {
        trace.getTracer('test').startSpan(req.url).end()
        return 'ok'
      })
    const { ask } = await start(target, { options, handler })
    await Promise.all(paths.map((path) => ask(path))).then(allEnded)
    const spans = exporter.getFinishedSpans()
    const idOf = (span) => span.attributes['request.id']
    const parentOf = (span) => spans.find((other) => other.spanContext().spanId === span.parentSpanContext.spanId)
    const own = paths.map((path) => spans.find(({ name }) => name === path))
    expect([own.map(idOf), own.map(parentOf).map(idOf)]).toEqual([paths, paths])
  })

  it.for([
    ['its HTTP instrumentation alone', {}],
    ['another wrapper of emit before us', { before: [wrapEmit] }],
    ['another wrapper of emit after us', { after: [wrapEmit] }],
  ])('has both contexts right with %s', async ([, spec]) => {
    const seen = { '/a': [], '/b': [] }
    const listening = { '/a': gate(), '/b': gate() }
    const { open } = await start(target, {
      ...spec,
      options: marking,
      async handler({ req, res }) {
        const note = () => seen[req.url].push(both())
        res.on('finish', note)
        listening[req.url].open()
        await once(req.on('data', note), 'end')
        note()
        return 'done'
      },
    })
    const send = async (path) => {
      const traceparent = `00-${traceIds[path]}-${'1'.repeat(16)}-01`
      const client = await open(
        head(`POST ${path}`, { traceparent, 'content-type': 'text/x-unread', 'content-length': 1 }),
      )
      await Promise.all(Object.values(listening)).then(() => turns())
      client.send('x')
      await client.until('done')
    }
    await Promise.all(['/a', '/b'].map(send)).then(allEnded)
    for (const path of ['/a', '/b']) expect(seen[path]).toEqual(Array(3).fill(`${path} ${traceIds[path]}`))
  })
})
