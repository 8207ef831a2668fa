import dns from 'node:dns'
import { once } from 'node:events'
import { Agent } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import { Controller, Get, Injectable, Scope as Lifetime, Res, Sse } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import { Transport } from '@nestjs/microservices'
import { FastifyAdapter } from '@nestjs/platform-fastify'
import { WsAdapter } from '@nestjs/platform-ws'
import { ScheduleModule } from '@nestjs/schedule'
import { TerminusModule } from '@nestjs/terminus'
import { WebSocketGateway } from '@nestjs/websockets'
import { activeScopes, getScope, purge, RequestScopeModule, runInScope } from '@request-scope/nestjs'
import { createTransactional } from '@request-scope/transaction'
import { fromEvent, NEVER, of, Subject, startWith, takeUntil } from 'rxjs'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import WebSocket from 'ws'
import { createModule, decorate, platforms, runNestSample, startApp } from '../support/nest.js'
import { head } from '../support/sockets.js'
import { aborted, allEnded, gate, watchWarnings } from '../support/waiting.js'

vi.setConfig({ testTimeout: 20_000 })
/** A close that waits for the wrong thing hangs its test. */
const drainTimeoutMs = 600_000
const TIME_TO_GO_WRONG_MS = 50
const untilShutdown = await runNestSample('untilShutdown', { getScope, fromEvent, of, takeUntil }, 'untilShutdown')

/** An app whose database is destroyed, and whose streams are ended, by `onModuleDestroy`. */
async function start(platform, { hasModule = true, imports = [], providers = [], options, handle, ...rest } = {}) {
  const { scope = Lifetime.DEFAULT, endsStreams = true } = rest
  const state = { events: [], isDestroyed: false }
  const destroyed = new Subject()
  class Database {
    onModuleDestroy() {
      state.events.push('onModuleDestroy')
      state.isDestroyed = true
      if (endsStreams) destroyed.next()
    }
    onApplicationShutdown() {
      state.events.push('onApplicationShutdown')
    }
  }
  class Routes {
    constructor(database) {
      state.database = database
    }
    async work() {
      await handle?.()
      return state.isDestroyed ? 'destroyed' : 'alive'
    }
    events() {
      return NEVER.pipe(startWith({ data: 'open' }), takeUntil(destroyed))
    }
    watching() {
      return NEVER.pipe(startWith({ data: 'open' }), untilShutdown())
    }
    byHand(response) {
      const res = response.raw ?? response
      res.writeHead(200, { 'Content-Type': 'text/event-stream' }).write('data: open\n\n')
    }
  }
  Res()(Routes.prototype, 'byHand', 0)
  const routes = { work: [Get()], events: [Sse('events')], watching: [Sse('watching')], byHand: [Get('by-hand')] }
  const root = createModule({
    imports: [...(hasModule ? [RequestScopeModule.forRoot({ drainTimeoutMs, ...options })] : []), ...imports],
    controllers: [decorate(Routes, [Controller()], routes, [Database])],
    providers: [decorate(Database, [Injectable({ scope })]), ...providers],
  })
  const started = await startApp(platform, root, rest)
  async function openStream(path = '/events') {
    const client = await started.open(head(`GET ${path}`))
    await client.until('data: open')
    return client
  }
  return { ...started, state, openStream }
}

const hook = (name, fn) => ({ provide: Symbol(name), useValue: { [name]: fn } })

/** Clients that ask again at once, until the server is gone. Resolves with what they were told. */
async function keepBusy(ask) {
  const agent = new Agent({ keepAlive: true })
  const answers = []
  async function client() {
    for (let count = 0; count < 5000; count++) {
      const answer = await ask('/', { agent }).catch((error) => ({ error }))
      answers.push(answer.error?.code ?? (answer.status === 200 ? answer.text : answer.status))
      if (answer.error) return
    }
  }
  await Promise.all(Array.from({ length: 4 }, client))
  agent.destroy()
  return answers
}

const waysToClose = [
  ['onModuleDestroy', () => ({})],
  ['a transient provider', () => ({ scope: Lifetime.TRANSIENT })],
  ['ScheduleModule', () => ({ imports: [ScheduleModule.forRoot()] })],
  ['forceCloseConnections', () => ({ appOptions: { forceCloseConnections: true } })],
  ['beforeApplicationShutdown', () => ({ providers: [hook('beforeApplicationShutdown', () => {})] }), [503]],
  ['Terminus', () => ({ imports: [TerminusModule.forRoot({ logger: false })] }), [503]],
]

