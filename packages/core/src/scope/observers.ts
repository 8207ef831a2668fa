import type { RawResponse } from '../support/messages.js'
import { shared } from '../support/shared.js'
import type { Scope } from './types.js'

/** The request that a scope was opened for. */
export interface ObservedRequest {
  readonly res: RawResponse
  /** The method and the matched route's pattern (`GET /users/:id`), or `undefined` while no route has matched. */
  route(): string | undefined
}

/** Observes every scope in the process, as the profiler does. Its methods must not throw. */
export interface Observer {
  /** A scope or a branch was opened. */
  opened(scope: Scope): void
  /** A scope is taken up by an adapter. An adapter that is mounted further in reports it again. */
  mounted(scope: Scope, request: ObservedRequest): void
  /** The running code goes on in `scope`, until `exited` or the end of the current callback. */
  entered(scope: Scope | undefined): void
  /** Undoes the latest `entered`. */
  exited(): void
  /** The disposers have run. The values are gone, unless they linger. */
  ended(scope: Scope): void
}

export const observers = shared<Observer[]>('observers', () => [])

/** Adds an observer, and returns the function that removes it. */
export function observe(observer: Observer): () => void {
  observers.push(observer)
  return () => {
    if (observers.includes(observer)) observers.splice(observers.indexOf(observer), 1)
  }
}

/** Whether anyone observes, so that an adapter can skip work that only observers need. */
export function isObserved(): boolean {
  return observers.length > 0
}

/** Tells observers of a switch of scope that did not go through `scope.run`. */
export function noteEntry(scope: Scope | undefined): void {
  for (const observer of observers) observer.entered(scope)
}

/** Tells observers that the switch of the latest `noteEntry` is undone. */
export function noteExit(): void {
  for (const observer of observers) observer.exited()
}
