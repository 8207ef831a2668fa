import type { Lifetime } from './lifetime.js'

export type Disposer = () => unknown

/** The functions that run at a scope's end: last in, first out, one at a time. */
export class Disposers {
  readonly #owner: Lifetime
  readonly #onSettled: () => void
  readonly #stack: Disposer[] = []
  /** The disposer that is on the call stack, or the promise of the one that is being awaited. */
  #running: object | undefined

  /** `onSettled` is called when an async disposer has finished. */
  constructor(owner: Lifetime, onSettled: () => void) {
    this.#owner = owner
    this.#onSettled = onSettled
  }

  get isRunning(): boolean {
    return this.#running !== undefined
  }

  add(disposer: Disposer): void {
    this.#stack.push(disposer)
  }

  remove(disposer: Disposer): void {
    const index = this.#stack.lastIndexOf(disposer)
    if (index !== -1) this.#stack.splice(index, 1)
  }

  /** Reorders the stack, if need be, so that `disposer` runs after all of `others`. */
  runAfter(disposer: Disposer, others: ReadonlySet<Disposer>): void {
    const from = this.#stack.indexOf(disposer)
    const to = this.#stack.findIndex((other) => others.has(other))
    if (to !== -1 && to < from) this.#stack.splice(to, 0, ...this.#stack.splice(from, 1))
  }

  /** Starts the next disposer, and tells whether there was one. */
  runNext(): boolean {
    const disposer = this.#stack.pop()
    if (!disposer) return false
    this.#running = disposer
    const pending = this.#owner.attempt(disposer)
    this.#running = pending
    pending?.then(() => {
      if (this.#running !== pending) return
      this.#running = undefined
      this.#onSettled()
    })
    return true
  }

  abandonRunning(): void {
    this.#running = undefined
  }
}
