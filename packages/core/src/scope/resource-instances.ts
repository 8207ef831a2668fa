import { invalidArgument, RequestScopeError, show } from '../support/errors.js'
import { isThenable } from '../support/thenable.js'
import type { Disposer, Disposers } from './disposers.js'
import type { Lifetime } from './lifetime.js'
import { enter } from './storage.js'
import type { Resource } from './types.js'

const CREATING = Symbol('creating')

/** Keyed by the scope's disposers, which it drops when it closes, so the instances go with them. */
const byDisposers = new WeakMap<Disposers, ResourceInstances>()

/** The instance of `resource` in an open top-level scope. */
export function useResource<T>(root: Lifetime, resource: Resource<T>): T {
  if (typeof resource?.create !== 'function') throw invalidArgument('A resource', 'from createResource()', resource)
  const disposers = root.ensureDisposers()
  let instances = byDisposers.get(disposers)
  if (!instances) {
    instances = new ResourceInstances(root, disposers)
    byDisposers.set(disposers, instances)
  }
  return instances.use(resource)
}

/** The resources that one top-level scope has made. */
class ResourceInstances {
  readonly #root: Lifetime
  readonly #disposers: Disposers
  readonly #values = new Map<object, unknown>()
  /** The disposers of the instances whose async `create` is still pending. */
  readonly #pending = new Set<Disposer>()

  constructor(root: Lifetime, disposers: Disposers) {
    this.#root = root
    this.#disposers = disposers
  }

  use<T>(resource: Resource<T>): T {
    if (!this.#values.has(resource)) this.#create(resource)
    const value = this.#values.get(resource)
    if (value !== CREATING) return value as T
    throw new RequestScopeError('ERR_INVALID_ARGUMENT', `The resource ${show(resource.name)} uses itself in 'create'.`)
  }

  #create<T>(resource: Resource<T>): void {
    const { scope } = this.#root
    this.#values.set(resource, CREATING)
    try {
      const instance = enter(scope, () => this.#register(resource, resource.create(scope)))
      this.#values.set(resource, instance)
    } catch (error) {
      this.#values.delete(resource)
      throw error
    }
  }

  #register<T>(resource: Resource<T>, created: T): unknown {
    const dispose = (value: unknown) => resource.dispose?.(value as Awaited<T>)
    if (!isThenable(created)) {
      const disposer = () => dispose(created)
      this.#root.scope.defer(disposer)
      this.#outlastPending(disposer)
      return created
    }

    const promise = Promise.resolve(created)
    const disposer = () => promise.then(dispose, () => {})
    this.#root.scope.defer(disposer)
    this.#pending.add(disposer)
    promise.then(
      () => {
        this.#pending.delete(disposer)
        this.#outlastPending(disposer)
      },
      () => {
        this.#pending.delete(disposer)
        this.#values.delete(resource)
        this.#disposers.remove(disposer)
      },
    )
    return promise
  }

  /** An instance that is still being made may be the one that asked for this one, so it must be disposed first. */
  #outlastPending(disposer: Disposer): void {
    if (this.#pending.size > 0) this.#disposers.runAfter(disposer, this.#pending)
  }
}
