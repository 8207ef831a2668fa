import type { AnyFunction } from './functions.js'

const STACK_DEPTH = 30

/** The frames below `callee`, nearest first. It costs some 20 µs. */
export function callSites(callee: AnyFunction): NodeJS.CallSite[] {
  const sites = captureStack(callee, (_error, sites) => sites)
  return Array.isArray(sites) ? sites : []
}

/** The name of the function that called `callee`. */
export function callerName(callee: AnyFunction): string | undefined {
  return callSites(callee)[0]?.getFunctionName() ?? undefined
}

export function captureStack(callee: AnyFunction, format: typeof Error.prepareStackTrace): unknown {
  const { prepareStackTrace, stackTraceLimit } = Error
  const holder: { stack?: unknown } = {}
  // Reflect.set does not throw where `Error` is frozen.
  Reflect.set(Error, 'prepareStackTrace', format)
  Reflect.set(Error, 'stackTraceLimit', STACK_DEPTH)
  try {
    Error.captureStackTrace(holder, callee)
    return holder.stack
  } catch {
    return undefined
  } finally {
    Reflect.set(Error, 'prepareStackTrace', prepareStackTrace)
    Reflect.set(Error, 'stackTraceLimit', stackTraceLimit)
  }
}
