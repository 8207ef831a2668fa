// Remembers in which sandbox each top-level scope began, so that its late work reaches neither the real database nor the
// next test's sandbox.
import type { Scope } from '@request-scope/core'
import { currentScope, isTestScope, observe, rootOf } from '@request-scope/core/internal'
import type { ConnectionAdapter } from '../connection/adapter.js'
import { sandboxEnded } from '../errors.js'

export interface Sandbox {
  readonly isOpen: boolean
  /** `ownsScope` is true if `scope` is the branch of the transaction that will run on the connection. */
  checkOut(scope: Scope | undefined, ownsScope: boolean): { adapter: ConnectionAdapter; release(): unknown }
}

type Sandboxes = ReadonlyMap<object, Sandbox>

/** By database. It is replaced at each change, so that scopes can share it. */
let open: Sandboxes = new Map()
let origins: WeakMap<Scope, Sandboxes> | undefined

export function hasOpenSandbox(database: object): boolean {
  return open.has(database)
}

export function setOpenSandbox(database: object, sandbox: Sandbox | undefined): void {
  origins ??= observeScopes()
  const next = new Map(open)
  if (sandbox) next.set(database, sandbox)
  else next.delete(database)
  open = next
}

/** The sandbox that work in `scope` must use, if any. Throws if that is one which has been rolled back. */
export function findSandbox(database: object, scope: Scope | undefined): Sandbox | undefined {
  if (!origins) return undefined
  const sandbox = (scope && origins.get(rootOf(scope))?.get(database)) ?? open.get(database)
  if (sandbox && !sandbox.isOpen) throw endedFor(scope)
  return sandbox
}

export function endedFor(scope: Scope | undefined): Error {
  return sandboxEnded(scope !== undefined && !isTestScope(scope))
}

/** It goes on for the life of the process, since late work can open scopes at any time. */
function observeScopes(): WeakMap<Scope, Sandboxes> {
  const found = new WeakMap<Scope, Sandboxes>()
  const requests = new WeakSet<Scope>()
  observe({
    opened(scope) {
      if (scope.parent || isTestScope(scope)) return
      const creator = currentScope()
      const inherited = creator && found.get(rootOf(creator))
      found.set(scope, inherited?.size ? new Map([...open, ...inherited]) : open)
    },
    // A request has nothing to do with the scope in which its server or its socket was made.
    mounted(scope) {
      if (!requests.has(scope)) found.set(scope, open)
      requests.add(scope)
    },
    entered() {},
    exited() {},
    ended() {},
  })
  return found
}
