// Between processes a portable key is its name. This file knows which names have a key in this process.
import { shared } from '../support/shared.js'
import { defaultNamespace, type KeyInfo } from './key-info.js'

const portableKeys = shared('portable keys', () => new Map<string, KeyInfo>())

/** The name under which a key's value travels. */
export function portableName({ name, namespace }: KeyInfo): string {
  return namespace === defaultNamespace ? name : `${namespace.name}:${name}`
}

export function registerPortable(key: KeyInfo): void {
  portableKeys.set(portableName(key), key)
}

/** The newest portable key of this name, if there is one. */
export function findPortable(name: string): KeyInfo | undefined {
  return portableKeys.get(name)
}
