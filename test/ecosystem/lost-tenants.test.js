// Overlapping jobs lose or change their tenant in random ways. The pool logs in as the table's owner, so a statement that
// went without its settings would see every row.
import { setImmediate as nextTurn } from 'node:timers/promises'
import {
  bindCallbacks,
  createKey,
  createResource,
  exportScope,
  getScope,
  memoize,
  runInScope,
  runOutsideScope,
} from '@request-scope/core'
import DataLoader from 'dataloader'
import fc from 'fast-check'
import PQueue from 'p-queue'
import { beforeAll, expect, it, onTestFinished } from 'vitest'
import { createDatabase, query } from '../support/postgres.js'
import { connect, LIBRARIES } from '../support/tenant-clients.js'
import { failure, gate } from '../support/waiting.js'

const { PROPERTY_SEED = 20270102, PROPERTY_RUNS = 15 } = process.env
const TENANTS = ['ada', 'bob', 'cy']
const [JOBS, DEPTH] = [3, 3]
const READ = 'select tenant from orders order by tenant'

const tenant = createKey('tenant', { portable: true })
const overrides = createKey('overrides')
const settings = (scope) => ({ role: 'forgetful_app', 'app.tenant': scope.require(tenant), ...scope.get(overrides) })

const inBranch = (key, value, fn) =>
  getScope().branch('changed', (branch) => {
    branch.set(key, value)
    return fn()
  })

const inJob = (name, fn) =>
  runInScope((scope) => {
    scope.set(tenant, name)
    return fn()
  })

/** An ORM may wrap our error in one of its own. */
const describeError = (error) =>
  error ? `${error.code} ${error.message} ${describeError(error.cause ?? error.parent)}` : ''

async function expectRefusal(promise, pattern) {
  expect(await promise.then(JSON.stringify, describeError)).toMatch(pattern)
}

// Each way gets the caller's `self`, which is `{ name, isExempt }`, and the name of an `other` tenant. `visit(self)` checks
// that the calling code reads as `self`, takes the job's remaining ways, and checks again.
const WAYS = {
  'acts as another in a branch': ({ visit, other }) => inBranch(tenant, other, () => visit({ name: other })),

  'acts as two in branches at once': ({ visit, check, self, other }) =>
    Promise.all([inBranch(tenant, other, () => check({ name: other })), check(self)]).then(() => visit(self)),

  async 'sets another, and then its own again'({ visit, check, self, other }) {
    // To set a tenant ends an exemption, so this happens in a branch.
    await inBranch(tenant, self.name, async () => {
      await check({ name: self.name })
      getScope().set(tenant, other)
      await visit({ name: other })
      getScope().set(tenant, self.name)
      await check({ name: self.name })
    })
  },

  'runs a job as another': ({ visit, other }) => inJob(other, () => visit({ name: other })),

  'runs a job from its payload': ({ visit, self }) =>
    runInScope(() => visit({ name: self.name }), { from: exportScope() }),

  'goes without settings': ({ visit, self, db }) => db.withoutSettings(() => visit({ ...self, isExempt: true })),

  'sets a tenant where it went without settings': ({ visit, check, self, other, db }) =>
    db.withoutSettings(async () => {
      await check({ ...self, isExempt: true })
      await WAYS['acts as another after a commit']({ check, other, db, inCallback: true })
      getScope().set(tenant, other)
      await visit({ name: other })
    }),

  'opens a transaction': ({ visit, self, db }) => db.transaction(() => visit(self)),

  'opens a second transaction': ({ visit, self, db }) => db.transaction(() => visit(self), { propagation: 'new' }),

  async 'rolls back what it did as another'({ visit, other, db }) {
    const undo = new Error('undo')
    const work = () => inBranch(tenant, other, () => visit({ name: other })).then(() => Promise.reject(undo))
    await db.transaction(work, { propagation: 'nested' }).catch((error) => error === undo || Promise.reject(error))
  },

  async 'acts as another after a commit'({ check, other, db, inCallback }) {
    const checked = gate()
    function later() {
      if (inCallback) getScope().set(tenant, other)
      checked.open(check({ name: other }))
      return checked
    }
    const register = () => db.afterCommit(later)
    await db.transaction(() => (inCallback ? register() : inBranch(tenant, other, register)), { propagation: 'new' })
    await checked
  },

  "acts as another in the library's transaction": ({ self, other, run, transact }) =>
    transact(async (own) => {
      expect(await inBranch(tenant, other, () => run(READ, own))).toEqual(rowsOf({ name: other }))
      expect(await run(READ, own)).toEqual(rowsOf(self))
    }),

  'waits in a shared queue that is bound': ({ check, self, queue }) => queue.add(() => check(self)),

  'waits in a queue that a start-up timer runs': ({ run, byTimer }) =>
    expectRefusal(
      byTimer(() => run(READ)),
      /db\.withoutSettings/,
    ),

  'leaves its scope': ({ run }) =>
    expectRefusal(
      runOutsideScope(() => run(READ)),
      /db\.withoutSettings/,
    ),

  'opens a transaction outside any scope': ({ run, db }) =>
    expectRefusal(
      runOutsideScope(() => db.transaction(() => run(READ))),
      /db\.withoutSettings/,
    ),

  'runs a job without its payload': ({ run }) =>
    expectRefusal(
      runInScope(() => run(READ)),
      /'tenant'/,
    ),

  async 'has no role, or a name that would be cut'({ run, other }) {
    for (const values of [{ role: undefined }, { role: null }, { role: 'none' }, { search_path: other.repeat(40) }]) {
      const read = () => inBranch(overrides, values, () => run(READ))
      await expectRefusal(inJob(other, read), /ERR_INVALID_ARGUMENT/)
    }
  },

  async 'sets its role or tenant in SQL'({ self, other, db, run }) {
    const texts = ['set local role postgres', 'reset role', `select set_config('app.tenant', '${other}', true)`]
    async function work() {
      for (const text of texts) await expectRefusal(run(text), /ERR_SETTING_CONFLICT/)
      expect(await run(READ)).toEqual(rowsOf({ name: self.name }))
    }
    await inJob(self.name, () => db.transaction(work))
  },

  async 'does not await its work'({ other, run, db }) {
    const ended = gate()
    const filter = () => run(`select tenant from orders where tenant = '${getScope().get(tenant)}'`)
    const works = [() => run(READ), () => db.transaction(() => run(READ)), filter]
    const { late } = await inJob(other, () => ({ late: works.map((work) => ended.then(work)) }))
    await nextTurn()
    ended.open()
    await Promise.all(late.map((work) => expectRefusal(work, /ERR_SCOPE_ENDED|ERR_NO_SETTINGS/)))
  },

  async 'returns a generator from a branch'({ other, run }) {
    async function* readLater() {
      yield* await run(READ)
    }
    await expect(async () => inBranch(tenant, other, readLater)).rejects.toEqual(failure('ERR_INVALID_ARGUMENT'))
  },
}

