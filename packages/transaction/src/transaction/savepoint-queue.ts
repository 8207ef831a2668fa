interface Waiter {
  readonly start: () => void
  readonly reject: (error: unknown) => void
  readonly since: number
}

/** The savepoints of one transaction share its connection, so they take turns. */
export class SavepointQueue {
  /** A set, since each of many thousands leaves it by itself at the deadline. */
  readonly #waiting = new Set<Waiter>()
  #isTaken = false
  #onEmpty: (() => void) | undefined

  get isTaken(): boolean {
    return this.#isTaken
  }

  get hasWaiters(): boolean {
    return this.#waiting.size > 0
  }

  /** `turn` resolves when it is the caller's, who must then call `leave`. `cancel` does nothing after that. */
  enter(): { turn: Promise<void>; cancel(reason: unknown): void } | undefined {
    if (!this.#isTaken) {
      this.#isTaken = true
      return undefined
    }
    let waiter: Waiter
    const turn = new Promise<void>((start, reject) => {
      waiter = { start, reject, since: performance.now() }
      this.#waiting.add(waiter)
    })
    return { turn, cancel: (reason) => this.#reject(waiter, reason) }
  }

  leave(): void {
    const [next] = this.#waiting
    this.#isTaken = next !== undefined && this.#waiting.delete(next)
    if (next) next.start()
    else this.#onEmpty?.()
  }

  rejectOlderThan(ms: number, error: unknown): void {
    const limit = performance.now() - ms
    for (const waiter of this.#waiting) if (waiter.since <= limit) this.#reject(waiter, error)
  }

  /** Returns a promise if a savepoint is still open. It has one caller. */
  emptied(): Promise<void> | undefined {
    if (!this.#isTaken) return undefined
    return new Promise((resolve) => {
      this.#onEmpty = resolve
    })
  }

  #reject(waiter: Waiter, error: unknown): void {
    if (this.#waiting.delete(waiter)) waiter.reject(error)
  }
}
