// For router 2.3 and later, which tells tracers of each call through a diagnostics channel. They must see the app's own
// handler there, and not our wrapper. A lasting subscription would slow every request, and keep a Jest file in memory.
import { AsyncLocalStorage } from 'node:async_hooks'
import { channel } from 'node:diagnostics_channel'

interface Swap {
  readonly handler: unknown
  readonly wrapper: unknown
  restore(): void
}

const channelOf = (event: string) => channel(`tracing:express.router.request:${event}`)
const start = channelOf('start')
const end = channelOf('end')
const asyncStart = channelOf('asyncStart')
const asyncEnd = channelOf('asyncEnd')
const error = channelOf('error')
/** The store that was bound last is the first to see a message. Its value is not used. */
const firstToSee = new AsyncLocalStorage<undefined>()

/** Called for every layer, where a loop is too slow. */
export function isTraced(): boolean {
  return (
    start.hasSubscribers ||
    end.hasSubscribers ||
    asyncStart.hasSubscribers ||
    asyncEnd.hasSubscribers ||
    error.hasSubscribers
  )
}

export function showingOriginalHandler(swap: Swap, call: () => unknown): unknown {
  start.unbindStore(firstToSee)
  start.bindStore(firstToSee, (message) => {
    const traced = message as { handler?: unknown }
    if (traced.handler === swap.wrapper) {
      traced.handler = swap.handler
      swap.restore()
    }
    return undefined
  })
  try {
    return call()
  } finally {
    start.unbindStore(firstToSee)
  }
}
