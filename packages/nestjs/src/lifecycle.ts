import type { ModulesContainer } from '@nestjs/core'
import type { Databases } from './databases.js'
import { addOpenApp, adoptInstance } from './decorated-methods.js'
import { listInstances } from './instances.js'

/** The provider whose hooks check the decorators when the app starts, and offer its databases while it runs. */
export class Lifecycle {
  readonly #modules: ModulesContainer
  readonly #databases: Databases
  #removeOpenApp: (() => void) | undefined

  constructor(modules: ModulesContainer, databases: Databases) {
    this.#modules = modules
    this.#databases = databases
  }

  onModuleInit(): void {
    for (const instance of listInstances(this.#modules)) adoptInstance(instance, this.#databases)
    this.#removeOpenApp = addOpenApp(this.#databases)
  }

  onApplicationShutdown(): void {
    this.#removeOpenApp?.()
  }
}