describe.for(platforms)('on $name', (platform) => {
  describe.for(waysToClose)('with %s', ([, configure, refusals = []]) => {
    it('calls the same hooks as without the module, and does not wait for the stream that they end', async () => {
      async function close(hasModule) {
        const { app, state, openStream } = await start(platform, { hasModule, ...configure() })
        const stream = await openStream()
        stream.until('\r\n0\r\n').then(stream.disconnect, () => {})
        await app.close()
        return [...state.events]
      }
      expect(await close(true)).toEqual(await close(false))
      await allEnded()
    })

    it('finishes a running request, which meets a destroyed provider or is reset without the module', async () => {
      async function close(hasModule) {
        const [arrived, proceed] = [gate(), gate()]
        const handle = () => arrived.open() ?? proceed
        const { app, ask } = await start(platform, { hasModule, handle, ...configure() })
        const answer = ask().then(
          ({ text }) => text,
          ({ code }) => code,
        )
        await arrived
        await Promise.all([app.close(), sleep(TIME_TO_GO_WRONG_MS).then(proceed.open)])
        return answer
      }
      expect(await close(false)).toMatch(/destroyed|ECONNRESET/)
      expect(await close(true)).toBe('alive')
    })

    it('closes under keep-alive load, and no request meets a destroyed provider', async () => {
      const busy = gate()
      let count = 0
      function handle() {
        if (++count !== 10) return sleep(2 + (count % 7))
        busy.open()
        return sleep(TIME_TO_GO_WRONG_MS)
      }
      const { app, ask } = await start(platform, { handle, ...configure() })
      const answers = keepBusy(ask)
      await busy.then(() => app.close())
      // The kernel resets a connection that was still in the listen queue.
      const allowed = ['alive', 'ECONNREFUSED', 'ECONNRESET', ...refusals]
      expect((await answers).filter((answer) => !allowed.includes(answer))).toEqual([])
      expect((await answers).filter((answer) => answer === 'alive')).toHaveLength(count)
    })
  })

  it.for([true, false])("serves every request during Terminus's grace period (module: %s)", async (hasModule) => {
    const [busy, graceIsOver] = [gate(), gate()]
    const imports = [TerminusModule.forRoot({ logger: false, gracefulShutdownTimeoutMs: 300 })]
    const { app, ask, state } = await start(platform, { hasModule, imports, handle: () => sleep(5).then(busy.open) })
    let servedAfterDestroy = 0
    async function client() {
      while (servedAfterDestroy < 4) {
        expect((await ask()).status).toBe(200)
        if (state.isDestroyed) servedAfterDestroy++
      }
    }
    const closed = busy.then(() => app.close('SIGTERM')).then(() => graceIsOver.open(servedAfterDestroy))
    await Promise.all([client(), client(), closed])
    expect(await graceIsOver).toBeGreaterThanOrEqual(4)
  })

  it('serves a request that is in an async setup when the close begins', async () => {
    const [arrived, proceed] = [gate(), gate()]
    const { app, ask } = await start(platform, {
      providers: [hook('beforeApplicationShutdown', () => {})],
      options: { setup: () => arrived.open() ?? proceed },
    })
    const response = ask()
    await arrived
    await Promise.all([app.close(), sleep(TIME_TO_GO_WRONG_MS).then(proceed.open)])
    expect((await response).text).toBe('alive')
  })

  it('lets onModuleDestroy call its own server, if that goes on serving', async () => {
    const answered = gate()
    const providers = [
      hook('beforeApplicationShutdown', () => {}),
      hook('onModuleDestroy', () => ask().then(answered.open, answered.open)),
    ]
    const { app, ask } = await start(platform, { providers })
    await app.close()
    expect(await answered).toMatchObject({ status: 200 })
  })

  it('leaves an @Sse stream to forceCloseConnections, and logs it before onApplicationShutdown', async () => {
    const { app, state, openStream } = await start(platform, {
      endsStreams: false,
      appOptions: { forceCloseConnections: true },
      options: { onEnd: () => state.events.push('logged') },
    })
    const stream = await openStream()
    await Promise.all([app.close(), stream.closed])
    expect(state.events).toEqual(['onModuleDestroy', 'logged', 'onApplicationShutdown'])
  })

  it('does not wait for a stream that is written by hand and never ended', async () => {
    const warnings = watchWarnings()
    const { app, openStream } = await start(platform, { appOptions: { forceCloseConnections: true } })
    const stream = await openStream('/by-hand')
    await Promise.all([app.close(), stream.closed])
    expect(warnings).toEqual([])
    purge(0)
  })

  it('does not wait for a WebSocket, which Nest closes', async () => {
    const { app, url } = await start(platform, {
      providers: [decorate(class Chat {}, [WebSocketGateway()])],
      prepare: (each) => each.useWebSocketAdapter(new WsAdapter(each)),
    })
    const socket = new WebSocket(url.replace('http', 'ws'))
    await once(socket, 'open')
    await Promise.all([app.close(), once(socket, 'close')])
    expect(socket.readyState).toBe(WebSocket.CLOSED)
  })

  it.for(waysToClose)('ends a stream by shutdownSignal ahead of the hooks, with %s', async ([, configure]) => {
    const { app, state, openStream } = await start(platform, {
      ...configure(),
      endsStreams: false,
      options: { onEnd: ({ outcome }) => state.events.push(outcome) },
    })
    const stream = await openStream('/watching')
    await Promise.all([app.close(), stream.until('\r\n0\r\n').then(stream.disconnect)])
    expect(state.events).toEqual(['completed', 'onModuleDestroy', 'onApplicationShutdown'])
  })

  it('ends a stream that opens after the close began', async () => {
    const providers = [hook('beforeApplicationShutdown', () => ask('/watching'))]
    const { app, ask, state } = await start(platform, {
      providers,
      endsStreams: false,
      options: { onEnd: ({ outcome }) => state.events.push(outcome) },
    })
    await app.close()
    expect(state.events).toEqual(['onModuleDestroy', 'completed', 'onApplicationShutdown'])
  })

  it('is not closed by a provider that calls its own hook, at start-up or later', async () => {
    const [arrived, proceed] = [gate(), gate()]
    const reconnecting = {
      onModuleDestroy() {},
      onApplicationBootstrap: () => reconnecting.onModuleDestroy(),
    }
    const { app, ask } = await start(platform, {
      providers: [{ provide: 'client', useValue: reconnecting }],
      handle: () => arrived.open(getScope().shutdownSignal) ?? proceed,
    })
    const answer = ask()
    const signal = await arrived
    expect(reconnecting.onModuleDestroy()).toBeUndefined()
    expect([app.getHttpServer().listening, signal.aborted]).toEqual([true, false])
    await Promise.all([app.close(), sleep(TIME_TO_GO_WRONG_MS).then(proceed.open)])
    expect((await answer).text).toBe('alive')
  })

  it('takes cancelOnDisconnect, which stops the work of a client that has gone', async () => {
    const [began, failed] = [gate(), gate()]
    const db = createTransactional({}, (client, work) => work(client), { intercept: false })
    const handle = () => db.transaction(() => began.open() ?? failed).catch(failed.open)
    const { open } = await start(platform, { handle, options: { cancelOnDisconnect: true } })
    const client = await open(head())
    await began.then(client.disconnect)
    expect(await failed).toMatchObject({ name: 'AbortError' })
    await allEnded()
  })

  it('waits in each of two calls of close()', async () => {
    const [arrived, proceed] = [gate(), gate()]
    const { app, ask } = await start(platform, { handle: () => arrived.open() ?? proceed })
    const answer = ask()
    await arrived
    await Promise.all([app.close(), app.close(), sleep(TIME_TO_GO_WRONG_MS).then(proceed.open)])
    expect((await answer).text).toBe('alive')
  })

  it('finishes the request whose handler has started the close', async () => {
    let closed
    function handle() {
      closed = app.close()
      return sleep(TIME_TO_GO_WRONG_MS)
    }
    const { app, ask } = await start(platform, { handle })
    expect((await ask()).text).toBe('alive')
    await closed
  })

  describe('with a microservice', () => {
    async function startHybrid(options) {
      let microservice
      async function prepare(app) {
        microservice = app.connectMicroservice({ transport: Transport.TCP, options: { host: '127.0.0.1', port: 0 } })
        await app.startAllMicroservices()
      }
      return { ...(await start(platform, { prepare, ...options })), microservice }
    }

    it.for([false, true])('goes on serving when that alone is closed (module: %s)', async (hasModule) => {
      const { ask, microservice } = await startHybrid({ hasModule })
      await microservice.close()
      expect((await ask()).status).toBe(200)
    })

    it('finishes a running request when both are closed at once', async () => {
      const [arrived, proceed] = [gate(), gate()]
      const { app, ask, microservice } = await startHybrid({ handle: () => arrived.open() ?? proceed })
      const answer = ask()
      await arrived
      await Promise.all([microservice.close(), app.close(), sleep(TIME_TO_GO_WRONG_MS).then(proceed.open)])
      expect((await answer).text).toBe('alive')
    })
  })

  it('leaves another app serving, and does not wait for its stream', async () => {
    const [closing, other] = [await start(platform), await start(platform)]
    const stream = await other.openStream()
    await closing.app.close()
    expect((await other.ask()).text).toBe('alive')
    stream.disconnect()
    await allEnded()
  })
})

