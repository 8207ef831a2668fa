import type { Scope } from '@request-scope/core'
import { onStop } from '@request-scope/core/internal'

/** Tells when the work in one branch must stop: at its deadline, or when it is purged. */
export class Stop {
  #failure: { error: unknown } | undefined
  readonly #listeners: ((reason: unknown) => void)[] = []

  constructor(scope: Scope) {
    onStop(scope, (error) => this.stop(error))
  }

  stop(error: unknown): void {
    if (this.#failure) return
    this.#failure = { error }
    for (const listener of this.#listeners.splice(0)) listener(error)
  }

  get failure(): { error: unknown } | undefined {
    return this.#failure
  }

  /** Calls `listener` at once if the time is up already. */
  on(listener: (reason: unknown) => void): void {
    if (this.#failure) listener(this.#failure.error)
    else this.#listeners.push(listener)
  }
}
