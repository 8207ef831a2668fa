import { type AnyKey, type Scope, tryGetScope } from '@request-scope/core'
import { runAfterScope, scopeAbove } from '@request-scope/core/adapter'

/** For a scope that was opened because the current one had ended, that one. */
const predecessors = new WeakMap<Scope, Scope>()

/** Runs `fn` in a branch of the current scope or, if there is no live one, in a scope of its own with the same id. */
export function inBranch<T>(name: string, fn: (scope: Scope) => Promise<T>): Promise<T> {
  const current = tryGetScope()
  if (current && !current.ended) return current.branch(name, fn) as Promise<T>
  return runAfterScope(current, name, (scope) => {
    if (current) predecessors.set(scope, current)
    return fn(scope)
  }) as Promise<T>
}

/** The mark of the current scope, or of the nearest that it came from. Ended scopes count, as their work may stray. */
export function findMark<T>(marks: WeakMap<Scope, T>): T | undefined {
  for (let scope = tryGetScope(); scope; scope = scopeAbove(scope) ?? predecessors.get(scope)) {
    if (marks.has(scope)) return marks.get(scope)
  }
  return undefined
}

/** Gives a new branch exactly these values. */
export function setValues(branch: Scope, values: Iterable<[AnyKey, unknown]>): void {
  branch.clear()
  for (const [key, value] of values) branch.set(key, value)
}
