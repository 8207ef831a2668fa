import { createKey, tryGetScope } from '@request-scope/core'
import { watchWarnings } from './waiting.js'

export const owner = createKey('owner')

/** Adapter options that store each request's path under `owner`. */
export const marking = {
  setup: (scope) => scope.set(owner, scope.name.split(' ')[1]),
}

/** The path of the request whose values the caller sees, or the reason why it sees none. */
export function whose() {
  const scope = tryGetScope()
  if (!scope) return 'no scope'
  return scope.ended ? 'ended' : scope.get(owner)
}

/**
 * Like a pool with one connection: it calls all callbacks from the context of the first caller, once `size` wait. A
 * test that uses it asks for `WARN_FOREIGN_SCOPE`, which it finds in the pool's `warnings`.
 */
export function sharedPool(size) {
  const waiting = []
  let flush
  const pool = (callback) => {
    if (waiting.length === 0) {
      new Promise((resolve) => {
        flush = resolve
      }).then(() => {
        for (const next of waiting.splice(0)) next()
      })
    }
    if (waiting.push(callback) === size) flush()
  }
  return Object.assign(pool, { warnings: watchWarnings() })
}

/** Paths for requests that are sent all at once. */
export const paths = Array.from({ length: 20 }, (_, index) => `/${index}`)
