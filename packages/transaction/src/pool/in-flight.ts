// The statements that a plain connection has been given and has not answered, and how one of them is cancelled.
//
// The server can cancel only "whatever is running". The client's socket is corked while the request is on its way, so
// that is the oldest statement or none, and never a later one or the next user's.
import { runOutsideScope, type Scope } from '@request-scope/core'
import { onCancel, rootOf } from '@request-scope/core/internal'
import type { ConnectionAdapter, ConnectionControl } from '../connection/adapter.js'
import { type Answer, type Call, ignore } from '../connection/call.js'
import { settlesWithin } from '../connection/timers.js'
import { isCancelled, isTimeout } from '../sql/error-codes.js'
import { endsTransaction, type Statement } from '../sql/statement.js'

/** A statement runs for this long before it is cancelled, so that a pool's set-up and an app's clean-up are not lost. */
const GRACE_MS = 50
/** A request that comes between two reads of a cursor, or ahead of its statement, does nothing. */
const CANCEL_ATTEMPTS = 4
const CANCEL_INTERVAL_MS = 250

export interface CancelObserver {
  /** Whether the work of this top-level scope alone would be lost with the connection. */
  isHeldBy(scope: Scope | undefined): boolean
  /** Whether its checkout can be cleaned up after, or has nothing to clean up. */
  mayCancel(call: Call): boolean
  onCancelling(call: Call, reason: unknown): void
  /** It must not go back to the pool meanwhile, though its statements may all end first. */
  onClosing(): void
}

export class InFlight {
  readonly #adapter: ConnectionAdapter
  readonly #observer: CancelObserver
  readonly #calls: Call[] = []
  /** Those whose scope's work must stop, with the reason. */
  readonly #stopped = new Map<Call, unknown>()
  /** The transaction that the app has begun by hand, as of the oldest statement. */
  #transaction: { scope: Scope | undefined } | undefined
  /** When the oldest statement began to run. It is kept only if that may be cancelled. */
  #runningSince = 0
  #isCancelling = false
  /** The statement for which a cancel request has been sent. */
  #cancelled: Call | undefined
  #onFinished: (() => void)[] = []

  constructor(adapter: ConnectionAdapter, observer: CancelObserver) {
    this.#adapter = adapter
    this.#observer = observer
  }

  get running(): Call | undefined {
    return this.#calls[0]
  }

  get calls(): readonly Call[] {
    return this.#calls
  }

  get isInTransaction(): boolean {
    return this.#transaction !== undefined
  }

