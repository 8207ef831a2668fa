import { createHook, executionAsyncResource } from 'node:async_hooks'

/** The classes of the resources behind promises, `nextTick` and `queueMicrotask`, which all run within a turn. */
const WITHIN_TURN = new Set(['Promise', 'Object', 'AsyncResource'])

/** What the clock needs from its owner. An account is whatever time is charged to. */
export interface Ledger<Account> {
  current(): Account | undefined
  charge(account: Account, start: number, end: number, turn: number): void
}

/** While it is on, charges each moment in which JavaScript runs to the account that it runs for. */
export class Clock<Account> {
  isOn = false
  readonly #ledger: Ledger<Account>
  readonly #hook = createHook({ before: this.#before.bind(this), after: this.#after.bind(this) })
  #running: Account | undefined
  #since = 0
  /** Counts the passes in which the loop runs its timers, its I/O callbacks, or its immediates. */
  #turn = 0
  #phase = ''
  #loopCount: number | undefined
  /** The accounts to go back to. */
  readonly #stack: (Account | undefined)[] = []
  /** For each callback in progress, the height of that stack before it. */
  readonly #callbacks: number[] = []
  #isSweepDue = false

  constructor(ledger: Ledger<Account>) {
    this.#ledger = ledger
  }

  /** The hook slows every promise in the process, so it is on only while there is something to measure. */
  turn(on: boolean): void {
    if (on === this.isOn) return
    this.isOn = on
    if (on) {
      this.#turn++
      this.#hook.enable()
    } else {
      this.#hook.disable()
      this.#running = undefined
      this.#stack.length = this.#callbacks.length = 0
      this.#phase = ''
    }
  }

  enter(account: Account | undefined): void {
    // This callback is older than the hook, which may not hear of its end, and an entry may last until that.
    if (this.#callbacks.length === 0 && !this.#isSweepDue) this.#sweepSoon()
    this.#stack.push(this.#running)
    this.#switchTo(account)
  }

  exit(): void {
    // The entry may be from before the clock was turned on.
    if (this.#stack.length > (this.#callbacks.at(-1) ?? -1) + 1) this.#switchTo(this.#stack.pop())
  }

  /** Charges the time so far, so that the accounts can be read, and returns the time. */
  flush(): number {
    const now = performance.now()
    if (this.#running !== undefined) this.#ledger.charge(this.#running, this.#since, now, this.#turn)
    this.#since = now
    return now
  }

  #before(): void {
    if (this.#callbacks.length === 0) this.#countTurn(executionAsyncResource().constructor?.name)
    this.#callbacks.push(this.#stack.length)
    this.#stack.push(this.#running)
    this.#switchTo(this.#ledger.current())
  }

  #after(): void {
    const height = this.#callbacks.pop()
    this.#switchTo(height === undefined ? undefined : this.#stack[height])
    while (this.#stack.length > (height ?? 0)) this.#stack.pop()
  }

  #countTurn(resource: string): void {
    if (WITHIN_TURN.has(resource)) return
    const phase = resource === 'Immediate' || resource === 'Timeout' ? resource : 'I/O'
    // Other runtimes do not count the loop's rounds. There each callback is a turn.
    const loopCount = performance.nodeTiming?.uvMetricsInfo?.loopCount
    if (phase !== this.#phase || loopCount !== this.#loopCount || loopCount === undefined) this.#turn++
    this.#phase = phase
    this.#loopCount = loopCount
  }

  /** No entry is in progress when a microtask begins. */
  #sweepSoon(): void {
    this.#isSweepDue = true
    Promise.resolve().then(() => {
      this.#isSweepDue = false
      this.#stack.length = this.#callbacks.length = 0
      this.#switchTo(undefined)
    })
  }

  #switchTo(account: Account | undefined): void {
    if (account === this.#running) return
    this.flush()
    this.#running = account
  }
}
