// Waits for a promise without calling `then` on it. That would mark it as handled, and so swallow a rejection that
// Express 4 leaves to `unhandledRejection`. To throw it again is no cure: the app may have a `catch` of its own on it.
import { inspect } from 'node:util'
import { runOutsideScope } from '../scope/current.js'
import { realTimers } from '../support/timers.js'

interface Holder {
  release(): void
}

const MIN_INTERVAL_MS = 5
/** Keeps the stackChecksLeft at about a twentieth of the CPU, however many promises there are. */
const INTERVAL_MS_PER_PROMISE = 0.1

// All of it is weak but for the link from a promise to its holder, so one that can never settle is collected.
const watched = new Set<{ promise: WeakRef<object>; holder: WeakRef<Holder> }>()
const holders = new WeakMap<object, Holder[]>()
let timer: NodeJS.Timeout | undefined

/** Node tells a promise's state only in this form. */
export function isPending(promise: object): boolean {
  return /^[^{]*\{\s*<pending>/.test(
    inspect(promise, { depth: 0, customInspect: false, colors: false, showHidden: false, maxStringLength: 0 }),
  )
}

export function releaseWhenSettled(promise: object, holder: Holder): void {
  holders.set(promise, [...(holders.get(promise) ?? []), holder])
  watched.add({ promise: new WeakRef(promise), holder: new WeakRef(holder) })
  if (timer) return
  // The timer does not keep the process alive.
  process.on('beforeExit', look)
  runOutsideScope(schedule)
}

function schedule(): void {
  timer = realTimers.setTimeout(look, MIN_INTERVAL_MS + watched.size * INTERVAL_MS_PER_PROMISE).unref()
}

function look(): void {
  realTimers.clearTimeout(timer)
  timer = undefined
  for (const entry of watched) {
    const promise = entry.promise.deref()
    if (promise && isPending(promise)) continue
    watched.delete(entry)
    if (promise) holders.delete(promise)
    entry.holder.deref()?.release()
  }
  if (watched.size > 0) schedule()
  else process.off('beforeExit', look)
}
