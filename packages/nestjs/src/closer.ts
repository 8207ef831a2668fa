import type { ModulesContainer } from '@nestjs/core'
import { realTimers } from '@request-scope/core/internal'
import { listInstances } from './instances.js'
import type { CloseSequence, Step } from './patches/close-sequence.js'
import type { Requests } from './requests.js'
import { Shutdown } from './shutdown.js'

interface App {
  /** A microservice or a testing module has none, and leaves alone that of the HTTP app with the same modules. */
  readonly server: unknown
  readonly modules: ModulesContainer
  readonly requests: Requests
  readonly drainTimeoutMs: number
}

/** Says what an app waits for at each step of Nest's close. */
export class Closer implements CloseSequence {
  readonly #app: App
  /** Nest 10 and 11 run the steps again for a second `close()` during the first. The two share this. */
  #current: { readonly shutdown: Shutdown; readonly drained: Promise<void> } | undefined

  constructor(app: App) {
    this.#app = app
  }

  callDestroyHook(step: Step): Promise<unknown> {
    const { drained } = this.#current ?? this.#begin()
    return this.#endOnFailure(() => drained.then(step))
  }

  /** Serves again while a slow hook runs, as Nest does: the hook may be waiting for a load balancer to notice. */
  callBeforeShutdownHook(step: Step): Promise<unknown> {
    const resuming = realTimers.setImmediate(() => this.#current?.shutdown.resume())
    return this.#endOnFailure(() => step().finally(() => realTimers.clearImmediate(resuming)))
  }

  dispose(step: Step): Promise<unknown> {
    return this.#endOnFailure(async () => {
      await this.#current?.shutdown.stopListening()
      await step()
      await this.#current?.shutdown.waitForStreams()
    })
  }

  callShutdownHook(step: Step): Promise<unknown> {
    return step().finally(() => this.#end())
  }

  #begin() {
    const { server, requests, drainTimeoutMs } = this.#app
    const shutdown = new Shutdown(server, drainTimeoutMs)
    if (server) requests.onArrival = (arrival) => shutdown.admit(arrival)
    this.#current = { shutdown, drained: this.#drain(shutdown) }
    return this.#current
  }

  async #drain(shutdown: Shutdown): Promise<void> {
    const instances = listInstances(this.#app.modules)
    if (!instances.some(mayWaitForLoadBalancer)) return shutdown.stopListening()
    await shutdown.waitForCurrentWork()
    if (instances.some((instance) => hasHook(instance, 'onModuleDestroy'))) await shutdown.pause()
  }

  async #endOnFailure(step: Step): Promise<unknown> {
    try {
      return await step()
    } catch (error) {
      this.#end()
      throw error
    }
  }

  #end(): void {
    this.#current?.shutdown.resume()
    this.#current?.shutdown.end()
    this.#current = undefined
    if (this.#app.server) this.#app.requests.onArrival = undefined
  }
}

/** The hook of `ScheduleModule` only clears its timers. */
function mayWaitForLoadBalancer(instance: object): boolean {
  return hasHook(instance, 'beforeApplicationShutdown') && instance.constructor?.name !== 'SchedulerOrchestrator'
}

function hasHook(instance: object, name: string): boolean {
  return typeof Reflect.get(instance, name) === 'function'
}
