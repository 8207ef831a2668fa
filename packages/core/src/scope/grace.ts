import { lifetimeOf } from './members.js'
import type { Scope } from './types.js'

export const DEFAULT_GRACE_MS = 30_000

/**
 * Holds a scope for work that nobody awaits any more, until it settles, but for at most `graceMs`. Then the scope ends as
 * interrupted. If it is a branch, so do those in it that are not detached. A rejection is ignored.
 */
export function holdAtMost(scope: Scope, work: PromiseLike<unknown>): void {
  const lifetime = lifetimeOf(scope)
  const { graceMs = DEFAULT_GRACE_MS } = lifetime.settings
  const held = new Promise<void>((release) => {
    const timer = graceMs === Infinity || scope.ended ? undefined : setTimeout(giveUp, graceMs)
    timer?.unref?.()
    work.then(finish, finish)

    function giveUp(): void {
      lifetime.interrupt()
      release()
    }

    function finish(): void {
      clearTimeout(timer)
      release()
    }
  })
  if (!scope.ended) scope.waitUntil(held)
}
