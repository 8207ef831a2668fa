import { createTransactional } from '@request-scope/transaction'
import { expect, onTestFinished } from 'vitest'
import { allEnded } from '../support/waiting.js'

/** Sets up one test: empty tables, a library on a pool of one, and a second connection to judge from. The library connects `through` a proxy, if given. */
export async function setUp(database, url, library, { max = 1, timeoutMs, through = url, ...options } = {}) {
  const judge = await database.open(url)
  const all = async (statements, query = judge.query) => {
    for (const text of statements) await query(text)
  }
  await all(database.schema)
  const {
    client,
    pool = client,
    close,
    checkedOut,
    run,
    build,
    notes,
  } = await library.connect(library.through?.() ?? through, {
    max,
    timeoutMs,
  })
  onTestFinished(() => Promise.all([close(), judge.close()]))

  const db = createTransactional(pool, library.driver, options)
  rollBackSandboxesAfterTest(db)
  // Unless `intercept` is off, the client that was made at start-up must do.
  const sql = async (text) => run(options.intercept === false ? db.current : client, text)
  const add = (text) => sql(`insert into notes values ('${text}')`)
  const committed = async () => (await judge.query('select text from notes order by text')).map(({ text }) => text)
  const poll = (read) => expect.poll(read, { interval: 5, timeout: 10_000 })

  /** MySQL's KILL returns before the session has ended, and until then its COMMIT can still go through. */
  async function killSession(id) {
    await judge.query(database.kill(id))
    await poll(() => judge.query(database.session(id))).toEqual([])
  }

  /** Exactly `notes` are committed, now and after the connection's next users, and the pool is whole. */
  async function expectOnly(notes) {
    expect(await committed()).toEqual(notes)
    await allEnded()
    await db.transaction(() => add('~next'))
    await add('~plain')
    expect((await committed()).sort()).toEqual([...notes, '~next', '~plain'])
    await poll(checkedOut).toBe(0)
    // A session outlives its socket for a moment. The wait is shorter than a pool's idle timeout, which would hide a leak.
    const openTransactions = async () => Array.from(await judge.query(database.openTransactions))
    await expect.poll(openTransactions, { interval: 5, timeout: 3000 }).toEqual([])
  }

  return {
    db,
    client,
    pool,
    notes,
    run,
    build,
    sql,
    add,
    all,
    judge,
    committed,
    poll,
    checkedOut,
    killSession,
    expectOnly,
  }
}

/** A test that fails leaves its sandbox open, and the pool would wait for that connection for ever when it closes. */
function rollBackSandboxesAfterTest(db) {
  const { sandbox: open } = db
  const sandboxes = []
  db.sandbox = async () => {
    const sandbox = await open()
    sandboxes.push(sandbox)
    return sandbox
  }
  onTestFinished(({ task }) =>
    task.result.state === 'fail' ? Promise.allSettled(sandboxes.map((sandbox) => sandbox.rollback())) : undefined,
  )
}