describe('an app with no server', () => {
  async function create(providers = []) {
    const root = createModule({ imports: [RequestScopeModule.forRoot({ drainTimeoutMs })], providers })
    return NestFactory.createApplicationContext(root, { logger: false, abortOnError: false })
  }
  const isShuttingDown = () => runInScope((scope) => scope.shutdownSignal.aborted)

  it('waits for a running job, and not for a later one that a hook stops', async () => {
    const [stopped, events] = [gate(), []]
    const app = await create([
      hook('onModuleDestroy', () => events.push('destroyed')),
      hook('onApplicationShutdown', stopped.open),
    ])
    let later
    const running = runInScope(async (scope) => {
      await aborted(scope.shutdownSignal)
      later = runInScope(() => stopped)
      await sleep(TIME_TO_GO_WRONG_MS)
      events.push('job done')
    })
    await app.close()
    await Promise.all([running, later])
    expect(events).toEqual(['job done', 'destroyed'])
  })

  it('does not wait for the job that closes it', async () => {
    const app = await create()
    await runInScope(() => app.close())
    expect(activeScopes()).toEqual([])
  })

  it('aborts the shutdownSignal of new scopes until it has closed', async () => {
    const seen = []
    const app = await create([hook('onApplicationShutdown', () => seen.push(isShuttingDown()))])
    seen.push(isShuttingDown())
    await app.close()
    expect([...seen, isShuttingDown()]).toEqual([false, true, false])
  })
})

