import { RequestScopeError, show } from '../support/errors.js'
import { shared } from '../support/shared.js'
import { warn } from '../support/warnings.js'
import { defaultNamespace, type KeyInfo } from './key-info.js'

/**
 * A portable key's claim to its name. A second key of that name is either the same key from a reloaded module or a
 * rival, and only the place and the moment of the `createKey` call tell which.
 */
export interface NameClaim {
  readonly key: KeyInfo
  readonly file: string
  readonly position: string
  /** True until the run of synchronous code that made the key is over. */
  fresh: boolean
  /** Keys that the same load of the file made earlier. They have lost the name. */
  readonly displaced: WeakSet<KeyInfo>
}

const { portableNames } = shared<{ portableNames: Map<string, NameClaim[]> }>()

/** The name under which a key's value travels. */
export function portableName({ name, namespace }: KeyInfo): string {
  return namespace === defaultNamespace ? name : `${namespace.name}:${name}`
}

/** Records `key` as the one that its file means by its name. The file is the one that called `callee`. */
export function claimName(key: KeyInfo, callee: (...args: never[]) => unknown): void {
  const name = portableName(key)
  const claims = portableNames.get(name) ?? []
  const { file, position } = findCaller(callee)
  const earlier = claims.find((claim) => claim.file === file)
  const claim: NameClaim = { key, file, position, fresh: true, displaced: earlier?.displaced ?? new WeakSet() }
  queueMicrotask(() => {
    claim.fresh = false
  })

  const rivals = claims.filter((other) => other !== earlier)
  const displaces = earlier?.fresh && earlier.position !== position
  if (displaces) claim.displaced.add(earlier.key)
  if (displaces || rivals.length > 0) warn('WARN_AMBIGUOUS_KEY', ambiguousKey(name).message)
  portableNames.set(name, [...rivals, claim])
}

/** Throws if a value that is sent under this key's name would come back under another key. */
export function checkOwnsName(key: KeyInfo): void {
  const name = portableName(key)
  if (portableNames.get(name)?.some((claim) => claim.displaced.has(key))) throw ambiguousKey(name)
}

/** The key that receives a value of this name, if this process knows one. */
export function findKey(name: string): KeyInfo | undefined {
  const claims = portableNames.get(name) ?? []
  if (claims.length > 1) throw ambiguousKey(name)
  return claims[0]?.key
}

export function ambiguousKey(name: string): RequestScopeError {
  return new RequestScopeError(
    'ERR_AMBIGUOUS_KEY',
    `Two portable keys have the name ${show(name)}, so their values cannot be told apart. ` +
      'Import one key in both places, rename one, or give each a namespace of its own.',
  )
}

function findCaller(callee: (...args: never[]) => unknown): { file: string; position: string } {
  const { prepareStackTrace, stackTraceLimit } = Error
  const holder: { stack?: NodeJS.CallSite[] } = {}
  // Reflect.set does not throw where `Error` is frozen.
  Reflect.set(Error, 'prepareStackTrace', (_: Error, sites: NodeJS.CallSite[]) => sites)
  Reflect.set(Error, 'stackTraceLimit', 1)
  Error.captureStackTrace(holder, callee)
  const site = Array.isArray(holder.stack) ? holder.stack[0] : undefined
  Reflect.set(Error, 'prepareStackTrace', prepareStackTrace)
  Reflect.set(Error, 'stackTraceLimit', stackTraceLimit)
  // Reloaders add a query to a module's URL to get past the cache.
  const file = site?.getFileName()?.replace(/\?.*/s, '') ?? ''
  return { file, position: `${site?.getLineNumber()}:${site?.getColumnNumber()}` }
}
