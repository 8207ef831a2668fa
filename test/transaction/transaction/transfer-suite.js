import { runInScope } from '@request-scope/core'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { allEnded } from '../../support/waiting.js'
import { librariesOn } from '../libraries.js'
import { setUp } from '../set-up.js'

const account = fc.integer({ min: 1, max: 12 })
const fate = fc.constantFrom(...Array(12).fill('ok'), 'throws', 'killed', 'failed savepoint', 'SQL error')
const plans = fc.sample(fc.record({ from: account, to: account, fate }), {
  seed: 20261221,
  numRuns: 1000,
  unbiased: true,
})

export function describeTransfers(database, getUrl, libraries = librariesOn(database.name)) {
  it.for(libraries)(`$name on ${database.name} keeps the books through 1,000 transfers`, async (library) => {
    const { db, sql, add, judge, committed, expectOnly } = await setUp(database, getUrl(), library, {
      max: 10,
      retries: 20,
    })
    const change = (id, amount) => sql(`update locks set n = n + ${amount} where id = ${id}`)
    let attempts = 0

    // Accounts are locked in any order, so transfers deadlock.
    async function transfer({ from, to, fate }, id) {
      attempts++
      await sql(database.beforeDeadlock)
      await change(from, -id)
      if (fate === 'throws') throw new Error('refused')
      if (fate === 'killed') await sql(database.kill((await sql(database.ownId))[0].id))
      if (fate === 'SQL error') await sql('select nothing from nowhere')
      if (fate === 'failed savepoint') {
        await db
          .transaction(() => change(from, 1e6).then(() => Promise.reject()), { propagation: 'nested' })
          .catch(() => {})
      }
      await db.transaction(() => change(to, id), { propagation: id % 3 ? 'join' : 'nested' })
      await add(id)
    }

    const outcomes = await Promise.allSettled(
      plans.map((plan, id) => runInScope(() => db.transaction(() => transfer(plan, id)))),
    )
    await allEnded()
    const resolved = [...plans.keys()].filter((id) => outcomes[id].status === 'fulfilled')
    const balances = Array(50).fill(0)
    for (const id of resolved) {
      balances[plans[id].from - 1] -= id
      balances[plans[id].to - 1] += id
    }
    expect(resolved).toEqual([...plans.keys()].filter((id) => /ok|savepoint/.test(plans[id].fate)))
    expect((await judge.query('select n from locks order by id')).map(({ n }) => n)).toEqual(balances)
    expect(attempts).toBeGreaterThan(plans.length)
    const notes = await committed()
    expect(notes.map(Number).sort((a, b) => a - b)).toEqual(resolved)
    await expectOnly(notes)
  })
}