// Not every machine has `::1`, so the second address is 127.0.0.2, which macOS lacks.
it.runIf(process.platform === 'linux')("finishes the requests on Fastify's second address of localhost", async () => {
  const { lookup } = dns
  const addresses = ['127.0.0.1', '127.0.0.2'].map((address) => ({ address, family: 4 }))
  const spy = vi.spyOn(dns, 'lookup').mockImplementation((host, ...rest) => {
    if (host !== 'localhost') return lookup(host, ...rest)
    return rest[0].all ? rest.at(-1)(null, addresses) : rest.at(-1)(null, '127.0.0.1', 4)
  })
  onTestFinished(() => spy.mockRestore())
  const platform = { createAdapter: () => new FastifyAdapter({ forceCloseConnections: true }) }
  const { app, ask } = await start(platform, { host: 'localhost', handle: () => sleep(TIME_TO_GO_WRONG_MS) })
  const options = { host: '127.0.0.2', agent: new Agent({ keepAlive: true }) }
  await ask('/', options)
  const closed = app.close()
  await sleep(20)
  expect((await ask('/', options)).text).toBe('alive')
  await closed
})

it('stops aborting shutdownSignal when closing fails', async () => {
  const { app } = await start(platforms[0])
  vi.spyOn(app.getHttpAdapter(), 'close').mockRejectedValueOnce(new Error('cannot close'))
  await expect(app.close()).rejects.toThrow('cannot close')
  expect(runInScope((scope) => scope.shutdownSignal.aborted)).toBe(false)
})
