// For Node 20 to 26. Reads a promise's state without calling `then`, which would mark it as handled and would start a
// lazy one. Node reveals a native promise's state only in the text of `util.inspect`.
import { type InspectOptionsStylized, inspect, types } from 'node:util'
import { hasMethod } from '../../support/objects.js'
import { warnOfUnknownInternals } from '../../support/warnings.js'

let isChecked = false

/** Whether `isPending` can tell: for a native promise that is not lazy, and for those of Bluebird and Q. */
export function hasReadableState(value: unknown): value is object {
  if (!types.isPromise(value)) return hasMethod(value, 'then') && hasMethod(value, 'isPending')
  let owner: object = value
  while (!Object.hasOwn(owner, 'then') && Object.getPrototypeOf(owner)) owner = Object.getPrototypeOf(owner)
  // That is `Promise.prototype`, of any realm. A subclass with its own `then` may wait for that call to start its work.
  return owner !== value && Object.hasOwn(owner, Symbol.toStringTag)
}

export function isPending(promise: object): boolean {
  if (!types.isPromise(promise)) return (promise as { isPending(): boolean }).isPending()
  if (!isChecked) checkInspect()
  return inspectsAsPending(promise)
}

function checkInspect(): void {
  isChecked = true
  // An async function's promise is native, even where the global `Promise` has been replaced.
  if (inspectsAsPending((async () => await null)())) return
  warnOfUnknownInternals('WARN_UNKNOWN_NODE', "a promise's state", 'a scope may end before an Express 4 handler does')
}

function inspectsAsPending(promise: object): boolean {
  let isPending = false
  // `inspect` lists every key of the promise's value, at any depth limit, unless it takes the value for a circular
  // reference. The `null` has it call `stylize` first, with its private context as `this`.
  function stylize(this: { seen?: unknown[] }, text: string, style: string): string {
    if (style === 'null' && this.seen) this.seen.includes = (value) => value !== promise
    if (style === 'special' && text === '<pending>') isPending = true
    return ''
  }
  const options = { depth: 1, customInspect: false, colors: false, showHidden: false, maxStringLength: 0, stylize }
  inspect([null, promise], { ...options, maxArrayLength: 2 } as InspectOptionsStylized)
  return isPending
}
