// What a client disconnect and a deadline do to a request's database work and to its background work, on a real PostgreSQL.
import { createServer } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import { getScope, withRequestScope } from '@request-scope/core'
import { createTransactional, pgDriver } from '@request-scope/transaction'
import { beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest'
import { createDatabase, createNotesTable, createPool, query } from '../support/postgres.js'
import { head, listen, start } from '../support/sockets.js'
import { targets } from '../support/targets.js'
import { aborted, allEnded, failure, gate, turns, watchWarnings } from '../support/waiting.js'

const BLOCKED = 'select count(*) from locked'
const WAITERS = "select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'"

let url
beforeAll(async () => {
  url = await createDatabase()
  await query(url, 'create table locked ()')
})

/** `BLOCKED` waits until `unblock` is called. `outcome` is what `work` has resolved or rejected with. */
async function serve(target, options, work, { cancelStatements, ...poolOptions } = {}) {
  const [pool, other] = [createPool(url, poolOptions), createPool(url)]
  const db = createTransactional(pool, pgDriver, { intercept: true, cancelStatements })
  const listNotes = await createNotesTable(url)
  const locker = await other.connect()
  await locker.query('begin; lock table locked')
  onTestFinished(async () => {
    locker.release(true)
    await vi.waitUntil(() => pool.idleCount === pool.totalCount, 10_000)
  })
  const [arrived, outcome] = [gate(), gate()]
  const { open } = await start(target, {
    options,
    async handler() {
      arrived.open(getScope())
      outcome.open(await work({ pool, db, scope: getScope() }).catch((error) => error))
      return 'ok'
    },
  })
  const client = await open(head('GET /a'))
  const scope = await arrived
  const untilWaiting = (count) => vi.waitUntil(async () => (await other.query(WAITERS)).rowCount === count, 10_000)
  const unblock = () => locker.query('commit')
  async function disconnectWhenBlocked(count = 1) {
    await untilWaiting(count)
    client.disconnect()
    await aborted(scope.signal)
  }
  return { client, scope, outcome, listNotes, untilWaiting, unblock, disconnectWhenBlocked }
}

const note = (pool, text) => pool.query('insert into notes values ($1)', [text])
const on = { cancelOnDisconnect: true }

describe.for(targets)('$name', (target) => {
  it('cancels a running read with the signal’s reason, and runs later work', async () => {
    const app = await serve(target, { cancelOnDisconnect: ({ url }) => url === '/a' }, async ({ pool, db }) => {
      const error = await pool.query(BLOCKED).catch((error) => error)
      await note(pool, 'plain')
      await db.transaction(() => note(pool, 'transaction'))
      return error
    })
    await app.disconnectWhenBlocked()
    expect(await app.outcome).toBe(app.scope.signal.reason)
    expect(await app.listNotes()).toEqual(['plain', 'transaction'])
    await app.untilWaiting(0)
  })

  it('fails the request if the function returns a promise', async () => {
    watchWarnings()
    const { ask } = await start(target, { options: { cancelOnDisconnect: () => Promise.resolve(false) } })
    expect((await ask()).status).toBe(500)
  })
})

describe('with cancelOnDisconnect', () => {
  const [target] = targets

  it('rolls a transaction back', async () => {
    const app = await serve(target, on, ({ pool, db }) =>
      db.transaction(() => note(pool, 'undone').then(() => pool.query(BLOCKED))),
    )
    await app.disconnectWhenBlocked()
    expect(await app.outcome).toBe(app.scope.signal.reason)
    await app.untilWaiting(0)
    expect(await app.listNotes()).toEqual([])
  })

  it('lets a write run to its end', async () => {
    const app = await serve(target, on, ({ pool }) => pool.query('insert into notes select count(*) from locked'))
    await app.disconnectWhenBlocked()
    await app.unblock()
    expect(await app.outcome).toMatchObject({ rowCount: 1 })
    expect(await app.listNotes()).toEqual(['0'])
  })

  it('lets a transaction by hand run to its end', async () => {
    const app = await serve(target, on, async ({ pool }) => {
      const client = await pool.connect()
      for (const text of ['begin', BLOCKED, "insert into notes values ('kept')", 'commit']) await client.query(text)
      client.release()
    })
    await app.disconnectWhenBlocked()
    await app.unblock().then(allEnded)
    expect(await app.listNotes()).toEqual(['kept'])
  })

  it('cancels no read at the deadline, without cancelStatements', async () => {
    const app = await serve(target, { ...on, timeoutMs: 100 }, ({ pool }) => pool.query(BLOCKED))
    await aborted(app.scope.signal).then(() => app.untilWaiting(1))
    await app.unblock()
    expect(await app.outcome).toMatchObject({ rowCount: 1 })
  })

  it('ends a wait for the pool', async () => {
    const work = ({ pool }) => Promise.allSettled([pool.query(BLOCKED), note(pool, 'never sent')])
    const app = await serve(target, on, work, { max: 1 })
    await app.disconnectWhenBlocked()
    const { reason } = app.scope.signal
    expect((await app.outcome).map((result) => result.reason === reason)).toEqual([true, true])
    expect(await app.listNotes()).toEqual([])
  })

  it('spares detached branches and the function of waitUntil, but not other branches', async () => {
    const app = await serve(target, on, ({ pool, scope }) => {
      const write = (text) => () => pool.query(BLOCKED).then(() => note(pool, text))
      scope.waitUntil(write('background'))
      scope.branch('detached', (branch) => branch.branch('inner', write('detached'), { timeoutMs: 60_000 }), {
        detached: true,
      })
      return scope.branch('attached', write('attached'), { timeoutMs: 60_000 })
    })
    await app.disconnectWhenBlocked(3)
    expect(await app.outcome).toBe(app.scope.signal.reason)
    await app.unblock().then(allEnded)
    expect(await app.listNotes()).toEqual(['background', 'detached'])
  })

  it('leaves later work to the deadline, also what a listener of the signal starts', async () => {
    const connected = gate()
    const app = await serve(
      target,
      { ...on, timeoutMs: 1000 },
      async ({ pool, db, scope }) => {
        const client = await pool.connect()
        connected.open()
        const cleanUp = new Promise((resolve) => {
          scope.signal.addEventListener('abort', () => resolve(client.query(BLOCKED)))
        })
        const transaction = aborted(scope.signal).then(() => db.transaction(() => pool.query(BLOCKED)))
        return Promise.allSettled([cleanUp.finally(() => client.release()), transaction])
      },
      { cancelStatements: true },
    )
    await connected.then(app.client.disconnect)
    expect((await app.outcome).map(({ reason }) => reason.name)).toEqual(['TimeoutError', 'TimeoutError'])
  })

  it('cancels a read that began after the deadline', async () => {
    const app = await serve(target, { ...on, timeoutMs: 0 }, ({ pool }) => pool.query(BLOCKED))
    await app.disconnectWhenBlocked()
    expect((await app.outcome).name).toBe('AbortError')
  })
})

it.for([{}, { cancelOnDisconnect: () => false }])('cancels nothing with the options %o', async (options) => {
  const app = await serve(targets[0], options, ({ pool }) => pool.query(BLOCKED).then(() => note(pool, 'kept')))
  await app.disconnectWhenBlocked()
  await app.unblock().then(allEnded)
  expect(await app.listNotes()).toEqual(['kept'])
})

it.for(['yes', async () => true])('refuses %o when the middleware is created', (cancelOnDisconnect) => {
  expect(() => withRequestScope(() => {}, { cancelOnDisconnect })).toThrow(
    failure('ERR_INVALID_OPTION', 'cancelOnDisconnect'),
  )
})

describe('the deadline of a request', () => {
  it('stops no write, read or transaction that follows a complete response', async () => {
    const [timeoutMs, done] = [200, gate()]
    const work = async ({ pool, db, scope }) => {
      const readThenWrite = (text) => pool.query(BLOCKED).then(() => note(pool, text))
      const accepted = async () => {
        await turns()
        await Promise.all([readThenWrite('plain'), db.transaction(() => readThenWrite('open at the time'))])
        await db.transaction(() => note(pool, 'opened later'))
        return { aborted: scope.signal.aborted, remainingMs: scope.remainingMs }
      }
      scope.waitUntil(accepted().then(done.open, done.open))
    }
    const app = await serve(targets[0], { ...on, timeoutMs }, work, { cancelStatements: true })
    await app.client.until(/ok$/)
    await app.untilWaiting(2)
    app.client.disconnect()
    await sleep(timeoutMs)
    await app.unblock()
    expect(await done).toEqual({ aborted: false, remainingMs: Infinity })
    expect(await app.listNotes()).toEqual(['open at the time', 'opened later', 'plain'])
  })
})

describe.for(['afterCommit', 'afterRollback'])('%s', (moment) => {
  it.for(['the deadline', 'a client disconnect'])(
    'reads, writes and fetches with its signal past %s',
    async (cause) => {
      const webhook = await listen(createServer((_req, res) => res.end('delivered')))
      const work = ({ pool, db }) =>
        db.transaction(() => {
          db[moment](async () => {
            const { signal } = getScope()
            await Promise.all([
              pool.query(BLOCKED),
              db.transaction(() => pool.query(BLOCKED).then(() => note(pool, 'job'))),
            ])
            await note(pool, await (await fetch(webhook.url, { signal })).text())
          })
          if (moment === 'afterRollback') throw new Error('planned')
        })
      const options = cause === 'the deadline' ? { timeoutMs: 400 } : on
      const app = await serve(targets[0], options, work, { cancelStatements: true })
      await (cause === 'the deadline' ? aborted(app.scope.signal) : app.disconnectWhenBlocked(2))
      await app.untilWaiting(2)
      await app.unblock().then(allEnded)
      expect(await app.listNotes()).toEqual(['delivered', 'job'])
    },
  )
})

it.for(['the deadline', 'a client disconnect'])(
  'runs afterRollback to its end when %s has rolled back',
  async (cause) => {
    const work = ({ pool, db }) =>
      db.transaction(async () => {
        db.afterRollback(() => db.transaction(() => note(pool, `aborted: ${getScope().signal.aborted}`)))
        await note(pool, 'undone')
        await pool.query(BLOCKED)
      })
    const app = await serve(targets[0], cause === 'the deadline' ? { timeoutMs: 300 } : on, work)
    if (cause !== 'the deadline') await app.disconnectWhenBlocked()
    expect(await app.outcome).toBe(app.scope.signal.reason)
    await allEnded()
    expect(await app.listNotes()).toEqual(['aborted: false'])
  },
)

describe('waitUntil', () => {
  it('runs a function past the deadline, which stops the transaction of a promise', async () => {
    const reported = gate()
    const app = await serve(targets[0], { timeoutMs: 300, onError: reported.open }, async ({ pool, db, scope }) => {
      const write = (text) => db.transaction(() => pool.query(BLOCKED).then(() => note(pool, text)))
      scope.waitUntil(() => write('function'))
      scope.waitUntil(write('promise'))
      await reported
    })
    expect(await reported).toBe(app.scope.signal.reason)
    await app.unblock().then(allEnded)
    expect(await app.listNotes()).toEqual(['function'])
  })

  it('runs a function outside the caller’s transaction, on whichever scope it is called', async () => {
    const app = await serve(targets[0], {}, ({ pool, db, scope }) =>
      db.transaction(async () => {
        const inner = getScope()
        inner.waitUntil(() => note(pool, 'at once'))
        inner.waitUntil(() => inner.branch('nested', () => note(pool, 'nested')))
        scope.waitUntil(() => turns(50).then(() => db.transaction(() => note(pool, 'own transaction'))))
        await note(pool, 'undone')
        throw new Error('planned')
      }),
    )
    expect((await app.outcome).message).toBe('planned')
    await allEnded()
    expect(await app.listNotes()).toEqual(['at once', 'nested', 'own transaction'])
  })
})
