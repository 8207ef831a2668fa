import { Server } from 'node:net'
import type { ModulesContainer } from '@nestjs/core'
import { drain } from '@request-scope/core'
import { warn } from '@request-scope/core/adapter'
import type { Databases } from './databases.js'
import { addOpenApp, adoptInstance } from './decorated-methods.js'
import type { HttpAdapter } from './mount.js'
import { delayDestroyHook } from './patches/destroy-hooks.js'

interface App {
  readonly host: { readonly httpAdapter: HttpAdapter | null | undefined }
  readonly modules: ModulesContainer
  readonly databases: Databases
  readonly drainTimeoutMs: number
}

/** The provider whose hooks check the decorators when the app starts, and drain when it closes. */
export class Lifecycle {
  readonly #app: App
  #drained: Promise<void> | undefined
  #removeOpenApp: (() => void) | undefined

  constructor(app: App) {
    this.#app = app
  }

  onModuleInit(): void {
    const { databases, modules } = this.#app
    const instances = listInstances(modules).filter((instance) => !(instance instanceof Lifecycle))
    for (const instance of instances) adoptInstance(instance, databases)
    for (const instance of instances) delayDestroyHook(instance, () => this.onModuleDestroy())
    this.#removeOpenApp = addOpenApp(databases)
  }

  onModuleDestroy(): Promise<void> {
    this.#drained ??= this.#drain()
    return this.#drained
  }

  onApplicationShutdown(): void {
    this.#removeOpenApp?.()
  }

  async #drain(): Promise<void> {
    const { host, drainTimeoutMs } = this.#app
    const server = host.httpAdapter?.getHttpServer()
    const left = await drain({
      server: server instanceof Server && server.listening ? server : undefined,
      timeoutMs: drainTimeoutMs,
    })
    if (left > 0)
      warn('WARN_DRAIN_TIMEOUT', `The app is closing after ${drainTimeoutMs} ms, with ${left} scopes still live.`)
  }
}

/** For a request-scoped provider, the instance is a placeholder with the right prototype. */
function listInstances(modules: ModulesContainer): object[] {
  const wrappers = [...modules.values()].flatMap(({ providers, controllers, injectables, middlewares }) =>
    [providers, controllers, injectables, middlewares].flatMap((each) => [...each.values()]),
  )
  const instances: unknown[] = wrappers.map(({ instance }) => instance)
  return [...new Set(instances)].filter((instance): instance is object => Object(instance) === instance)
}
