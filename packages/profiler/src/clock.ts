import { createHook, executionAsyncResource } from 'node:async_hooks'
import type { Span } from './span.js'

/** The classes of the resources behind promises, `nextTick` and `queueMicrotask`, which all run within a turn. */
const WITHIN_TURN = new Set(['Promise', 'Object', 'AsyncResource'])

/** Charges each moment in which JavaScript runs to the span that it runs for. */
export class Clock {
  readonly #hook
  #running: Span | undefined
  #since = 0
  #turn = 0
  /** The spans to go back to. */
  readonly #stack: (Span | undefined)[] = []
  /** For each callback in progress, the height of that stack before it. */
  readonly #callbacks: number[] = []

  constructor(currentSpan: () => Span | undefined) {
    this.#hook = createHook({
      before: () => {
        if (this.#callbacks.length === 0 && !WITHIN_TURN.has(executionAsyncResource().constructor?.name)) this.#turn++
        this.#callbacks.push(this.#stack.length)
        this.enter(currentSpan())
      },
      after: () => {
        // The clock may have been started in this callback, and an entry may last until its end.
        const height = this.#callbacks.pop()
        this.#switchTo(height === undefined ? undefined : this.#stack[height])
        while (this.#stack.length > (height ?? 0)) this.#stack.pop()
      },
    }).enable()
  }

  enter(span: Span | undefined): void {
    this.#stack.push(this.#running)
    this.#switchTo(span)
  }

  exit(): void {
    // The entry may be from before the clock was started.
    if (this.#stack.length > (this.#callbacks.at(-1) ?? -1) + 1) this.#switchTo(this.#stack.pop())
  }

  /** Charges the time so far, so that the spans can be read, and returns the time. */
  flush(): number {
    const now = performance.now()
    this.#running?.charge(this.#since, now, this.#turn)
    this.#since = now
    return now
  }

  stop(): void {
    this.#hook.disable()
  }

  #switchTo(span: Span | undefined): void {
    if (span === this.#running) return
    this.flush()
    this.#running = span
  }
}
