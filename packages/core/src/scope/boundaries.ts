// A boundary is a branch that an add-on has tied something to, such as a transaction. Work that begins under one stays
// under it, also in a branch that it opens on a handle to an outer scope.

import { lifetimeOf } from '../compat.js'
import { tryGetScope } from './current.js'
import type { Scope } from './types.js'

const boundaries = new WeakSet<Scope>()
/** For each branch that was opened under a boundary, the nearest one. */
const nearest = new WeakMap<Scope, Scope>()
let isUsed = false

/** Marks a branch as a boundary, before any work runs in it. */
export function markBoundary(scope: Scope): void {
  isUsed = true
  boundaries.add(scope)
}

/** The next scope to ask for what is tied to `scope`: the boundary that it was opened under, or else its parent. */
export function scopeAbove(scope: Scope): Scope | undefined {
  return nearest.get(scope) ?? scope.parent
}

export function inheritBoundary(branch: Scope, parent: Scope): void {
  if (!isUsed) return
  let boundary = boundaryOf(parent)
  const caller = tryGetScope()
  if (
    caller &&
    caller !== parent &&
    !lifetimeOf(caller).closed &&
    lifetimeOf(caller).root === lifetimeOf(parent).root
  ) {
    const theirs = boundaryOf(caller)
    if (theirs && (!boundary || isUnder(theirs, boundary))) boundary = theirs
  }
  if (boundary) nearest.set(branch, boundary)
}

function boundaryOf(scope: Scope): Scope | undefined {
  return boundaries.has(scope) ? scope : nearest.get(scope)
}

function isUnder(inner: Scope, outer: Scope): boolean {
  for (let scope = nearest.get(inner); scope; scope = nearest.get(scope)) if (scope === outer) return true
  return false
}