const rowsOf = ({ name, isExempt }) => (isExempt ? TENANTS : [name]).map((tenant) => ({ tenant }))

/** Returns a function that runs its callback from a timer that belongs to no scope. */
function startTimer() {
  const waiting = []
  const timer = setInterval(() => waiting.shift()?.(), 1)
  onTestFinished(() => clearInterval(timer))
  return (task) => new Promise((resolve) => waiting.push(() => resolve(task())))
}

let url
beforeAll(async () => {
  url = await createDatabase()
  await query(
    url,
    `create role forgetful_app;
     create table orders as select unnest('{${TENANTS}}'::text[]) as tenant;
     alter table orders enable row level security;
     create policy own on orders using (tenant = current_setting('app.tenant', true));
     grant select on orders to forgetful_app`,
  )
})

it.for(LIBRARIES)("no statement of %s gets another tenant's rows", async (library) => {
  // A job may hold a connection at each depth, and wait for more.
  const connected = await connect(library, url, { settings, max: JOBS * DEPTH + 1 })
  const read = () => connected.run(READ)
  const memoized = memoize(read)
  const loader = createResource('orders', { create: () => new DataLoader(async () => [await read()]) })
  const shared = { ...connected, byTimer: startTimer(), queue: bindCallbacks(new PQueue({ concurrency: 1 }), ['add']) }

  async function check(self) {
    const [plain, cached, loaded] = await Promise.all([read(), memoized(), getScope().use(loader).load('all')])
    expect({ plain, cached, loaded }).toEqual({ plain: rowsOf(self), cached: rowsOf(self), loaded: rowsOf(self) })
  }

  async function visit([step, ...rest], self) {
    await check(self)
    if (!step) return
    let hasGoneOn = false
    function goOn(inner) {
      hasGoneOn = true
      return visit(rest, inner)
    }
    await WAYS[step.way]({ ...shared, check, self, other: step.other, visit: goOn })
    await (hasGoneOn ? check(self) : visit(rest, self))
  }

  async function runJobs(jobs) {
    const results = await Promise.allSettled(jobs.map(({ name, steps }) => inJob(name, () => visit(steps, { name }))))
    for (const { status, reason } of results) if (status === 'rejected') throw reason
  }

  // Whatever the seed, each way is taken once.
  for (const way of Object.keys(WAYS))
    for (const other of ['ada', 'bob']) await runJobs([{ name: 'ada', steps: [{ way, other }] }])

  const name = fc.constantFrom(...TENANTS)
  const step = fc.record({ way: fc.constantFrom(...Object.keys(WAYS)), other: name })
  const job = fc.record({ name, steps: fc.array(step, { minLength: DEPTH, maxLength: DEPTH }) })
  const property = fc.asyncProperty(fc.array(job, { minLength: JOBS, maxLength: JOBS }), runJobs)
  await fc.assert(property, { seed: Number(PROPERTY_SEED), numRuns: Number(PROPERTY_RUNS) })
})
