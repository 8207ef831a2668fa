// The recipes of docs/logging.md.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { createServer } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createKey, getScope, logFields, scopeOf } from '@request-scope/core'
import { requestScope as forExpress } from '@request-scope/express'
import { requestScope as forFastify, genReqId } from '@request-scope/fastify'
import morgan from 'morgan'
import pino from 'pino'
import pinoHttp from 'pino-http'
import { describe, expect, it, onTestFinished } from 'vitest'
import winston from 'winston'
import { root } from '../support/commands.js'
import { logSink } from '../support/log-sink.js'
import { runSample } from '../support/samples.js'
import { head, listen, start } from '../support/sockets.js'
import { targets, targetsOf } from '../support/targets.js'
import { aborted, allEnded, gate, turns } from '../support/waiting.js'

const tenant = createKey('tenant', { log: true })
const token = createKey('token')
const setup = (scope) => {
  scope.set(tenant, `tenant of ${scope.id}`)
  scope.set(token, 'secret')
}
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

function createWinston(stream, transport = new winston.transports.Stream({ stream })) {
  const logger = winston.createLogger({ format: winston.format.json(), transports: [transport] })
  const write = logger.write.bind(logger)
  logger.write = (info) => write(Object.assign(info, logFields()))
  return logger
}

const createPinoHttp = (sink) => pinoHttp({ mixin: logFields, genReqId: (req) => scopeOf(req)?.id }, sink)
morgan.token('id', (req) => scopeOf(req)?.id)
morgan.token('tenant', (req) => scopeOf(req)?.get(tenant))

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

      it('writes one line after a disconnect', async () => {
        const arrived = gate()
        const { sink, open } = await serve((_req, res) => {
          arrived.open()
          return aborted(getScope().signal).then(() => res.end())
        })
        const client = await open(head('GET /', { 'x-request-id': 'a' }))
        await arrived.then(client.disconnect).then(allEnded)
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
    app.register(forFastify, { setup })
    await app
      .get('/', (request) => {
        request.log.info('working')
        return getScope().id
      })
      .ready()
    const { text: id } = await (await listen(app.server)).ask('/', { headers: { 'x-request-id': inbound } })
    await allEnded()
    expect(id).toMatch(expected)
    expect(stream.records().map(({ msg, reqId, requestId }) => [msg, reqId, requestId])).toEqual([
      ['incoming request', id, undefined],
      ['working', id, id],
      ['request completed', id, id],
    ])
  })

  it('reads an inbound deadline too, by the recipe in the docs', async () => {
    let app
    const create = (options) => {
      app = Fastify({ ...options, logger: false })
      return app
    }
    runSample('docs/logging.md', 'genReqId(', { Fastify: create, genReqId, logFields, requestScope: forFastify })
    app.get('/', async (request) => [request.id, getScope().id, getScope().remainingMs <= 60_000])
    const response = await app.inject({ url: '/', headers: { 'x-request-id': 'abc', 'x-timeout-ms': '60000' } })
    expect(response.json()).toEqual(['abc', 'abc', true])
  })
})

describe('the last line of a failed request', () => {
  const [{ framework: express }] = targetsOf('express').slice(-1)
  async function fail(app) {
    app.set('env', 'test').get('/', () => Promise.reject(new Error('no stock')))
    await (await listen(createServer(app))).ask('/').then(allEnded)
  }

  it('has the error, and one name, on a pino logger that has a name', async () => {
    const sink = logSink()
    const [, source] = /`onEnd: (.*?)`/.exec(readFileSync(join(root, 'docs/summary.md'), 'utf8'))
    const onEnd = new Function('logger', `return ${source}`)(pino({ name: 'shop' }, sink))
    await fail(express().use(forExpress({ onEnd })))
    expect(sink.records()).toMatchObject([{ name: 'shop', summary: { name: 'GET /' }, err: { message: 'no stock' } }])
  })

  it('has the error and the id in winston', async () => {
    const [sink, app] = [logSink(), express()]
    class Console extends winston.transports.Stream {
      constructor() {
        super({ stream: sink })
      }
    }
    const toSink = { createLogger: winston.createLogger, format: winston.format, transports: { Console } }
    runSample('docs/logging.md', 'winston', { app, logFields, requestScope: forExpress, winston: toSink })
    await fail(app)
    const [{ requestId, summary, err }] = sink.records()
    expect(err).toContain('Error: no stock')
    expect(summary).toMatchObject({ requestId, status: 500 })
  })
})

describe('under overlapping load, with a slow destination', () => {
  const [{ framework: express }, { framework: Fastify }] = ['express', 'fastify'].map((kind) => targetsOf(kind).at(-1))
  const onExpress = (...middleware) => createServer(express().use(forExpress(options), ...middleware))

  /** Logs twelve lines whose message is the id that was sent. */
  async function work(logger, { headers }) {
    for (let line = 0; line < 12; line++) await turns(1).then(() => logger.info(headers['x-request-id']))
    return 'ok'
  }
  const using = (logger) => async (req, res) => res.send(await work(logger ?? req.log, req))

  async function expectOwnIds(server, readRecords, count) {
    const { ask } = await listen(server)
    await Promise.all(Array.from({ length: 100 }, (_, id) => ask('/', { headers: { 'x-request-id': `${id}` } })))
    const own = () => readRecords().filter(({ msg, message = msg }) => /^\d+$/.test(message))
    await expect.poll(() => own().length, { timeout: 20_000 }).toBe(count)
    const isRight = ({ msg, message = msg, requestId, tenant }) =>
      requestId === message && tenant === `tenant of ${message}`
    expect(own().filter((record) => !isRight(record))).toEqual([])
  }

  async function onFastify(stream) {
    const app = Fastify({ logger: { mixin: logFields, stream }, genReqId: genReqId({ trustHeader: true }) })
    app.register(forFastify, { generateId: (request) => request.id, setup })
    return (await app.get('/', (request) => work(request.log, request)).ready()).server
  }

  const format = '{"requestId":":id","tenant":":tenant","msg":":req[x-request-id]"}'
  it.for([
    ['pino', (sink) => onExpress(using(pino({ mixin: logFields }, sink))), 1200],
    ['pino-http', (sink) => onExpress(createPinoHttp(sink), using()), 1200],
    ['Fastify', onFastify, 1200],
    ['morgan', (stream) => onExpress(morgan(format, { stream }), using({ info() {} })), 100],
  ])('%s has each line’s own id', async ([, serve, count]) => {
    const sink = logSink({ isSlow: true })
    await expectOwnIds(await serve(sink), sink.records, count)
  })

  it('a child of winston has each line’s own id in a file', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'request-scope-log-'))
    const filename = join(folder, 'log')
    const logger = createWinston(
      undefined,
      new winston.transports.File({ filename, options: { flags: 'a', highWaterMark: 1 } }),
    )
    onTestFinished(() => {
      logger.close()
      rmSync(folder, { recursive: true })
    })
    const read = () =>
      readFileSync(filename, 'utf8')
        .split('\n')
        .slice(0, -1)
        .map((line) => JSON.parse(line))
    await expectOwnIds(onExpress(using(logger.child({}))), read, 1200)
  })
})
