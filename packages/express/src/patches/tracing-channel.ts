// From version 2.3 the router tells tracers of each call, through a channel. They must see the app's own layer and
// handler, and not our stand-ins. A lasting subscription would slow every request, and keep a Jest file in memory.
import { AsyncLocalStorage } from 'node:async_hooks'
import { channel } from 'node:diagnostics_channel'

interface Call {
  layer?: object
}

const channelOf = (event: string) => channel(`tracing:express.router.request:${event}`)
const start = channelOf('start')
const end = channelOf('end')
const asyncStart = channelOf('asyncStart')
const asyncEnd = channelOf('asyncEnd')
const error = channelOf('error')
/** The store that was bound last is the first to see a call. Its value is not used. */
const firstToSee = new AsyncLocalStorage<undefined>()

/** Asked at every layer, where a loop is too slow. */
export function isTraced(): boolean {
  return (
    start.hasSubscribers ||
    end.hasSubscribers ||
    asyncStart.hasSubscribers ||
    asyncEnd.hasSubscribers ||
    error.hasSubscribers
  )
}

export function withOriginals(layer: { handle: unknown }, standIn: object, call: () => unknown): unknown {
  start.unbindStore(firstToSee)
  start.bindStore(firstToSee, (message) => {
    if ((message as Call).layer === standIn) Object.assign(message as Call, { layer, handler: layer.handle })
    return undefined
  })
  try {
    return call()
  } finally {
    start.unbindStore(firstToSee)
  }
}
