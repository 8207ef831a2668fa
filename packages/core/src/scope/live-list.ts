// The live top-level scopes form a linked list. A Set would have to hash each one, and rebuild itself as they come and go.

import { shared } from '../support/shared.js'
import type { Lifetime } from './lifetime.js'

const list = shared<{ oldest: Lifetime | undefined; newest: Lifetime | undefined }>('live scopes', () => ({
  oldest: undefined,
  newest: undefined,
}))

/** Called when the list becomes empty. */
export const idleListeners = shared('idle listeners', () => new Set<() => void>())

export function addLive(lifetime: Lifetime): void {
  lifetime.older = list.newest
  if (list.newest) list.newest.newer = lifetime
  else list.oldest = lifetime
  list.newest = lifetime
}

export function removeLive(lifetime: Lifetime): void {
  const { older, newer } = lifetime
  if (older) older.newer = newer
  else list.oldest = newer
  if (newer) newer.older = older
  else list.newest = older
  lifetime.older = lifetime.newer = undefined
  if (!list.oldest && idleListeners.size > 0) for (const listener of idleListeners) listener()
}

/** Oldest first. */
export function listLive(): Lifetime[] {
  const all: Lifetime[] = []
  for (let lifetime = list.oldest; lifetime; lifetime = lifetime.newer) all.push(lifetime)
  return all
}
