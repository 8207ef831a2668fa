// A framework may listen with more servers than the one that it shows, as Fastify does for each address of `localhost`.
import type { Server } from 'node:net'

const SECONDARY = Symbol.for('request-scope.secondary-servers')

type Primary = Server & { [SECONDARY]?: () => readonly Server[] }

/** Tells `drain` how to find the servers that it must close together with `primary`. */
export function setSecondaryServers(primary: Server, list: () => readonly Server[]): void {
  Object.defineProperty(primary, SECONDARY, { value: list, configurable: true })
}

export function secondaryServersOf(primary: Primary): readonly Server[] {
  return primary[SECONDARY]?.() ?? []
}

/** At the primary's `close` event the framework closes the others abruptly, so that event waits until `until` settles. */
export function postponeCloseEvent(primary: Server, until: Promise<unknown>): void {
  const emit = primary.emit as (this: Server, event: string, ...args: unknown[]) => boolean
  const own = Object.getOwnPropertyDescriptor(primary, 'emit')
  let isOver = false
  function emitLater(this: Server, event: string, ...args: unknown[]): boolean {
    if (event !== 'close' || isOver) return emit.call(this, event, ...args)
    until.then(() => emit.call(this, event, ...args))
    return true
  }
  primary.emit = emitLater as Server['emit']
  until.then(() => {
    isOver = true
    if (primary.emit !== emitLater) return
    if (own) Object.defineProperty(primary, 'emit', own)
    else Reflect.deleteProperty(primary, 'emit')
  })
}
