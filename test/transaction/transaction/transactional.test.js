import { getScope, runInScope, tryGetScope } from '@request-scope/core'
import { createTransactional, pgDriver } from '@request-scope/transaction'
import { beforeAll, beforeEach, describe, expect, it, vi } from 'vitest'
import { createDatabase, createNotesTable, createPool } from '../../support/postgres.js'
import { failure, gate, turns, watchWarnings } from '../../support/waiting.js'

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

it('takes in a branch that is opened on an earlier handle to the request’s scope', async () => {
  const work = (scope) => db.transaction(() => scope.branch('part', () => add('a')).then(fail))
  await expect(runInScope(work)).rejects.toBe(mistake)
  expect(await committed()).toEqual([])
})

it('runs none outside the transaction, with the same values', async () => {
  const audit = () => add(`${getScope().get('user')} ${db.inTransaction}`)
  const work = () => {
    getScope().set('user', 'ada')
    return db.transaction(audit, { propagation: 'none' }).then(fail)
  }
  await expect(db.transaction(work)).rejects.toBe(mistake)
  expect(await committed()).toEqual(['ada false'])
  await expect(db.transaction(audit, { propagation: 'none', readOnly: true })).rejects.toEqual(
    failure('ERR_INVALID_OPTION'),
  )
})

it('opens a transaction for work whose values linger', async () => {
  const scope = runInScope(
    (scope) => {
      scope.set('user', 'ada')
      return scope
    },
    { lingerMs: 60_000 },
  )
  await scope.run(() => db.transaction(() => add(getScope().get('user'))))
  expect(await committed()).toEqual(['ada'])
})

it.for([{ retries: -1 }, { retries: 1.5 }, { onBegin: 'set' }, { retry: 1 }])(
  'refuses to be made with %j',
  (options) => {
    expect(() => createTransactional(pool, pgDriver, options)).toThrow(
      failure('ERR_INVALID_OPTION', Object.keys(options)[0]),
    )
  },
)

describe('a deadline', () => {
  const timedOut = expect.objectContaining({ name: 'TimeoutError' })

  it('that is up already opens nothing', async () => {
    await expect(runInScope(() => db.transaction(expect.unreachable), { timeoutMs: 0 })).rejects.toEqual(timedOut)
    expect(pool.totalCount).toBe(0)
  })

  it('that passes while the work holds the loop still rolls back', async () => {
    const work = () =>
      add('a').then(() => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, getScope().remainingMs + 1))
    await expect(runInScope(() => db.transaction(work), { timeoutMs: 200 })).rejects.toEqual(timedOut)
    expect(await committed()).toEqual([])
  })

  it('of a branch undoes that branch’s savepoint alone', async () => {
    const stuck = gate()
    const part = () => db.transaction(() => add('part').then(() => stuck), { propagation: 'nested' })
    await db.transaction(async () => {
      await expect(getScope().branch('part', part, { timeoutMs: 500 })).rejects.toEqual(timedOut)
      await add('rest')
    })
    stuck.open()
    expect(await committed()).toEqual(['rest'])
  })
})

describe('retries', () => {
  const conflict = async () => db.current.query("do $$ begin raise exception using errcode = '40001'; end $$")

  it('run the outermost call again, with nothing from the attempt before', async () => {
    db = createTransactional(createPool(url), pgDriver, { retries: 2 })
    const seen = []
    let attempts = 0
    await db.transaction(async () => {
      const number = ++attempts
      seen.push(getScope().get('mark'))
      getScope().set('mark', number)
      db.afterCommit(() => seen.push(`committed ${number}`))
      db.afterRollback(() => seen.push(`undone ${number}`))
      await add('a')
      if (number === 1) await db.transaction(conflict, { propagation: 'nested' })
      if (number === 2) await conflict().catch(() => {})
    })
    expect(seen).toEqual([undefined, 'undone 1', undefined, 'undone 2', undefined, 'committed 3'])
  })

  it.for([
    ['none by default', undefined, conflict, 1],
    ['no more than were asked for', 2, conflict, 3],
    ['none after another error', 2, fail, 1],
  ])('are %s', async ([, retries, work, calls]) => {
    db = createTransactional(createPool(url), pgDriver, { retries })
    const counted = vi.fn(work)
    await expect(db.transaction(counted)).rejects.toThrow()
    expect(counted).toHaveBeenCalledTimes(calls)
  })

  it('stop at the deadline', async () => {
    db = createTransactional(createPool(url), pgDriver, { retries: 1e6 })
    await expect(runInScope(() => db.transaction(conflict), { timeoutMs: 100 })).rejects.toHaveProperty(
      'name',
      'TimeoutError',
    )
  })
})

