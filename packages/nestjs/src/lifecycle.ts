import type { ModulesContainer } from '@nestjs/core'
import type { Databases } from './databases.js'
import { addOpenApp, adoptInstance } from './decorated-methods.js'
import type { HttpAdapter } from './mount.js'
import { delayMethod } from './patches/shutdown-hooks.js'
import { Shutdown } from './shutdown.js'

interface App {
  readonly host: { readonly httpAdapter: HttpAdapter | null | undefined }
  readonly modules: ModulesContainer
  readonly databases: Databases
  readonly drainTimeoutMs: number
}

/** The provider whose hooks check the decorators when the app starts, and drain when it closes. */
export class Lifecycle {
  readonly #app: App
  readonly #shutdown: Shutdown
  #drained: Promise<void> | undefined
  /** Nest keeps serving during `beforeApplicationShutdown`, where an app may wait for its load balancer to notice. */
  #keepsServing = false
  #removeOpenApp: (() => void) | undefined

  constructor(app: App) {
    this.#app = app
    this.#shutdown = new Shutdown(app.drainTimeoutMs)
  }

  onModuleInit(): void {
    const { databases, modules, host } = this.#app
    const instances = listInstances(modules).filter((instance) => !(instance instanceof Lifecycle))
    for (const instance of instances) adoptInstance(instance, databases)
    for (const instance of instances) delayMethod(instance, 'onModuleDestroy', () => this.onModuleDestroy())
    this.#keepsServing = instances.some((each) => typeof Reflect.get(each, 'beforeApplicationShutdown') === 'function')
    if (this.#keepsServing && host.httpAdapter) delayMethod(host.httpAdapter, 'close', () => this.#drainAll())
    this.#removeOpenApp = addOpenApp(databases)
  }

  onModuleDestroy(): Promise<void> {
    this.#drained ??= this.#keepsServing ? this.#shutdown.drainCurrent() : this.#drainAll()
    return this.#drained
  }

  onApplicationShutdown(): void {
    this.#removeOpenApp?.()
  }

  #drainAll(): Promise<void> {
    return this.#shutdown.drainAll(this.#app.host.httpAdapter?.getHttpServer())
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
