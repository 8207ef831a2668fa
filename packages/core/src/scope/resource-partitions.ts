// A resource such as a DataLoader remembers rows. So callers whose statements carry different settings, as two tenants'
// do, must not share an instance. This file tells them apart by the values that the `settings` functions read.

import { isObject } from '../support/objects.js'
import { shared } from '../support/shared.js'
import { tryCall } from '../support/try-call.js'
import type { AnyKey } from '../values/key.js'
import { RecordingStore } from '../values/recording-store.js'
import type { Store } from '../values/store.js'
import { lifetimeOf, realmOf, valuesOf, viewOf } from './members.js'
import { enter } from './storage.js'
import type { Scope } from './types.js'

/** Returns what identifies a tenant. */
type Read = (scope: Scope) => unknown[]

interface Partitioning {
  readonly owners: Set<WeakRef<object>>
  readonly readers: WeakMap<object, Read>
  isReading: boolean
}

const partitioning = shared<Partitioning>('partitioning', () => ({
  owners: new Set(),
  readers: new WeakMap(),
  isReading: false,
}))

/** For as long as `owner` lives, callers share a resource only if they agree in the values that `read` reads. */
export function partitionResources(owner: object, read: Read): void {
  if (!partitioning.readers.has(owner)) partitioning.owners.add(new WeakRef(owner))
  partitioning.readers.set(owner, read)
}

/** Returns a list that is the same for callers who may share an instance, or `undefined` if all in a realm may. */
export function findPartition(caller: Scope, values: Store): unknown[] | undefined {
  if (partitioning.owners.size === 0) return undefined
  // A reader that uses a resource cannot be asked again, and may depend on any value through that resource.
  const results: unknown[] = []
  const readers = partitioning.isReading ? undefined : listReaders()
  if (readers?.length === 0) return undefined
  const reads = readers
    ? recordReads(caller, values, (view) => readers.map((read) => () => results.push(...read(view))))
    : 'all'
  const entries = [...(reads === 'all' ? values.list() : reads)]
  // An object such as a user can change in place, which only the result shows.
  return [reads === 'all', ...entries.flat(), ...(entries.some(([, value]) => isObject(value)) ? results : [])]
}

/** Whether the caller is a `settings` function, which we are asking who the tenant is now. */
export function isReadingPartition(): boolean {
  return partitioning.isReading
}

/** Whether `settings` refuses the scope's statements, though `lingerMs` keeps its values. It must get no cached rows either. */
export function hasLostTenant(scope: Scope): boolean {
  return lifetimeOf(scope).onlyLingers && listReaders().length > 0
}

/** Tells whether `read` reads `key` in an open scope, before its failure if it throws. */
export function readsKey(scope: Scope, read: (scope: Scope) => unknown, key: AnyKey): boolean {
  const values = valuesOf(scope) as Store
  // Outside its realm, or a `read` that sets a value would be asked again without end.
  const reads = recordReads(viewOf(scope, values, undefined), values, (view) => [() => read(view)])
  return reads === 'all' || reads.has(key)
}

function listReaders(): Read[] {
  return [...partitioning.owners].flatMap((reference) => {
    const owner = reference.deref()
    if (!owner) partitioning.owners.delete(reference)
    return (owner && partitioning.readers.get(owner)) ?? []
  })
}

function recordReads(caller: Scope, values: Store, bind: (view: Scope) => (() => unknown)[]): RecordingStore['reads'] {
  const recorder = new RecordingStore(values)
  const view = viewOf(caller, recorder, realmOf(caller))
  const { isReading } = partitioning
  partitioning.isReading = true
  try {
    // A reader that throws, as for a missing tenant, fails the caller's statements. The resource may send none.
    for (const read of bind(view)) enter(view, tryCall, read, () => {})
  } finally {
    partitioning.isReading = isReading
  }
  return recorder.reads
}
