// Where values go when their scope has closed and `lingerMs` is set. They are kept under weak keys, so they cost
// nothing once no work carries the scope, and they are dropped in whole generations, so no scope needs a timer.
import { realTimers } from '../support/timers.js'
import type { Store } from '../values/store.js'
import { runOutsideScope } from './current.js'

/** The stores of one top-level scope and its branches, each from the moment it closed. */
export class Remains {
  root: Store | undefined
  branches: WeakMap<object, Store> | undefined
}

export interface Generation {
  remains: WeakMap<object, Remains> | undefined
}

const open = new Map<number, Generation>()

/** A generation takes scopes in for half of `lingerMs`, and is dropped `lingerMs` after that. */
export function currentGeneration(lingerMs: number): Generation {
  return open.get(lingerMs) ?? runOutsideScope(() => openGeneration(lingerMs))
}

function openGeneration(lingerMs: number): Generation {
  const generation: Generation = { remains: new WeakMap() }
  const drop = () => {
    generation.remains = undefined
  }
  const close = () => {
    open.delete(lingerMs)
    realTimers.setTimeout(drop, lingerMs).unref()
  }
  open.set(lingerMs, generation)
  realTimers.setTimeout(close, lingerMs / 2).unref()
  return generation
}
