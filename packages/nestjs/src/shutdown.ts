import { AsyncResource } from 'node:async_hooks'
import { Server } from 'node:net'
import { activeScopes, drain, type Scope, tryGetScope } from '@request-scope/core'
import { beginShutdown, realTimers, rootOf, warn } from '@request-scope/core/internal'
import { type Arrival, isRequest, isStreaming } from './requests.js'
import { closeServer } from './server.js'

const POLL_INTERVAL_MS = 5
/** The time that a stream gets to react to `shutdownSignal`, and again to the close of its connection. It may never do so. */
const STREAM_GRACE_MS = 100

/**
 * `pausing` holds each new request. In `destroying` those stay held, and new ones are served as Nest would serve them,
 * since a hook may be calling its own server. `refusing` responds with 503.
 */
type Phase = 'serving' | 'pausing' | 'destroying' | 'refusing'

/**
 * One close of one app. It waits for the scopes that were live when it began and for the requests that it has served
 * since, but not for open streams or later jobs: the hooks that stop those are the ones that it holds back. All its
 * waits together last for `timeoutMs` at most.
 */
export class Shutdown {
  /** Stops aborting the `shutdownSignal` of new scopes. */
  readonly end = beginShutdown()
  readonly #server: Server | undefined
  readonly #timeoutMs: number
  readonly #awaited = new Set(activeScopes())
  readonly #held: (() => void)[] = []
  /** A stream that has ended is work like any other: its clean-up may need the providers. */
  readonly #streamsReacted: Promise<unknown>
  #phase: Phase = 'serving'
  #remainingMs: number
  #hasWarned = false

  constructor(server: unknown, timeoutMs: number) {
    this.#server = server instanceof Server ? server : undefined
    this.#timeoutMs = this.#remainingMs = timeoutMs
    // A job that awaits `app.close()` must not wait for itself. For a request's handler, `drain()` sees to that.
    const caller = tryGetScope()
    if (caller && !isRequest(rootOf(caller))) this.#awaited.delete(rootOf(caller))
    this.#streamsReacted = pollWhile(() => this.#listLive().some(isStreaming), Math.min(STREAM_GRACE_MS, timeoutMs))
  }

  admit(arrival: Arrival): void {
    if (this.#phase === 'pausing') {
      this.#held.push(AsyncResource.bind(() => this.admit(arrival)))
      return
    }
    this.#awaited.add(arrival.scope)
    if (this.#phase === 'refusing') arrival.refuse()
    else arrival.serve()
  }

  /** Stops accepting connections, and waits for the work and for the connections that may bring more. */
  async stopListening(): Promise<void> {
    const wait = async (isServerBusy = () => false) => {
      // By now each response closes its connection.
      this.#releaseHeld('refusing')
      await this.#streamsReacted
      await this.#waitWhile(() => this.#hasWork() || isServerBusy())
    }
    await (this.#server?.listening ? closeServer(this.#server, wait) : wait())
  }

  /** Waits for the work that is running now, while the server goes on serving. */
  async waitForCurrentWork(): Promise<void> {
    const current = new Set(this.#awaited)
    await this.#streamsReacted
    await this.#waitWhile(() => this.#hasWork(current))
  }

  /** Holds new requests until `resume` or `stopListening`, since a busy server is never without one. */
  async pause(): Promise<void> {
    this.#phase = 'pausing'
    await this.#waitWhile(() => this.#hasWork())
    this.#phase = 'destroying'
  }

  resume(): void {
    this.#releaseHeld('serving')
  }

  /** Once the server has closed, so have the streams. Their scopes get to run their disposers and `onEnd`. */
  async waitForStreams(): Promise<void> {
    await pollWhile(() => this.#listLive().length > 0, Math.min(STREAM_GRACE_MS, this.#remainingMs))
    await this.#waitWhile(() => this.#hasWork())
  }

  #releaseHeld(next: 'serving' | 'refusing'): void {
    if (this.#phase !== 'destroying') return
    this.#phase = next
    for (const admitAgain of this.#held.splice(0)) admitAgain()
  }

  #listLive(scopes = this.#awaited): Scope[] {
    return activeScopes().filter((scope) => scopes.has(scope))
  }

  #hasWork(scopes = this.#awaited): boolean {
    return this.#listLive(scopes).some((scope) => !isStreaming(scope))
  }

  async #waitWhile(isBusy: () => boolean): Promise<void> {
    const startedAt = performance.now()
    const isDone = await pollWhile(isBusy, this.#remainingMs)
    this.#remainingMs = isDone ? Math.max(0, this.#remainingMs - (performance.now() - startedAt)) : 0
    if (isDone || this.#hasWarned || !this.#hasWork()) return
    this.#hasWarned = true
    const left = this.#listLive().length
    warn('WARN_DRAIN_TIMEOUT', `The app is closing after ${this.#timeoutMs} ms, with ${left} scopes still live.`)
  }
}

/**
 * Resolves with `false` if the time ran out. No event tells that a response has become a stream, so it polls. If a test
 * has faked the timers, the time is up when either clock says so.
 */
async function pollWhile(isBusy: () => boolean, timeoutMs: number): Promise<boolean> {
  const endsAt = performance.now() + timeoutMs
  for (let sleptMs = 0; isBusy(); sleptMs += POLL_INTERVAL_MS) {
    if (sleptMs >= timeoutMs || performance.now() >= endsAt) return false
    // `drain()` ends the scope of a handler that has responded and is awaiting this very close.
    await Promise.all([
      drain({ timeoutMs: 0 }),
      new Promise((resolve) => realTimers.setTimeout(resolve, POLL_INTERVAL_MS)),
    ])
  }
  return true
}
