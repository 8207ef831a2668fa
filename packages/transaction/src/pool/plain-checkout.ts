// A connection that an intercepted pool hands out outside any transaction. The library gets the real one, whose
// statements count in the summary and are cancelled at the deadline.
import { runOutsideScope, type Scope } from '@request-scope/core'
import { onCancel, rootOf, timeToDeadline } from '@request-scope/core/adapter'
import type { ConnectionAdapter, ConnectionControl } from '../connection/adapter.js'
import { type Answer, type Call, ignore } from '../connection/call.js'
import { createTimeoutError } from '../connection/deadline.js'
import { interceptCalls, patchMethod } from '../connection/patch.js'
import { CallQueue } from '../connection/queue.js'
import { settlesWithin } from '../connection/timers.js'
import { isCancelled } from '../sql/error-codes.js'

const MAX_WAIT_AFTER_CANCEL_MS = 1000

const checkouts = new WeakMap<object, PlainCheckout>()

/** Calls `release`, as soon as no cancel request is on its way that could hit the connection's next user. */
export function checkInPlain(connection: object, release: () => void): void {
  const checkout = checkouts.get(connection)
  if (checkout) checkout.checkIn(release)
  else release()
}

export class PlainCheckout {
  readonly #adapter: ConnectionAdapter
  readonly #scope: Scope
  readonly #queue = new CallQueue((call) => this.#start(this.#jobs.get(call) as CancellableCall))
  readonly #jobs = new WeakMap<Call, CancellableCall>()
  readonly #removers: (() => void)[]
  /** Calls that went around the queue, as those without a deadline do, and that have not been answered. */
  #unqueued = 0
  #onUnqueuedAnswered: (() => void) | undefined
  #cancelling: Promise<void> | undefined

  constructor(adapter: ConnectionAdapter, scope: Scope) {
    const { target } = adapter
    checkouts.get(target)?.checkIn(ignore)
    checkouts.set(target, this)
    this.#adapter = adapter
    this.#scope = scope
    this.#removers = [interceptCalls(adapter, (call) => this.#onCall(call))]
    if (typeof Object(target).release !== 'function') return
    const wrap =
      (release: (...args: unknown[]) => unknown) =>
      (...args: unknown[]) =>
        this.checkIn(() => release.apply(target, args))
    this.#removers.push(patchMethod(target, 'release', wrap))
  }

  checkIn(release: () => void): void {
    const finish = () => {
      for (const remove of this.#removers.splice(0).reverse()) remove()
      if (checkouts.get(this.#adapter.target) === this) checkouts.delete(this.#adapter.target)
      // Here a pool starts an idle timer, or serves the next request in its queue.
      runOutsideScope(release)
    }
    // Calls in our queue must reach the connection ahead of those of its next user.
    if (this.#queue.running) this.#queue.idle()?.then(finish)
    else finish()
  }

  #onCall(call: Call): unknown {
    const caller = call.scope
    call.bindsCallback = true
    call.measure(this.#scope)
    const scope = caller && rootOf(caller) === rootOf(this.#scope) ? caller : this.#scope
    const leftMs = timeToDeadline(scope)
    const isCancellable = leftMs > 0 && leftMs !== Infinity && !call.statement.isControl
    if (!isCancellable && !this.#queue.running) return this.#sendUnqueued(call)

    // A cancel request stops whatever is running, so from here on calls go one at a time.
    if (isCancellable) this.#adapter.control?.prepareCancel?.()
    this.#jobs.set(call, new CancellableCall(call, isCancellable ? scope : undefined))
    return this.#queue.add(call)
  }

  #sendUnqueued(call: Call): unknown {
    this.#unqueued++
    call.onAnswer(() => {
      if (--this.#unqueued === 0) this.#onUnqueuedAnswered?.()
    })
    return call.send()
  }

  #start(job: CancellableCall): unknown {
    if (this.#unqueued > 0) {
      this.#onUnqueuedAnswered = () => {
        this.#onUnqueuedAnswered = undefined
        this.#start(job)
      }
      return job.call.postpone()
    }
    const { control } = this.#adapter
    return job.start(
      (answered) => {
        if (control) this.#cancelling = runOutsideScope(() => cancel(control, answered, job.call))
      },
      () => {
        const cancelling = this.#cancelling
        this.#cancelling = undefined
        if (cancelling) cancelling.then(() => this.#queue.finish())
        else this.#queue.finish()
      },
    )
  }
}

/** Closes the connection if the server does not answer, or if a cancel request may still be on its way. */
async function cancel(control: ConnectionControl, answered: Promise<void>, call: Call): Promise<void> {
  const stopWatching = control.watchForLoss(ignore)
  if ((await control.cancel('statement')) && (await settlesWithin(MAX_WAIT_AFTER_CANCEL_MS, answered)))
    return stopWatching()
  await control.destroy()
  call.abort(createTimeoutError())
}

/** A call that rejects with the deadline's error if that passes while it waits, or if it is cancelled. */
class CancellableCall {
  readonly call: Call
  readonly #stopWatching: (() => void) | undefined
  #timeout: { error: unknown } | undefined
  #onDeadline: (() => void) | undefined

  constructor(call: Call, scope: Scope | undefined) {
    this.call = call
    this.#stopWatching =
      scope &&
      onCancel(scope, (error) => {
        this.#timeout = { error }
        if (this.#onDeadline) this.#onDeadline()
        else call.respond({ error })
      })
  }

  start(cancel: (answered: Promise<void>) => void, onDone: () => void): unknown {
    // It was rejected while it waited.
    if (this.#timeout) return onDone()
    let onAnswered = ignore
    function onDeadline(): void {
      cancel(
        new Promise((resolve) => {
          onAnswered = resolve
        }),
      )
    }
    this.#onDeadline = onDeadline
    this.call.onAnswer((answer) => {
      this.#stopWatching?.()
      onAnswered()
      onDone()
      if (this.#timeout && isStopped(answer)) this.call.rejectWith(this.#timeout.error)
    })
    return this.call.send()
  }
}

/** An error of the statement's own, such as a duplicate key, is still the better answer. */
function isStopped(answer: Answer): boolean {
  if (!('error' in answer)) return false
  const { severity, sqlState } = Object(answer.error)
  return isCancelled(answer.error) || !(severity || sqlState)
}
