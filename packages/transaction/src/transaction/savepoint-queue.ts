interface Waiter {
  readonly start: () => void
  readonly reject: (error: unknown) => void
  readonly since: number
}

/** The savepoints of one transaction share its connection, so they take turns. */
export class SavepointQueue {
  #waiting: Waiter[] = []
  #isTaken = false
  #onEmpty: (() => void) | undefined

  /** `turn` resolves when it is the caller's, who must then call `leave`. `cancel` does nothing after that. */
  enter(): { turn: Promise<void>; cancel(reason: unknown): void } | undefined {
    if (!this.#isTaken) {
      this.#isTaken = true
      return undefined
    }
    let waiter: Waiter
    const turn = new Promise<void>((start, reject) => {
      waiter = { start, reject, since: performance.now() }
      this.#waiting.push(waiter)
    })
    return { turn, cancel: (reason) => this.#reject((each) => each === waiter, reason) }
  }

  leave(): void {
    const next = this.#waiting.shift()
    this.#isTaken = next !== undefined
    if (next) next.start()
    else this.#onEmpty?.()
  }

  rejectOlderThan(ms: number, error: unknown): void {
    this.#reject(({ since }) => performance.now() - since >= ms, error)
  }

  /** A promise, if a savepoint is still open. It has one caller. */
  emptied(): Promise<void> | undefined {
    if (!this.#isTaken) return undefined
    return new Promise((resolve) => {
      this.#onEmpty = resolve
    })
  }

  #reject(test: (waiter: Waiter) => boolean, error: unknown): void {
    const rejected = new Set(this.#waiting.filter(test))
    this.#waiting = this.#waiting.filter((waiter) => !rejected.has(waiter))
    for (const { reject } of rejected) reject(error)
  }
}
