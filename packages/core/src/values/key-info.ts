import { shared } from '../support/shared.js'

/** A group of keys that are listed or cleared together. */
export interface Namespace {
  readonly name: string
}

/** What a key tells about itself, whatever the type of its value. */
export interface KeyInfo {
  readonly name: string
  readonly namespace: Namespace
  readonly log: boolean | ((value: never) => unknown)
  readonly portable: boolean
}

/** The namespace of strings, symbols, and keys that were given no other. */
export const defaultNamespace: Namespace = shared('default namespace', () => Object.freeze({ name: 'default' }))
