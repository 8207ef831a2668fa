// From version 2.3 the router tells tracers of each call, through a channel. They must see the app's own layer and
// handler, and not our stand-ins. A lasting subscription would slow every request, and keep a Jest file in memory.
import { AsyncLocalStorage } from 'node:async_hooks'
import { channel } from 'node:diagnostics_channel'

interface Call {
  layer?: object
}

const channels = ['start', 'end', 'asyncStart', 'asyncEnd', 'error'].map((name) =>
  channel(`tracing:express.router.request:${name}`),
)
const start = channels[0] as (typeof channels)[number]
/** The store that was bound last is the first to see a call. Its value is not used. */
const firstToSee = new AsyncLocalStorage<undefined>()

export function isTraced(): boolean {
  for (const each of channels) if (each.hasSubscribers) return true
  return false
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
