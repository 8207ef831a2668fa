import { getScope, runInScope, tryGetScope } from '@request-scope/core'
import { createTransactional, pgDriver } from '@request-scope/transaction'
import { beforeAll, beforeEach, describe, expect, it } from 'vitest'
import { createDatabase, createNotesTable, createPool } from '../support/postgres.js'
import { failure, gate, turns, watchWarnings } from '../support/waiting.js'

const mistake = new Error('a mistake')
const fail = () => Promise.reject(mistake)
let url
let pool
let db
let committed
const add = async (text) => db.current.query('insert into notes values ($1)', [text])

beforeAll(async () => {
  url = await createDatabase()
})
beforeEach(async () => {
  committed = await createNotesTable(url)
  pool = createPool(url)
  db = createTransactional(pool, pgDriver)
})

it('runs in a branch, which the parent does not see into', async () => {
  await runInScope(async (scope) => {
    const seen = await db.transaction(() => [getScope().parent === scope, scope.run(() => db.current === pool)])
    expect(seen).toEqual([true, true])
  })
})

it('opens a scope of its own outside a request, and keeps the id after one', async () => {
  expect(await db.transaction(() => tryGetScope().ended)).toBe(false)
  const ended = runInScope(getScope, { id: 'earlier' })
  expect(await ended.run(() => db.transaction(() => [getScope().id, getScope().ended]))).toEqual(['earlier', false])
})

it('keeps two databases independent', async () => {
  const otherPool = createPool(url)
  const other = createTransactional(otherPool, pgDriver)
  const outer = db.transaction(async () => {
    expect([other.current === otherPool, other.inTransaction]).toEqual([true, false])
    await other.transaction(() => add('first').then(() => other.current.query("insert into notes values ('other')")))
    throw mistake
  })
  await expect(outer).rejects.toBe(mistake)
  expect(await committed()).toEqual(['other'])
})

it('waits for a joined call that was not awaited', async () => {
  const slowly = () => add('a').then(() => turns().then(() => add('b')))
  await db.transaction(() => void db.transaction(slowly))
  expect(await committed()).toEqual(['a', 'b'])
})

it.for([
  [{ isolationLevel: 'serializable' }, { isolationLevel: 'read committed' }, 'isolationLevel'],
  [{}, { readOnly: true }, 'readOnly'],
  [{ readOnly: true }, { readOnly: false, propagation: 'nested' }, 'readOnly'],
  [{}, { propagation: 'required' }, 'propagation'],
])('inside %j, refuses %j', async ([outer, inner, name]) => {
  const call = db.transaction(() => db.transaction(() => expect.unreachable(), inner), outer)
  await expect(call).rejects.toEqual(failure('ERR_INVALID_OPTION', `'${name}'`))
})

it('joins with the options that the transaction has', async () => {
  const options = { isolationLevel: 'serializable' }
  expect(await db.transaction(() => db.transaction(() => 'joined', { ...options, readOnly: false }), options)).toBe(
    'joined',
  )
})

describe('work that outlives its transaction', () => {
  it.for([
    ['a commit', () => {}],
    ['a rollback', fail],
  ])('never reaches the pool after %s', async ([, finish]) => {
    let stray
    const work = () => {
      stray = getScope()
      return finish()
    }
    await db.transaction(work).catch(() => {})
    const ended = failure('ERR_TRANSACTION_ENDED')
    expect(stray.run(() => db.inTransaction)).toBe(false)
    expect(() => stray.run(() => db.current)).toThrow(ended)
    expect(() => stray.run(db.afterCommit, () => {})).toThrow(ended)
    for (const propagation of ['join', 'nested']) {
      await expect(stray.run(db.transaction, () => add('a'), { propagation })).rejects.toEqual(ended)
    }
    await stray.run(db.transaction, () => add('own'), { propagation: 'new' })
    expect(await committed()).toEqual(['own'])
  })

  it('is refused also while waitUntil keeps its branch live', async () => {
    const done = gate()
    let late
    await db.transaction(() => {
      late = done.then(() => add('late')).catch((error) => error)
      getScope().waitUntil(late)
    })
    done.open()
    expect(await late).toEqual(failure('ERR_TRANSACTION_ENDED'))
  })

  it('is refused after its savepoint, while the transaction goes on', async () => {
    await db.transaction(async () => {
      const stray = await db.transaction(getScope, { propagation: 'nested' })
      expect(() => stray.run(() => db.current)).toThrow(failure('ERR_TRANSACTION_ENDED'))
    })
  })
})

