// `db.connections()`, for every driver.
import { runInScope } from '@request-scope/core'
import { describe, expect, it } from 'vitest'
import { gate } from '../../support/waiting.js'
import { librariesOn } from '../libraries.js'
import { setUp } from '../set-up.js'

export function describeHolders(database, getUrl) {
  describe.for(librariesOn(database.name))(`$name on ${database.name}`, (library) => {
    it('lists who holds its connections, oldest first', async () => {
      const { db, client, run, sql, judge, poll } = await setUp(database, getUrl(), library, { max: 4 })
      const [done, jobs] = [gate(), []]
      async function start(id, hold) {
        const started = gate()
        const idle = () => started.open() ?? done
        jobs.push(runInScope(() => hold(idle, started.open), { id, name: `job ${id}` }))
        await started
      }
      await judge.query('begin')
      await judge.query('update locks set n = 1 where id = 1')
      const blocked = "update locks set n = 2 where id = 1 and 'secret' <> ''"
      const statement = 'update locks set n = ? where id = ? and ? <> ?'

      await start('ours', (idle) => db.transaction(() => sql('select 1').then(idle)))
      await start('busy', (_idle, started) => db.transaction(() => started() ?? sql(blocked)))
      await start('own', (idle) => library.own(client, (own) => run(own, 'select 1').then(idle)))
      await start('plain', (_idle, started) => started() ?? sql(blocked))
      const holder = (id, rest) => ({ requestId: id, name: `job ${id}`, heldMs: expect.any(Number), ...rest })
      const ours = [holder('ours', { inTransaction: true }), holder('busy', { inTransaction: true, statement })]
      const others = [holder('own', { inTransaction: true }), holder('plain', { inTransaction: false, statement })]
      // Prisma's adapter for MariaDB has no pool that we can reach.
      const seesAll = library.stops
      await poll(db.connections).toEqual(seesAll ? [...ours, ...others] : ours)

      await judge.query('rollback')
      done.open()
      await Promise.all(jobs)
      await poll(db.connections).toEqual([])
    })
  })
}
