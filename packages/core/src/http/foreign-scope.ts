// Warns when the app responds to a request, or continues it, from inside another request's scope. That is the sign of a
// callback that a shared pool or queue has called, in which the app has seen someone else's values.

import { lifetimeOf } from '../scope/members.js'
import { currentScope } from '../scope/storage.js'
import type { Scope } from '../scope/types.js'
import { callSites, captureStack } from '../support/call-stack.js'
import type { AnyFunction } from '../support/functions.js'
import { isFirstWarning, warn } from '../support/warnings.js'
import { requestHoldOf } from './request-hold.js'

/** Libraries such as session stores cross scopes on every request, harmlessly, and a stack costs some 20 µs. */
const MAX_STACK_CHECKS_AT_ONCE = 100
const STACK_CHECKS_PER_MS = 0.05

let stackChecksLeft = MAX_STACK_CHECKS_AT_ONCE
let countedAt = 0
let ownFile: string | null | undefined

/** Warns if the app calls `callee`, which responds to or continues the request of `scope`, from another request's scope. */
export function checkForeignScope(scope: Scope, callee: AnyFunction): void {
  const current = currentScope()
  if (current === scope || current === undefined) return
  if (lifetimeOf(current).root.scope === scope || !requestHoldOf(current) || !mayCheckStack()) return

  const sites = callSites(callee)
  const index = findAppCall(sites)
  const site = sites[index]
  if (!site) return
  const position = `${site.getFileName()}:${site.getLineNumber()}:${site.getColumnNumber()}`
  if (!isFirstWarning('WARN_FOREIGN_SCOPE', position)) return
  // The printed stack goes through source maps.
  const printed = String(captureStack(callee, Error.prepareStackTrace)).match(/(?<=^ +at ).*/gm)
  warn(
    'WARN_FOREIGN_SCOPE',
    `A request was responded to or continued from inside another request's scope, at ` +
      `${printed?.length === sites.length ? printed[index] : position}. Code there sees the other request's values. ` +
      "If a shared pool or queue calls it, wrap that once: bindCallbacks(pool, ['query']). " +
      'If it is on purpose, put it in scopeOf(request).run().',
  )
}

function mayCheckStack(): boolean {
  const now = performance.now()
  stackChecksLeft = Math.min(
    MAX_STACK_CHECKS_AT_ONCE,
    stackChecksLeft + Math.abs(now - countedAt) * STACK_CHECKS_PER_MS,
  )
  countedAt = now
  if (stackChecksLeft < 1) return false
  stackChecksLeft--
  return true
}

/**
 * The app's nearest frame, if it made the call itself or through a method of the response. If a library's callback
 * lies between, it is the library that responds, and the app's frame is only that of a store or a queue.
 */
function findAppCall(sites: NodeJS.CallSite[]): number {
  const index = sites.findIndex((site) => isAppCode(site) && !isResponseMethod(site))
  const callee = sites[index - 1]
  if (!callee) return index
  return isResponseMethod(callee) && !/emit/i.test(callee.getFunctionName() ?? '') ? index : -1
}

function isResponseMethod(site: NodeJS.CallSite): boolean {
  return /(?:Response|Reply)$/.test(site.getTypeName() ?? '')
}

function isAppCode(site: NodeJS.CallSite): boolean {
  const file = site.getFileName()
  // In a bundle that has this file in it, libraries cannot be told from the app.
  ownFile ??= callSites(callSites)[0]?.getFileName()
  return Boolean(file) && file !== ownFile && !/^node:|[\\/]node_modules[\\/]/.test(file as string)
}
