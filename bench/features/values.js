// memoize(), and an export with its restore, beside what an app would write on a plain AsyncLocalStorage.
import { AsyncLocalStorage } from 'node:async_hooks'
import { randomUUID } from 'node:crypto'

const UNITS = 100
const CALLS = 20
const DISTINCT_CALLS = 5
const VALUES = { tenant: 'ada', locale: 'en-GB', user: { id: 7, roles: ['admin', 'billing'] } }

let loads = 0
const load = async (id) => ({ id, load: ++loads })

async function withUs() {
  const { createKey, exportScope, getScope, memoize, runInScope } = await import('@request-scope/core')
  const keys = Object.fromEntries(Object.keys(VALUES).map((name) => [name, createKey(name, { portable: true })]))
  return {
    open: (work) =>
      runInScope((scope) => {
        for (const name in VALUES) scope.set(keys[name], VALUES[name])
        return work()
      }),
    memoized: memoize(load),
    save: exportScope,
    restore: (from, work) => runInScope(work, { from }),
    tenant: () => getScope().get(keys.tenant),
  }
}

function byHand() {
  const storage = new AsyncLocalStorage()
  return {
    open: (work) => storage.run({ id: randomUUID(), values: { ...VALUES }, cache: new Map() }, work),
    memoized(id) {
      const { cache } = storage.getStore()
      if (!cache.has(id)) cache.set(id, load(id))
      return cache.get(id)
    },
    save: () => ({ id: storage.getStore().id, values: storage.getStore().values }),
    restore: (from, work) => storage.run(from, work),
    tenant: () => storage.getStore().values.tenant,
  }
}

export default async function buildTask({ isOurs }) {
  const { open, memoized, save, restore, tenant } = isOurs ? await withUs() : byHand()
  async function callMemoized() {
    const before = loads
    for (let count = 0; count < CALLS; count++) await memoized(count % DISTINCT_CALLS)
    if (loads - before !== DISTINCT_CALLS) throw new Error('A result was not kept for its scope alone.')
  }
  async function checkTenant() {
    if (tenant() !== VALUES.tenant) throw new Error('A value was lost.')
  }
  const variants = {
    async memoize() {
      for (let count = 0; count < UNITS; count++) await open(callMemoized)
    },
    export: () =>
      open(async () => {
        for (let count = 0; count < UNITS; count++) await restore(JSON.parse(JSON.stringify(save())), checkTenant)
      }),
  }
  return (variant) => variants[variant]().then(() => UNITS)
}