  /** Call it just before the statement is sent. It is cancelled at the deadline of the scope that sent it. */
  add(call: Call, cancels: boolean): void {
    const stopWatching = cancels && call.scope ? onCancel(call.scope, (reason) => this.#stop(call, reason)) : undefined
    if (stopWatching && isCancellable(call.statement)) this.#adapter.control?.prepareCancel?.()
    if (this.#calls.push(call) === 1 && stopWatching) this.#runningSince = performance.now()
    call.onAnswer((answer) => {
      if (call === this.#cancelled && this.#wasCancelled(call.statement, answer))
        call.rejectWith(this.#stopped.get(call))
      const finish = () => {
        stopWatching?.()
        this.#finish(call, answer)
      }
      // The client has only stopped waiting.
      const isRunning =
        'error' in answer && call === this.running && call !== this.#cancelled && isTimeout(answer.error)
      if (!isRunning || !this.#adapter.control?.afterRunningStatement?.(finish)) finish()
    })
  }

  /** Resolves when the statements that are in flight now have finished. */
  async idle(): Promise<void> {
    for (const last = this.#calls.at(-1); last && this.#calls.includes(last); ) await this.#nextFinish()
  }

  /** The connection is closed. A stream of mysql2 is not told of that. */
  clear(): void {
    for (const call of [...this.#calls]) this.#finish(call, { error: undefined })
  }

  #finish(call: Call, answer: Answer): void {
    const index = this.#calls.indexOf(call)
    if (index === -1) return
    if (index === 0) this.#calls.shift()
    else this.#calls.splice(index, 1)
    if (index === 0 && this.running) this.#runningSince = performance.now()
    const { kind, beginsTransaction } = call.statement
    if (beginsTransaction && 'result' in answer) this.#transaction = { scope: topOf(call) }
    else if (endsTransaction(kind)) this.#transaction = undefined
    if (call === this.#cancelled) this.#cancelled = undefined
    if (this.#onFinished.length > 0) for (const listener of this.#onFinished.splice(0)) listener()
    if (this.#stopped.size === 0) return
    this.#stopped.delete(call)
    this.#cancelStopped()
  }

  #nextFinish(): Promise<void> {
    return new Promise((resolve) => this.#onFinished.push(resolve))
  }

  #stop(call: Call, reason: unknown): void {
    if (!this.#calls.includes(call)) return
    this.#stopped.set(call, reason)
    this.#cancelStopped()
  }

  #cancelStopped(): void {
    const { running } = this
    const { control } = this.#adapter
    if (this.#isCancelling || !running || !control || !this.#stopped.has(running)) return
    this.#isCancelling = true
    runOutsideScope(() => this.#cancel(running, control)).then(() => {
      this.#isCancelling = false
      if (this.running !== running) this.#cancelStopped()
    })
  }

  async #cancel(call: Call, control: ConnectionControl): Promise<void> {
    const graceMs = this.#runningSince + GRACE_MS - performance.now()
    // The deadline stops the scope's other statements meanwhile.
    await (graceMs > 0 ? settlesWithin(graceMs, this.#nextFinish()) : undefined)
    if (this.running !== call || !this.#maySpoil(call)) return
    // In a pipeline the server has the later statements already, and the request might hit one of those.
    const isAlone = () => !control.isPipelined || this.#calls.length === 1
    for (let attempt = 0; attempt < CANCEL_ATTEMPTS && isAlone(); attempt++) {
      const finished = this.#nextFinish()
      this.#noteCancel(call)
      if (!(await control.cancel('statement'))) break
      if ((await settlesWithin(CANCEL_INTERVAL_MS, finished)) || !this.#maySpoil(call)) return
    }
    await this.#close(call, control)
  }

  /** The server does not answer, or a request may still be on its way. */
  async #close(call: Call, control: ConnectionControl): Promise<void> {
    const scope = topOf(call)
    const isOwn = (each: Call) => topOf(each) === scope && !mayCommit(each.statement)
    if (!this.#observer.isHeldBy(scope) || !this.#calls.every(isOwn)) return
    this.#observer.onClosing()
    const calls = [...this.#calls]
    for (const [stopped, reason] of this.#stopped)
      stopped.onAnswer((answer) => 'error' in answer && stopped.rejectWith(reason))
    control.watchForLoss(ignore)
    const reason = this.#stopped.get(call)
    // It would go on to its end in the server.
    if (this.running === call && this.#cancelled !== call) await control.cancel('session')
    await control.destroy()
    for (const each of calls) each.abort(reason)
  }

  #noteCancel(call: Call): void {
    if (this.#cancelled !== call) this.#observer.onCancelling(call, this.#stopped.get(call))
    this.#cancelled = call
  }

  /** Whether its failure would harm neither another scope nor a COMMIT that has been sent, which could commit half. */
  #maySpoil(call: Call): boolean {
    if (!isCancellable(call.statement) || !this.#observer.mayCancel(call)) return false
    if (this.#calls.some((each) => each !== call && mayCommit(each.statement))) return false
    const scope = topOf(call)
    return !this.#transaction || [this.#transaction.scope, ...this.#calls.map(topOf)].every((each) => each === scope)
  }

  /** An error of the statement's own, such as a duplicate key, is still the better answer. So is a result. */
  #wasCancelled({ text }: Statement, answer: Answer): boolean {
    if ('result' in answer) return this.#adapter.dialect.survivesCancel?.test(text) === true
    const { severity, sqlState } = Object(answer.error)
    return isCancelled(answer.error) || !(severity || sqlState)
  }
}

/** On MySQL, BEGIN and UNLOCK TABLES commit too. */
export function mayCommit({ kind, sessionChange }: Statement): boolean {
  const unlocks = kind === 'opaque' && sessionChange === 'clean-up'
  return kind === 'commit' || kind === 'implicit commit' || kind === 'begin' || unlocks
}

function isCancellable({ kind, sessionChange }: Statement): boolean {
  const isCleanUp = sessionChange === 'setting' || sessionChange === 'clean-up'
  return (kind === 'plain' || kind === 'opaque' || kind === 'implicit commit') && !isCleanUp
}

function topOf({ scope }: Call): Scope | undefined {
  return scope && rootOf(scope)
}