describe('afterCommit', () => {
  it('runs in order after the real commit, outside any transaction', async () => {
    const seen = []
    const note = (name) => db.afterCommit(async () => seen.push([name, await committed(), db.current === pool]))
    await db.transaction(async () => {
      await add('a')
      await db.transaction(() => note('joined'))
      await db.transaction(() => note('nested'), { propagation: 'nested' })
      await db.transaction(() => note('new'), { propagation: 'new' })
    })
    expect(seen).toEqual([
      ['new', [], true],
      ['joined', ['a'], true],
      ['nested', ['a'], true],
    ])
  })

  it('never runs for work that was rolled back', async () => {
    const seen = []
    const nest = (fn) => db.transaction(fn, { propagation: 'nested' })
    const note = (name) => db.afterCommit(() => seen.push(name))
    await db.transaction(() => note('kept') ?? nest(() => nest(() => note('inner')).then(fail)).catch(() => {}))
    await db.transaction(() => nest(() => note('nested')).then(fail)).catch(() => {})
    expect(seen).toEqual(['kept'])
  })

  it('sees the values of the branch that asked for it', async () => {
    let seen
    await db.transaction(() => {
      getScope().set('tenant', 'north')
      getScope().branch(
        'acting',
        (branch) => branch.set('tenant', 'south') ?? db.afterCommit(() => (seen = getScope().get('tenant'))),
      )
    })
    expect(seen).toBe('south')
  })

  it('reports a failure, without failing the transaction or the next callback', async () => {
    const warnings = watchWarnings()
    let ran = false
    expect(await db.transaction(() => db.afterCommit(fail) ?? db.afterCommit(() => (ran = true)) ?? 'done')).toBe(
      'done',
    )
    expect([ran, warnings[0].cause]).toEqual([true, mistake])
  })

  it('runs at once outside a transaction', () => {
    let ran = false
    db.afterCommit(() => (ran = true))
    expect(ran).toBe(true)
  })
})

describe('a driver', () => {
  it('may retry, and only the last attempt counts', async () => {
    const retrying = createTransactional(pool, (client, work) =>
      pgDriver(client, work).catch(() => pgDriver(client, work)),
    )
    const attempts = []
    const seen = []
    await retrying.transaction(async () => {
      const number = attempts.push(getScope())
      retrying.afterCommit(() => seen.push(number))
      if (number === 1) throw mistake
      expect(() => attempts[0].run(() => retrying.current)).toThrow(failure('ERR_TRANSACTION_ENDED'))
    })
    expect(seen).toEqual([2])
  })

  it('cannot hide a failure, or skip the work', async () => {
    const hiding = createTransactional(pool, (client, work) => pgDriver(client, work).catch(() => {}))
    await expect(hiding.transaction(fail)).rejects.toBe(mistake)
    const skipping = createTransactional(pool, async () => {})
    await expect(skipping.transaction(() => {})).rejects.toEqual(failure('ERR_INVALID_ARGUMENT', 'driver'))
  })

  it('must be given, as must a client', () => {
    expect(() => createTransactional(pool)).toThrow(failure('ERR_INVALID_ARGUMENT', 'second argument'))
    expect(() => createTransactional(undefined, pgDriver)).toThrow(failure('ERR_INVALID_ARGUMENT', 'client'))
  })
})
