// A resource such as a DataLoader remembers rows. So callers whose statements carry different settings, as two tenants'
// do, must not share an instance. This file tells them apart by the values that the `settings` functions read.
import { shared } from '../support/shared.js'
import { tryCall } from '../support/try-call.js'
import { RecordingStore } from '../values/recording-store.js'
import type { Store } from '../values/store.js'
import { realmOf, viewOf } from './members.js'
import { enter } from './storage.js'
import type { Scope } from './types.js'

type Read = (scope: Scope) => unknown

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
  const reads = partitioning.isReading ? 'all' : recordReads(caller, values)
  if (partitioning.owners.size === 0) return undefined
  return [reads === 'all', ...[...(reads === 'all' ? values.list() : reads)].flat()]
}

function recordReads(caller: Scope, values: Store): RecordingStore['reads'] {
  const recorder = new RecordingStore(values)
  const view = viewOf(caller, recorder, realmOf(caller))
  partitioning.isReading = true
  try {
    for (const reference of partitioning.owners) {
      const owner = reference.deref()
      const read = owner && partitioning.readers.get(owner)
      // A reader that throws, as for a missing tenant, fails the caller's statements. The resource may send none.
      if (read) enter(view, tryCall, read.bind(undefined, view), () => {})
      else partitioning.owners.delete(reference)
    }
  } finally {
    partitioning.isReading = false
  }
  return recorder.reads
}
