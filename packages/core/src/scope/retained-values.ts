// Where values go when their scope has closed but late work may still read them. They are kept under weak keys, so they
// cost nothing once no work refers to the scope. They are dropped in whole generations, so no scope needs a timer.
import { ABORTED_REQUESTS_ALWAYS_KEPT, isMemoryShort } from '../support/memory.js'
import { realTimers } from '../support/timers.js'
import type { Store } from '../values/store.js'
import { runOutsideScope } from './current.js'
import type { Lifetime } from './lifetime.js'

interface Stores {
  root: Store | undefined
  branches: WeakMap<Lifetime, Store> | undefined
}

interface Generation {
  entries: WeakMap<RetainedValues, Stores> | undefined
  /** How many it has taken in. */
  count: number
}

/** The stores of one top-level scope and its branches, each from the moment it closed. */
export class RetainedValues {
  readonly #durationMs: number
  /** A strong reference, while work holds the top-level scope. After that only the generation has the stores. */
  #pinned: Stores | undefined
  #generation: Generation | undefined

  /** The duration counts from the close of the top-level scope. */
  constructor(durationMs: number) {
    this.#durationMs = durationMs
  }

  add(closed: Lifetime, store: Store): void {
    const stores = this.#find() ?? { root: undefined, branches: undefined }
    this.#pinned = stores
    if (closed.parent) {
      stores.branches ??= new WeakMap()
      stores.branches.set(closed, store)
      return
    }
    stores.root = store
    if (this.#durationMs === 0 || this.#durationMs === Infinity) return
    this.#generation = currentGeneration(this.#durationMs)
    this.#generation.entries?.set(this, stores)
    this.#generation.count++
  }

  get(closed: Lifetime): Store | undefined {
    const stores = this.#find()
    return closed.parent ? stores?.branches?.get(closed) : stores?.root
  }

  pin(): void {
    this.#pinned = this.#find()
  }

  unpin(): void {
    if (this.#durationMs !== Infinity) this.#pinned = undefined
  }

  #find(): Stores | undefined {
    return this.#pinned ?? this.#generation?.entries?.get(this)
  }
}

const openGenerations = new Map<number, Generation>()

/** Clients decide how many requests are aborted, and a timer that each has left behind would keep its values. */
export function isTooMuchRetained(durationMs: number): boolean {
  return (openGenerations.get(durationMs)?.count ?? 0) >= ABORTED_REQUESTS_ALWAYS_KEPT && isMemoryShort()
}

/** Returns the generation that takes in scopes now. Each does for half of the duration, and is dropped a whole one later. */
function currentGeneration(durationMs: number): Generation {
  return openGenerations.get(durationMs) ?? runOutsideScope(() => openGeneration(durationMs))
}

function openGeneration(durationMs: number): Generation {
  const generation: Generation = { entries: new WeakMap(), count: 0 }
  const drop = () => {
    generation.entries = undefined
  }
  const close = () => {
    openGenerations.delete(durationMs)
    realTimers.setTimeout(drop, durationMs).unref()
  }
  openGenerations.set(durationMs, generation)
  realTimers.setTimeout(close, durationMs / 2).unref()
  return generation
}
