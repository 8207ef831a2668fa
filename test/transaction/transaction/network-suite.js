// The network fails at each statement of a transaction in turn, those of our own included.
import { purge, runInScope } from '@request-scope/core'
import { describe, expect, it } from 'vitest'
import { startProxy } from '../../support/proxy.js'
import { gate, turns, watchWarnings } from '../../support/waiting.js'
import { librariesOn } from '../libraries.js'
import { setUp } from '../set-up.js'

const ignore = () => {}
const nested = { propagation: 'nested' }

export function describeNetworkFaults(database, getUrl) {
  describe.for(librariesOn(database.name))(`$name on ${database.name}`, (library) => {
    async function prepare() {
      const proxy = await startProxy(getUrl())
      const test = await setUp(database, getUrl(), library, { through: proxy.url })
      const { db, add, sql } = test
      async function work(events) {
        db.afterCommit(() => events.push('committed'))
        await add('a')
        await db.transaction(() => add('b'), nested)
        await db.transaction(() => add('a'), nested).catch(ignore)
        await add('c')
      }
      // A library may need a first attempt to notice that its idle connection is gone.
      const reconnect = () =>
        expect.poll(() => db.transaction(() => sql('select 1')), { interval: 5, timeout: 10_000 }).toBeDefined()
      return { ...test, proxy, work, reconnect }
    }

    it.for(['drop', 'drop the answer', 'silence'])(
      'commits all or nothing, and says which, after a %s',
      async (fault) => {
        watchWarnings()
        const { db, proxy, work, reconnect, judge, committed, checkedOut, poll } = await prepare()
        let faults = 0
        for (; ; faults++) {
          proxy.arm()
          await reconnect()
          await judge.query('delete from notes')
          proxy.arm(faults, fault)
          const events = []
          const outcome = runInScope(() => db.transaction(() => work(events))).then(
            () => 'resolved',
            (error) => error.code ?? 'rejected',
          )
          const struck = poll(() => proxy.struck !== undefined || events.length > 0).toBe(true)
          await struck
          const { struck: statement } = proxy
          if (statement !== undefined && fault === 'silence') {
            purge(0)
            // Nothing but the network's own end can decide a COMMIT that has been sent.
            if (/commit/i.test(statement)) await turns().then(proxy.closeConnections)
          }
          const result = await outcome
          // We cannot close the connection of a library that hides it.
          if (!library.stops) proxy.closeConnections()
          await poll(checkedOut).toBe(0)

          const rows = await committed()
          if (result === 'ERR_COMMIT_UNKNOWN') expect([[], ['a', 'b', 'c']], statement).toContainEqual(rows)
          else expect(rows, `${result} at ${statement}`).toEqual(result === 'resolved' ? ['a', 'b', 'c'] : [])
          expect(events).toEqual(result === 'resolved' ? ['committed'] : [])
          if (statement === undefined) break
        }
        expect(faults).toBeGreaterThanOrEqual(9)
      },
    )

    it.skipIf(library.name === 'Prisma' && !library.stops)(
      'sends nothing for transactions that timed out in the pool’s queue',
      async () => {
        const { db, add, proxy, checkedOut, poll } = await prepare()
        const [taken, proceed] = [gate(), gate()]
        const holder = db.transaction(() =>
          add('a')
            .then(taken.open)
            .then(() => proceed),
        )
        await taken
        const waiters = Array.from({ length: 400 }, () =>
          runInScope(() => db.transaction(() => add('late')), { timeoutMs: 50 }),
        )
        expect(new Set((await Promise.allSettled(waiters)).map(({ reason }) => reason?.name))).toEqual(
          new Set(['TimeoutError']),
        )
        proxy.sent.length = 0
        proceed.open()
        await holder
        await db.transaction(() => add('fresh'))
        await poll(checkedOut).toBe(0)
        expect(proxy.sent.filter((text) => /begin|start transaction/i.test(text))).toHaveLength(1)
      },
    )
  })
}
