// Copies of one release share their state through `globalThis`: ESM and CommonJS, or those that Jest loads again. A copy
// of another release is refused. If it ran apart it would see no scope, and a transaction package on it would send no tenant.
import { RequestScopeError } from './errors.js'

/** A test keeps it equal to the version in package.json. */
const VERSION = '0.2.0'

/** Every release looks under this symbol, and reads `version` before anything else. */
const SLOT = Symbol.for('request-scope.shared')

const UNVERSIONED = '0.1.2 or earlier'
/** Those releases check no version, but read these members of the slot as they load. */
const UNVERSIONED_MEMBERS = ['storage', 'observers', 'defaultNamespace', 'idleListeners', 'portableNames', 'warnings']

interface Slot {
  readonly version?: string
  readonly parts: Map<string, unknown>
}

const { parts } = claimSlot(globalThis as { [SLOT]?: Slot })

/** Returns the part of the shared state that has this name. The first copy to ask creates it. */
export function shared<Part>(name: string, create: () => Part): Part {
  if (!parts.has(name)) parts.set(name, create())
  return parts.get(name) as Part
}

function claimSlot(host: { [SLOT]?: Slot }): Slot {
  host[SLOT] ??= createSlot()
  const { version = UNVERSIONED } = host[SLOT]
  if (version !== VERSION) throw versionConflict(version)
  return host[SLOT]
}

function createSlot(): Slot {
  const slot = { version: VERSION, parts: new Map() }
  function refuse(): never {
    throw versionConflict(UNVERSIONED)
  }
  for (const name of UNVERSIONED_MEMBERS) Object.defineProperty(slot, name, { get: refuse })
  return slot
}

function versionConflict(other: string): RequestScopeError {
  return new RequestScopeError(
    'ERR_VERSION_CONFLICT',
    `Two releases of @request-scope/core are loaded in this process: ${VERSION}, and ${other}. They cannot share ` +
      'scopes. Run `npm ls @request-scope/core` to find both, and install one version of every request-scope package.',
  )
}