it('runs afterRollback for the work that was undone, when the real transaction is over', async () => {
  const seen = []
  const note = (name) => db.afterRollback(() => seen.push([name, db.inTransaction, pool.idleCount]))
  const nest = (fn) => db.transaction(fn, { propagation: 'nested' }).catch(() => {})
  note('outside')
  await db.transaction(() => {
    note('committed')
    return nest(() => {
      note('savepoint')
      return fail()
    })
  })
  await db
    .transaction(() => {
      note('failed')
      return nest(() => note('released')).then(fail)
    })
    .catch(() => {})
  expect(seen).toEqual(['savepoint', 'failed', 'released'].map((name) => [name, false, 1]))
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
    await db.transaction(() => {
      note('kept')
      return nest(() => nest(() => note('inner')).then(fail)).catch(() => {})
    })
    await db.transaction(() => nest(() => note('nested')).then(fail)).catch(() => {})
    expect(seen).toEqual(['kept'])
  })

  it('sees the values of the branch that asked for it', async () => {
    let seen
    await db.transaction(() => {
      getScope().set('tenant', 'north')
      getScope().branch('acting', (branch) => {
        branch.set('tenant', 'south')
        return db.afterCommit(() => (seen = getScope().get('tenant')))
      })
    })
    expect(seen).toBe('south')
  })

  it('reports a failure, without failing the transaction or the next callback', async () => {
    const warnings = watchWarnings()
    let ran = false
    expect(
      await db.transaction(() => {
        db.afterCommit(fail)
        db.afterCommit(() => (ran = true))
        return 'done'
      }),
    ).toBe('done')
    expect([ran, warnings[0].cause]).toEqual([true, mistake])
  })

  it('runs at once outside a transaction', () => {
    let ran = false
    db.afterCommit(() => (ran = true))
    expect(ran).toBe(true)
  })
})

describe('a driver', () => {
  const withDriver = (driver) => createTransactional(pool, driver, { intercept: false })

  it('of the user’s own is refused without intercept: false, with what that gives up', () => {
    expect(() => createTransactional(pool, (client, work) => work(client))).toThrow(
      failure('ERR_INVALID_OPTION', 'survives its rollback'),
    )
  })

  it('cannot call the work twice', async () => {
    const work = vi.fn(fail)
    const retrying = withDriver((client, work) => work(client).catch(() => work(client)))
    const error = await retrying.transaction(work).catch((error) => error)
    expect(error).toEqual(failure('ERR_INVALID_ARGUMENT', "'retries'"))
    expect(error.cause).toBe(mistake)
    expect(work).toHaveBeenCalledOnce()
  })

  it('cannot hide a failure, or skip the work', async () => {
    const hiding = withDriver((client, work) => work(client).catch(() => {}))
    await expect(hiding.transaction(fail)).rejects.toBe(mistake)
    await expect(withDriver(async () => {}).transaction(() => {})).rejects.toEqual(
      failure('ERR_INVALID_ARGUMENT', 'driver'),
    )
  })

  it('must be given, as must a client', () => {
    expect(() => createTransactional(pool)).toThrow(failure('ERR_INVALID_ARGUMENT', 'second argument'))
    expect(() => createTransactional(undefined, pgDriver)).toThrow(failure('ERR_INVALID_ARGUMENT', 'client'))
  })
})
