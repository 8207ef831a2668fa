// Between processes a portable key is its name. This file knows which names have a key in this process.
import { shared } from '../support/shared.js'
import { defaultNamespace, type KeyInfo } from './key-info.js'

/** The first release's copy of core reads these records too, and needs the fields besides `key`. */
interface Claim {
  readonly key: KeyInfo
  readonly file: string
  readonly displaced: WeakSet<KeyInfo>
}

const ANY_FILE = '*'
const { portableNames } = shared<{ portableNames: Map<string, Claim[]> }>()

/** The name under which a key's value travels. */
export function portableName({ name, namespace }: KeyInfo): string {
  return namespace === defaultNamespace ? name : `${namespace.name}:${name}`
}

export function registerPortable(key: KeyInfo): void {
  const name = portableName(key)
  const others = portableNames.get(name)?.filter(({ file }) => file !== ANY_FILE) ?? []
  portableNames.set(name, [...others, { key, file: ANY_FILE, displaced: new WeakSet() }])
}

/** The newest portable key of this name, if there is one. */
export function findPortable(name: string): KeyInfo | undefined {
  return portableNames.get(name)?.at(-1)?.key
}
