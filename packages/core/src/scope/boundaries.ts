// A boundary is a branch that an add-on has tied something to, such as a transaction. Work that begins under one stays
// under it, also in a branch that it opens on a handle to an outer scope.

import { lifetimeOf } from '../compat.js'
import { shared } from '../support/shared.js'
import { tryGetScope } from './current.js'
import type { Scope } from './types.js'

interface Boundaries {
  readonly boundaries: WeakSet<Scope>
  /** The boundaries that leave behind whatever is tied to the scopes above them. */
  readonly exits: WeakSet<Scope>
  /** For each branch that was opened under a boundary, the nearest one. */
  readonly nearest: WeakMap<Scope, Scope>
  isUsed: boolean
}

const slot = shared<{ boundaries?: Boundaries }>()
slot.boundaries ??= { boundaries: new WeakSet(), exits: new WeakSet(), nearest: new WeakMap(), isUsed: false }
const state = slot.boundaries
const { boundaries, exits, nearest } = state

/** Marks a branch as a boundary, before any work runs in it. */
export function markBoundary(scope: Scope): void {
  state.isUsed = true
  boundaries.add(scope)
}

export function isBoundary(scope: Scope): boolean {
  return state.isUsed && boundaries.has(scope)
}

/** Takes a new branch out from under any boundary, which makes it a boundary itself. */
export function leaveBoundaries(branch: Scope): void {
  if (!nearest.has(branch)) return
  boundaries.add(branch)
  exits.add(branch)
}

/** The next scope to ask for what is tied to `scope`: the boundary that it was opened under, or else its parent. */
export function scopeAbove(scope: Scope): Scope | undefined {
  return exits.has(scope) ? undefined : (nearest.get(scope) ?? scope.parent)
}

export function inheritBoundary(branch: Scope, parent: Scope): void {
  if (!state.isUsed) return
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
