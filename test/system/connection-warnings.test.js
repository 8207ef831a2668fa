// These take as long as the warnings do.
import { setTimeout as sleep } from 'node:timers/promises'
import { runInScope, runOutsideScope } from '@request-scope/core'
import { createTransactional, pgDriver } from '@request-scope/transaction'
import { expect, it } from 'vitest'
import { createDatabase, createPool } from '../support/postgres.js'
import { collectGarbage, watchWarnings } from '../support/waiting.js'

it('warns of a leak and of a pool that deadlocks, and of nothing that is meant', async () => {
  const warnings = watchWarnings()
  const url = await createDatabase()
  const [leaky, stuck, busy] = [5, 2, 1].map((max) => createPool(url, { max }))
  const [db] = [leaky, stuck, busy].map((pool) => createTransactional(pool, pgDriver, { intercept: true }))

  let value
  function leak(scope) {
    scope.set('user', {})
    value = new WeakRef(scope.get('user'))
    return leaky.connect()
  }
  const leaked = await runInScope(leak, { id: 'leak-1', name: 'forgetful' })
  const kept = await runInScope(() => runOutsideScope(() => leaky.connect()), { name: 'listener' })
  const longJob = runInScope(() => leaky.connect().then((client) => sleep(11_000).then(client.release)))
  const [unawaited] = await runInScope(async () => [leaky.query('select pg_sleep(11)')], { name: 'unawaited' })
  const queued = runInScope(() => Promise.all([busy.query('select pg_sleep(6)'), busy.query('select 1')]))

  const other = createTransactional(createPool(url, { max: 1 }), pgDriver)
  const fanOut = runInScope(() => Promise.all(Array.from({ length: 35 }, () => other.transaction(() => sleep(200)))))

  async function takeTwo() {
    const first = await stuck.connect()
    await sleep(500)
    await stuck.query("select 'secret'").finally(first.release)
  }
  const deadlocked = ['a', 'b'].map((id) => runInScope(takeTwo, { id, name: 'greedy', timeoutMs: 8000 }))
  await Promise.allSettled([...deadlocked, longJob, unawaited, queued, fanOut])
  await expect.poll(() => warnings.length, { timeout: 10_000 }).toBeGreaterThan(1)

  expect(warnings).toMatchObject([
    {
      code: 'WARN_POOL_DEADLOCK',
      message: expect.stringMatching(/holders: 'greedy' \([ab]\) for \d+ ms, idle; 'greedy'/),
    },
    { code: 'WARN_CONNECTION_LEAK', message: expect.stringContaining("'forgetful' (leak-1)") },
  ])
  expect(db.connections()).toEqual([
    { requestId: 'leak-1', name: 'forgetful', heldMs: expect.any(Number), inTransaction: false },
    { heldMs: expect.any(Number), inTransaction: false },
  ])
  await collectGarbage()
  expect(value.deref()).toBeUndefined()
  for (const client of [leaked, kept]) client.release()
})
