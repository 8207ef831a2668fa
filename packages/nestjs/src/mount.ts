import { RequestScopeError, type RequestScopeOptions } from '@request-scope/core'
import { show } from '@request-scope/core/adapter'
import { moveLastRequestHookFirst } from './patches/hook-order.js'

type Options = RequestScopeOptions<never>

/** Nest's wrapper around Express or Fastify. */
export interface HttpAdapter {
  getType(): string
  getInstance(): {
    use(middleware: unknown): unknown
    register(plugin: unknown, options: Options): unknown
    after(callback: () => void): unknown
  }
  getHttpServer(): unknown
}

export type Mount = (adapter: HttpAdapter) => void

/** Loads the adapters that are installed. A testing module does not know its platform until the app is made. */
export async function loadMount(options: Options): Promise<Mount> {
  const [express, fastify] = await Promise.allSettled([
    import('@request-scope/express'),
    import('@request-scope/fastify'),
  ])
  return (adapter) => {
    const type = adapter.getType()
    const app = adapter.getInstance()
    if (type === 'express') {
      app.use(unwrap(express, type).requestScope(options as object))
    } else if (type === 'fastify') {
      app.register(unwrap(fastify, type).requestScope, options)
      app.after(() => moveLastRequestHookFirst(app))
    } else {
      throw new RequestScopeError(
        'ERR_INVALID_ARGUMENT',
        `RequestScopeModule needs Express or Fastify, but the platform is ${show(type)}.`,
      )
    }
  }
}

function unwrap<T>(loaded: PromiseSettledResult<T>, platform: string): T {
  if (loaded.status === 'fulfilled') return loaded.value
  throw new RequestScopeError(
    'ERR_INVALID_ARGUMENT',
    `RequestScopeModule.forRoot() cannot load the adapter for this app's platform. Install @request-scope/${platform}.`,
    { cause: loaded.reason },
  )
}
