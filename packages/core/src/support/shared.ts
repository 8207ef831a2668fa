import { AsyncLocalStorage } from 'node:async_hooks'

const slot = Symbol.for('request-scope.shared')
const host = globalThis as { [slot]?: object }

// The copy that loads first makes the slot, and the first release adds nothing to one that it finds. So all of these
// are made here, whichever folder uses them.
host[slot] ??= {
  storage: new AsyncLocalStorage(),
  defaultNamespace: Object.freeze({ name: 'default' }),
  oldest: undefined,
  newest: undefined,
  idleListeners: new Set(),
  observers: [],
  portableKeys: new Map(),
  warnings: new Set(),
}

/**
 * What all copies of core in a process have in common: ESM beside CommonJS, or two versions. Each file names the part
 * that it owns.
 */
export function shared<Part>(): Part {
  return host[slot] as Part
}
