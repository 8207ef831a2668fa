// A boundary is a branch that an add-on has tied something to, such as a transaction. Work that begins under one stays
// under it, also in a branch that it opens on a handle to an outer scope.

import { aliasOf, lifetimeOf, PLACE, placeOf } from './members.js'
import type { ScopeHandle } from './scope.js'
import { currentScope } from './storage.js'
import type { Scope } from './types.js'

/** A branch's place among the boundaries. An `exit` is one that leaves behind whatever is tied to the scopes above it. */
export interface Boundary {
  readonly kind: 'inside' | 'boundary' | 'exit'
  /** The nearest boundary that it was opened under. */
  readonly above: Scope | undefined
  readonly tied: object | undefined
}

export interface Place {
  boundary: Boundary | undefined
}

/** Returns a boundary that is no branch: it has the values, the deadline and the lifetime of `scope` itself. */
export function boundaryViewOf(scope: Scope): Scope {
  const view = aliasOf(scope) as ScopeHandle
  view[PLACE] = { boundary: { kind: 'boundary', above: boundaryOf(scope), tied: undefined } }
  return view
}

/** Whether work in `scope` is under a view from `boundaryViewOf`. */
export function isInView(scope: Scope | undefined, view: Scope): boolean {
  for (let each = scope; each; each = scopeAbove(each)) if (placeOf(each) === placeOf(view)) return true
  return false
}

/** Marks a branch as a boundary, before any work runs in it. `tied` is the add-on's own. */
export function markBoundary(scope: Scope, tied?: object): void {
  const place = placeOf(scope)
  const { above, tied: earlier } = place.boundary ?? {}
  place.boundary = { kind: 'boundary', above, tied: tied ?? earlier }
}

/** What was last passed to `markBoundary` for this very branch. */
export function tiedTo(scope: Scope): object | undefined {
  return placeOf(scope).boundary?.tied
}

export function isBoundary(scope: Scope): boolean {
  const { boundary } = placeOf(scope)
  return boundary !== undefined && boundary.kind !== 'inside'
}

/** Takes a new branch out from under any boundary, which makes it a boundary itself. */
export function leaveBoundaries(branch: Scope): void {
  const lifetime = lifetimeOf(branch)
  lifetime.boundary &&= { ...lifetime.boundary, kind: 'exit' }
}

/** The next scope to ask for what is tied to `scope`: the boundary that it was opened under, or else its parent. */
export function scopeAbove(scope: Scope): Scope | undefined {
  const { boundary } = placeOf(scope)
  return boundary?.kind === 'exit' ? undefined : (boundary?.above ?? scope.parent)
}

export function inheritBoundary(branch: Scope, parent: Scope): void {
  let above = boundaryOf(parent)
  const caller = currentScope()
  if (
    caller &&
    caller !== parent &&
    !lifetimeOf(caller).closed &&
    lifetimeOf(caller).root === lifetimeOf(parent).root
  ) {
    const theirs = boundaryOf(caller)
    if (theirs && (!above || isUnder(theirs, above))) above = theirs
  }
  if (above) lifetimeOf(branch).boundary = { kind: 'inside', above, tied: undefined }
}

function boundaryOf(scope: Scope): Scope | undefined {
  return isBoundary(scope) ? scope : boundaryAbove(scope)
}

function boundaryAbove(scope: Scope): Scope | undefined {
  return placeOf(scope).boundary?.above
}

function isUnder(inner: Scope, outer: Scope): boolean {
  for (let scope = boundaryAbove(inner); scope; scope = boundaryAbove(scope)) if (scope === outer) return true
  return false
}
