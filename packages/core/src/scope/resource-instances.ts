import { invalidArgument, RequestScopeError, show } from '../support/errors.js'
import { isThenable } from '../support/thenable.js'
import { enter } from './current.js'
import type { Resource, Scope } from './types.js'

type Disposer = () => unknown

/** The part of a scope's lifetime that resources need. */
interface Owner {
  readonly scope: Scope
  readonly disposers: Disposer[] | undefined
  defer(disposer: Disposer): void
}

const CREATING = Symbol('creating')

/** The resources that one top-level scope has made. */
export class ResourceInstances {
  readonly #owner: Owner
  readonly #values = new Map<object, unknown>()
  /** The disposers of the instances whose async `create` is under way. */
  readonly #pending = new Set<Disposer>()

  constructor(owner: Owner) {
    this.#owner = owner
  }

  use<T>(resource: Resource<T>): T {
    if (typeof resource?.create !== 'function') throw invalidArgument('A resource', 'from createResource()', resource)
    if (!this.#values.has(resource)) this.#create(resource)
    const value = this.#values.get(resource)
    if (value !== CREATING) return value as T
    throw new RequestScopeError('ERR_INVALID_ARGUMENT', `The resource ${show(resource.name)} uses itself in 'create'.`)
  }

  #create<T>(resource: Resource<T>): void {
    const { scope } = this.#owner
    this.#values.set(resource, CREATING)
    try {
      this.#values.set(
        resource,
        enter(scope, () => this.#keep(resource, resource.create(scope))),
      )
    } catch (error) {
      this.#values.delete(resource)
      throw error
    }
  }

  #keep<T>(resource: Resource<T>, created: T): unknown {
    const dispose = (value: unknown) => resource.dispose?.(value as Awaited<T>)
    if (!isThenable(created)) {
      const disposer = () => dispose(created)
      this.#owner.defer(disposer)
      this.#outlastPending(disposer)
      return created
    }

    const promise = Promise.resolve(created)
    const disposer = () => promise.then(dispose, () => {})
    this.#owner.defer(disposer)
    this.#pending.add(disposer)
    promise.then(
      () => {
        this.#pending.delete(disposer)
        this.#outlastPending(disposer)
      },
      () => {
        this.#pending.delete(disposer)
        this.#values.delete(resource)
        const index = this.#owner.disposers?.lastIndexOf(disposer) ?? -1
        if (index !== -1) this.#owner.disposers?.splice(index, 1)
      },
    )
    return promise
  }

  /** An instance that is still being made may be the one that asked for this one, so it must be disposed first. */
  #outlastPending(disposer: Disposer): void {
    const { disposers } = this.#owner
    if (!disposers || this.#pending.size === 0) return
    const from = disposers.indexOf(disposer)
    const to = disposers.findIndex((other) => this.#pending.has(other))
    if (to !== -1 && to < from) disposers.splice(to, 0, ...disposers.splice(from, 1))
  }
}
