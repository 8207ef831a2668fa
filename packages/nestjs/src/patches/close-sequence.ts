// For Nest 10 to 12. Nest has no hook that runs ahead of all `onModuleDestroy` hooks, in which a provider may close its
// database, nor one that runs just before the server closes. `close()` and the signal handlers both go through these
// protected methods, and an app that calls a hook itself does not. A provider cannot reach its app, hence the prototype.
import { NestApplicationContext } from '@nestjs/core'
import { warnOfUnknownInternals } from '@request-scope/core/internal'

/** Nest's own work in one step of closing. */
export type Step = () => Promise<unknown>

/** Each method wraps one step. They are in Nest's order, and a step that fails is the last. */
export interface CloseSequence {
  /** Every `onModuleDestroy`. */
  callDestroyHook(step: Step): Promise<unknown>
  /** Every `beforeApplicationShutdown`. */
  callBeforeShutdownHook(step: Step): Promise<unknown>
  /** Closes the gateways, the microservices and the HTTP server. */
  dispose(step: Step): Promise<unknown>
  /** Every `onApplicationShutdown`. */
  callShutdownHook(step: Step): Promise<unknown>
}

type CloseStep = (this: App, ...args: unknown[]) => Promise<unknown>
type App = Record<keyof CloseSequence, CloseStep> & { container?: { getModules?(): object }; getHttpServer?(): unknown }

/** `server` is the HTTP server that the app's own `close()` closes, if it has one. */
type CreateSequence = (server: unknown) => CloseSequence

const LATER_STEPS = ['callBeforeShutdownHook', 'dispose', 'callShutdownHook'] as const

const factories = new WeakMap<object, CreateSequence>()
const sequences = new WeakMap<App, CloseSequence>()
let isInstalled = false

/**
 * Has each app with this `ModulesContainer` close through a sequence of its own. An HTTP app shares the container with
 * its microservices and its testing module. Other apps are left as they are.
 */
export function interceptClose(modules: object, createSequence: CreateSequence): void {
  factories.set(modules, createSequence)
  if (!isInstalled) install(NestApplicationContext.prototype as unknown as App)
  isInstalled = true
}

function install(prototype: App): void {
  const { callDestroyHook } = prototype
  if (!callDestroyHook || LATER_STEPS.some((name) => !prototype[name])) {
    warnOfUnknownNest()
    return
  }
  prototype.callDestroyHook = function (...args) {
    const step = () => callDestroyHook.apply(this, args)
    const modules = this.container?.getModules?.()
    if (!modules) warnOfUnknownNest()
    const createSequence = modules && factories.get(modules)
    if (!createSequence) return step()
    const sequence = sequences.get(this) ?? patchLaterSteps(this, createSequence(this.getHttpServer?.()))
    return sequence.callDestroyHook(step)
  }
}

/** Patches the instance, since each kind of app overrides `dispose`. */
function patchLaterSteps(app: App, sequence: CloseSequence): CloseSequence {
  sequences.set(app, sequence)
  for (const name of LATER_STEPS) {
    const original = app[name]
    app[name] = (...args) => sequence[name](() => original.apply(app, args))
  }
  return sequence
}

function warnOfUnknownNest(): void {
  warnOfUnknownInternals('WARN_UNKNOWN_NEST', "the steps of Nest's close()", 'it does not wait for requests and jobs')
}
