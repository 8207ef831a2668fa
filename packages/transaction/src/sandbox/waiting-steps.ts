import type { Scope } from '@request-scope/core'
import { originOf } from '@request-scope/core/internal'
import type { Call } from '../connection/call.js'
import type { SandboxUser } from './turns.js'

export interface Step {
  readonly user: SandboxUser
  run(): Promise<void>
  /** Absent for a rollback, which must run in the end. */
  readonly call?: Call
  /** For a rollback. It is called, perhaps more than once, if only other users are in the way. */
  onBlocked?(): void
}

type Key = SandboxUser | Scope | undefined

/** The steps that wait for the sandbox's connection, oldest first. They are indexed, since a test may send thousands at once. */
export class WaitingSteps {
  readonly all = new Set<Step>()
  readonly rollbacks = new Set<Step>()
  /** By user, and by the user's scope and each scope above that. */
  readonly #index = new Map<Key, Set<Step>>()
  readonly #order = new WeakMap<Step, number>()
  #count = 0

  get hasCalls(): boolean {
    return this.all.size > this.rollbacks.size
  }

  add(step: Step): void {
    this.all.add(step)
    this.#order.set(step, this.#count++)
    if (!step.call) this.rollbacks.add(step)
    for (const key of keysOf(step)) this.#index.set(key, (this.#index.get(key) ?? new Set<Step>()).add(step))
  }

  delete(step: Step): void {
    this.all.delete(step)
    this.rollbacks.delete(step)
    for (const key of keysOf(step)) {
      const steps = this.#index.get(key)
      if (steps?.delete(step) && steps.size === 0) this.#index.delete(key)
    }
  }

  /** Returns the oldest step that passes `test`, among those of these users and those within these scopes. */
  findOldest(keys: Key[], test: (step: Step) => boolean = () => true): Step | undefined {
    const candidates = keys.flatMap((key) => find(this.#index.get(key) ?? [], test) ?? [])
    return candidates.sort((a, b) => (this.#order.get(a) as number) - (this.#order.get(b) as number))[0]
  }
}

export function find(steps: Iterable<Step>, test: (step: Step) => boolean): Step | undefined {
  for (const step of steps) if (test(step)) return step
  return undefined
}

function keysOf({ user }: Step): Key[] {
  const keys: Key[] = user.scope ? [user] : [user, undefined]
  for (let scope = user.scope; scope; scope = scope.parent) keys.push(originOf(scope))
  return keys
}
