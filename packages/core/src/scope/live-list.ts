// The live top-level scopes form a linked list. A Set would have to hash each one, and rebuild itself as they come and go.
import type { SharedLifetime as Link } from '../compat.js'
import { shared } from '../support/shared.js'

const list = shared<{ oldest: Link | undefined; newest: Link | undefined; idleListeners: Set<() => void> }>()

/** Called when the list becomes empty. */
export const { idleListeners } = list

export function addLive(link: Link): void {
  link.older = list.newest
  if (list.newest) list.newest.newer = link
  else list.oldest = link
  list.newest = link
}

export function removeLive(link: Link): void {
  const { older, newer } = link
  if (older) older.newer = newer
  else list.oldest = newer
  if (newer) newer.older = older
  else list.newest = older
  link.older = link.newer = undefined
  if (!list.oldest && idleListeners.size > 0) for (const listener of idleListeners) listener()
}

/** Oldest first. */
export function listLive(): Link[] {
  const all: Link[] = []
  for (let link = list.oldest; link; link = link.newer) all.push(link)
  return all
}
