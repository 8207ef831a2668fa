// The recipes of docs/logging.md.
import { createServer } from 'node:http'
import { createKey, getScope, logFields, scopeOf } from '@request-scope/core'
import { requestScope as forExpress } from '@request-scope/express'
import { requestScope as forFastify, genReqId } from '@request-scope/fastify'
import morgan from 'morgan'
import pino from 'pino'
import pinoHttp from 'pino-http'
import { describe, expect, it } from 'vitest'
import winston from 'winston'
import { logSink } from '../support/log-sink.js'
import { head, listen, start } from '../support/sockets.js'
import { targets, targetsOf } from '../support/targets.js'
import { aborted, allEnded, gate, turns } from '../support/waiting.js'

const tenant = createKey('tenant', { log: true })
const token = createKey('token')
const setup = (scope) => scope.set(tenant, `tenant of ${scope.id}`) ?? scope.set(token, 'secret')
const options = { trustHeader: true, setup }

const pipelined = async ({ open }) => {
  const client = await open(
    head('GET /', { 'x-request-id': 'a' }),
    head('GET /', { 'x-request-id': 'b', connection: 'close' }),
  )
  await client.closed.then(allEnded)
}
const summarise = (sink, field = 'msg') =>
  sink
    .records()
    .map((record) => [record.requestId, record[field], record.tenant].join('|'))
    .sort()

const createWinston = (stream) =>
  winston.createLogger({
    format: winston.format.combine(winston.format((info) => Object.assign(info, logFields()))(), winston.format.json()),
    transports: [new winston.transports.Stream({ stream })],
  })

describe.for(targets)('$name', (target) => {
  it.for([
    ['pino', (sink) => pino({ mixin: logFields }, sink), 'msg'],
    ['winston', createWinston, 'message'],
  ])('has the id on every line of %s, also after the end', async ([, createLogger, field]) => {
    const sink = logSink()
    const logger = createLogger(sink)
    const ended = gate()
    const handler = async () => {
      await turns()
      logger.info('during')
      ended.then(() => logger.info('after'))
      return 'ok'
    }
    await pipelined(await start(target, { options, handler }))
      .then(ended.open)
      .then(turns)
    expect(summarise(sink, field)).toEqual(['a|after|', 'a|during|tenant of a', 'b|after|', 'b|during|tenant of b'])
    expect(sink.lines.join()).not.toContain('secret')
  })
})

describe.for(targetsOf('express'))('$name', ({ framework: express }) => {
  const createPinoHttp = (sink) => pinoHttp({ mixin: logFields, genReqId: (req) => scopeOf(req)?.id }, sink)
  morgan.token('id', (req) => scopeOf(req)?.id)
  morgan.token('tenant', (req) => scopeOf(req)?.get(tenant))
  const createMorgan = (stream) => morgan('{"requestId":":id","tenant":":tenant","msg":":method"}', { stream })

  describe.for([
    ['pino-http', createPinoHttp, 'request completed', 'request aborted'],
    ['morgan', createMorgan, 'GET', 'GET'],
  ])('with %s', ([, createLogger, completed, cutOff]) => {
    describe.for(['before', 'after'])('mounted %s us', (place) => {
      async function serve(handler) {
        const sink = logSink()
        const both = [createLogger(sink), forExpress(options)]
        return {
          sink,
          ...(await listen(createServer(express().use(place === 'before' ? both : both.reverse(), handler)))),
        }
      }

      it('writes one completion line for each request', async () => {
        const app = await serve((_req, res) => turns().then(() => res.send('ok')))
        await pipelined(app)
        expect(summarise(app.sink)).toEqual([`a|${completed}|tenant of a`, `b|${completed}|tenant of b`])
      })

      it('writes one line after a hang-up', async () => {
        const arrived = gate()
        const { sink, open } = await serve(
          (_req, res) => arrived.open() ?? aborted(getScope().signal).then(() => res.end()),
        )
        const client = await open(head('GET /', { 'x-request-id': 'a' }))
        await arrived.then(client.hangUp).then(allEnded)
        expect(summarise(sink)).toEqual([`a|${cutOff}|tenant of a`])
      })
    })
  })

  it('gives pino-http the id for req.id', async () => {
    const sink = logSink()
    await pipelined(
      await listen(createServer(express().use(forExpress(options), createPinoHttp(sink), (_req, res) => res.end()))),
    )
    expect(sink.records().map(({ req }) => req.id)).toEqual(['a', 'b'])
  })
})

describe.for(targetsOf('fastify'))('$name', ({ framework: Fastify }) => {
  it.for([
    ['abc', /^abc$/],
    ['<b>', /^[\da-f-]{36}$/],
  ])('has one id in its own log and the scope, when %s comes in', async ([inbound, expected]) => {
    const stream = logSink()
    const app = Fastify({ logger: { mixin: logFields, stream }, genReqId: genReqId({ trustHeader: true }) })
    app.register(forFastify, { generateId: (request) => request.id, setup })
    await app.get('/', (request) => request.log.info('working') ?? getScope().id).ready()
    const { text: id } = await (await listen(app.server)).ask('/', { headers: { 'x-request-id': inbound } })
    await allEnded()
    expect(id).toMatch(expected)
    expect(stream.records().map(({ msg, reqId, requestId }) => [msg, reqId, requestId])).toEqual([
      ['incoming request', id, undefined],
      ['working', id, id],
      ['request completed', id, id],
    ])
  })
})
