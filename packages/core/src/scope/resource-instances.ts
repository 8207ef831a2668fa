import { ArgumentCache } from '../support/argument-cache.js'
import { invalidArgument, RequestScopeError, show } from '../support/errors.js'
import { isThenable } from '../support/thenable.js'
import type { Store } from '../values/store.js'
import type { Disposer, Disposers } from './disposers.js'
import { lifetimeOf, realmOf, valuesOf, viewOf } from './members.js'
import { findPartition } from './resource-partitions.js'
import { enter } from './storage.js'
import type { Resource, Scope } from './types.js'

const CREATING = Symbol('creating')

/** Keyed by the scope's disposers, which it drops when it closes, so the instances go with them. */
const byDisposers = new WeakMap<Disposers, ResourceInstances>()

/** Returns the instance of `resource` for a caller that has not ended, and whose top-level scope is open. */
export function useResource<T>(caller: Scope, resource: Resource<T>): T {
  if (typeof resource?.create !== 'function') throw invalidArgument('A resource', 'from createResource()', resource)
  const { root } = lifetimeOf(caller)
  const disposers = root.ensureDisposers()
  let instances = byDisposers.get(disposers)
  if (!instances) {
    instances = new ResourceInstances(root.scope, disposers)
    byDisposers.set(disposers, instances)
  }
  return instances.use(caller, resource)
}

/** The resources that one top-level scope has made. */
class ResourceInstances {
  readonly #root: Scope
  readonly #disposers: Disposers
  /** By resource, realm and partition. */
  readonly #instances = new ArgumentCache<{ value: unknown }>()
  /** The disposers of the instances whose async `create` is still pending. */
  readonly #pending = new Set<Disposer>()

  constructor(root: Scope, disposers: Disposers) {
    this.#root = root
    this.#disposers = disposers
  }

  use<T>(caller: Scope, resource: Resource<T>): T {
    const values = valuesOf(caller) as Store
    const realm = realmOf(caller)
    const partition = findPartition(caller, values)
    const path = [resource, realm, ...(partition ?? [])]
    const known = this.#instances.get(path)
    if (known?.value === CREATING) {
      throw new RequestScopeError(
        'ERR_INVALID_ARGUMENT',
        `The resource ${show(resource.name)} uses itself in 'create'.`,
      )
    }
    if (known) return known.value as T
    // The instance outlasts the caller's branch, and must keep its tenant when the caller goes on to another.
    const isForAll = !partition && realm === realmOf(this.#root)
    return this.#create(resource, path, isForAll ? this.#root : viewOf(this.#root, values.copy(), realm)) as T
  }

  #create<T>(resource: Resource<T>, path: unknown[], scope: Scope): unknown {
    const entry: { value: unknown } = { value: CREATING }
    const dispose = (value: unknown) => lifetimeOf(scope).attempt(() => resource.dispose?.(value as Awaited<T>), scope)
    this.#instances.set(path, entry)
    try {
      entry.value = enter(scope, () => this.#register(path, resource.create(scope), dispose))
      return entry.value
    } catch (error) {
      this.#instances.delete(path)
      throw error
    }
  }

  #register(path: unknown[], created: unknown, dispose: (value: unknown) => unknown): unknown {
    if (!isThenable(created)) {
      const disposer = () => dispose(created)
      this.#root.defer(disposer)
      this.#outlastPending(disposer)
      return created
    }

    const promise = Promise.resolve(created)
    const disposer = () => promise.then(dispose, () => {})
    this.#root.defer(disposer)
    this.#pending.add(disposer)
    promise.then(
      () => {
        this.#pending.delete(disposer)
        this.#outlastPending(disposer)
      },
      () => {
        this.#pending.delete(disposer)
        this.#instances.delete(path)
        this.#disposers.remove(disposer)
      },
    )
    return promise
  }

  /** Has `disposer` run after those of instances that are still being made, since one of them may have asked for this one. */
  #outlastPending(disposer: Disposer): void {
    if (this.#pending.size > 0) this.#disposers.runAfter(disposer, this.#pending)
  }
}
