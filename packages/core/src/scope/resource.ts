import { checkOptions, invalidOption, optionRules } from '../support/check-options.js'
import { checkName, invalidArgument, RequestScopeError, show } from '../support/errors.js'
import { isThenable } from '../support/thenable.js'
import { enter } from './current.js'
import type { Lifetime } from './lifetime.js'
import type { Scope } from './types.js'

/** How to make and close a resource. */
export interface ResourceOptions<T> {
  /** Makes the instance. It runs in the top-level scope, even if a branch asks first, and may be async. */
  create(scope: Scope): T
  /** Closes the instance. It gets the awaited value, and may be async. */
  dispose?(value: Awaited<T>): unknown
}

/** Something that `scope.use` makes once per request. */
export interface Resource<T> extends Readonly<ResourceOptions<T>> {
  readonly name: string
}

/**
 * Describes something that is made on first use, once per request, and closed at the request's end.
 *
 * @example
 * const connection = createResource('connection', { create: () => pool.connect(), dispose: (c) => c.release() })
 * const client = await getScope().use(connection)
 */
export function createResource<T>(name: string, options: ResourceOptions<T>): Resource<T> {
  checkName("A resource's name", name)
  checkOptions('createResource()', options, { create: optionRules.function, dispose: optionRules.function })
  const { create, dispose } = options
  if (!create) throw invalidOption(`The resource ${show(name)} needs the option 'create'.`)
  return Object.freeze({ name, create, ...(dispose && { dispose }) })
}

type Disposer = () => unknown

const CREATING = Symbol('creating')

/** The resources that one top-level scope has made. */
export class Instances {
  readonly #lifetime: Lifetime
  readonly #values = new Map<object, unknown>()
  /** The disposers of the instances whose async `create` is under way. */
  readonly #pending = new Set<Disposer>()

  constructor(lifetime: Lifetime) {
    this.#lifetime = lifetime
  }

  use<T>(resource: Resource<T>): T {
    if (typeof resource?.create !== 'function') throw invalidArgument('A resource', 'from createResource()', resource)
    if (!this.#values.has(resource)) this.#create(resource)
    const value = this.#values.get(resource)
    if (value !== CREATING) return value as T
    throw new RequestScopeError('ERR_INVALID_ARGUMENT', `The resource ${show(resource.name)} uses itself in 'create'.`)
  }

  #create<T>(resource: Resource<T>): void {
    const { scope } = this.#lifetime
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
      this.#lifetime.defer(disposer)
      this.#outlastPending(disposer)
      return created
    }

    const promise = Promise.resolve(created)
    const disposer = () => promise.then(dispose, () => {})
    this.#lifetime.defer(disposer)
    this.#pending.add(disposer)
    promise.then(
      () => {
        this.#pending.delete(disposer)
        this.#outlastPending(disposer)
      },
      () => {
        this.#pending.delete(disposer)
        this.#values.delete(resource)
      },
    )
    return promise
  }

  /** An instance that is still being made may be the one that asked for this one, so it must be disposed first. */
  #outlastPending(disposer: Disposer): void {
    const { disposers } = this.#lifetime
    if (!disposers || this.#pending.size === 0) return
    const from = disposers.indexOf(disposer)
    const to = disposers.findIndex((other) => this.#pending.has(other))
    if (to !== -1 && to < from) disposers.splice(to, 0, ...disposers.splice(from, 1))
  }
}
