import { RequestScopeError, type RequestScopeOptions } from '@request-scope/core'
import type { RawResponse } from '@request-scope/core/adapter'
import { show } from '@request-scope/core/internal'
import { moveLastRequestHookFirst } from './patches/hook-order.js'
import type { Requests } from './requests.js'

type Options = RequestScopeOptions<never>

/** Nest's wrapper around Express or Fastify, which Nest calls an HTTP adapter. Here an adapter is one of ours. */
export interface Platform {
  getType(): string
  getInstance(): ExpressApp & FastifyApp
}

/** Nest's `HttpAdapterHost`. */
export interface PlatformHost {
  httpAdapter: Platform | null | undefined
}

interface ExpressApp {
  use(middleware: unknown): unknown
}

interface FastifyApp {
  register(plugin: unknown, options: Options): unknown
  addHook(name: 'onRequest', hook: unknown): unknown
  after(callback: () => void): unknown
}

interface FastifyReply {
  raw: RawResponse
  code(status: number): { send(body: string): unknown }
}

const UNAVAILABLE = 'Service Unavailable'

/** Loads the adapters that are installed. A testing module does not know its platform until the app is made. */
export async function loadMount(options: Options, requests: Requests): Promise<(platform: Platform) => void> {
  const [express, fastify] = await Promise.allSettled([
    import('@request-scope/express'),
    import('@request-scope/fastify'),
  ])
  return (platform) => {
    const type = platform.getType()
    if (type === 'express') {
      mountOnExpress(platform.getInstance(), unwrap(express, type).requestScope(options as object), requests)
    } else if (type === 'fastify') {
      mountOnFastify(platform.getInstance(), unwrap(fastify, type).requestScope, options, requests)
    } else {
      throw new RequestScopeError(
        'ERR_INVALID_ARGUMENT',
        `RequestScopeModule needs Express or Fastify, but the platform is ${show(type)}.`,
      )
    }
  }
}

function mountOnExpress(app: ExpressApp, middleware: unknown, requests: Requests): void {
  app.use(middleware)
  app.use(function admitRequest(_req: unknown, res: RawResponse, next: () => void) {
    requests.receive(res, next, () => {
      res.statusCode = 503
      res.end(UNAVAILABLE)
    })
  })
}

/** Each hook is moved to the front, so the one that is added last runs first. */
function mountOnFastify(app: FastifyApp, plugin: unknown, options: Options, requests: Requests): void {
  app.addHook('onRequest', function admitRequest(_request: unknown, reply: FastifyReply, done: () => void) {
    requests.receive(reply.raw, done, () => reply.code(503).send(UNAVAILABLE))
  })
  app.after(() => moveLastRequestHookFirst(app))
  app.register(plugin, options)
  app.after(() => moveLastRequestHookFirst(app))
}

function unwrap<T>(loaded: PromiseSettledResult<T>, platform: string): T {
  if (loaded.status === 'fulfilled') return loaded.value
  throw new RequestScopeError(
    'ERR_INVALID_ARGUMENT',
    `RequestScopeModule.forRoot() cannot load the adapter for this app's platform. Install @request-scope/${platform}.`,
    { cause: loaded.reason },
  )
}
