// For TypeORM 0.3 and 1. Subscribers tell transactions apart by the event's query runner: they collect for a runner, and publish
// at its commit. So each of our transactions and savepoints has one runner that broadcasts for all of its work, and that
// reports a commit only after the real one.
import { getScope } from '@request-scope/core'
import { currentScope } from '@request-scope/core/internal'
import { ignore } from '../../connection/call.js'
import { setMethod } from '../../connection/patch.js'
import { transactionEnded } from '../../errors.js'
import { borrowConnection, savepointOn, transactionUsing } from '../../pool/library-transactions.js'
import { isWithin } from '../../transaction/branches.js'
import type { Database } from '../../transaction/database.js'
import type { ManagedTransaction } from '../../transaction/managed.js'
import type { Session } from '../../transaction/session.js'
import { type Broadcaster, type Runner, sourceOf } from './internals.js'

/** The first argument of each `broadcast…Event` method, where it leaves the promises of the hooks. */
type Result = { promises: Promise<unknown>[] }
type EventArgs = [Result, ...unknown[]]

const EVENT_METHOD = /^broadcast(\w+)Event$/
const END_EVENT = /^AfterTransaction(?:Commit|Rollback)$/
const WRITE_EVENT = /^After(?:Insert|Update|Remove|SoftRemove|Recover)$/
const CONTROL_STATEMENT = /^(?:START TRANSACTION|SET TRANSACTION|COMMIT|ROLLBACK)\b/

const routers = new WeakMap<Runner, EventRouter>()
const hosts = new WeakMap<ManagedTransaction, EventRouter>()
/** The transactions and savepoints in which subscribers have been told of a write. */
const withReportedWrites = new WeakSet<ManagedTransaction>()

/** Has a runner's events go to the transaction that it is used in. `database` is for a runner that has no connection yet. */
export function routeEvents(runner: Runner, database?: Database): Runner {
  routerOf(runner, database)
  return runner
}

/** For the runner of one `save`, which would open no transaction if it were in one of TypeORM's. */
export function hideItsTransaction(runner: Runner): Runner {
  routerOf(runner).kind = 'save'
  return runner
}

/** For such a runner: whether a subscriber may be keeping its rows for the commit. No event can take back these alone. */
export function mayBePublished(runner: Runner): boolean {
  const savepoint = routerOf(runner).hiddenSavepoint
  if (!savepoint || !withReportedWrites.has(savepoint)) return false
  return sourceOf(runner.manager).subscribers.some(
    (each) => 'afterTransactionCommit' in each || 'beforeTransactionCommit' in each,
  )
}

/** For the runner of our real transaction, whose events we fire at moments when the app's repositories can be used from them. */
export function takeOverEvents(runner: Runner): Pick<Session, 'hooks' | 'afterRelease'> {
  const router = routerOf(runner)
  router.kind = 'outermost'
  return {
    hooks: {
      beforeWork() {
        hosts.set(transactionUsing(runner.databaseConnection) as ManagedTransaction, router)
        return router.fire('AfterTransactionStart')
      },
      afterWork: () => router.fire('BeforeTransactionCommit'),
      afterFailure: () => router.announceRollback().catch(ignore),
    },
    async afterRelease(hasCommitted, runOutside) {
      runner.databaseConnection = undefined
      if (hasCommitted === undefined) await runner.release()
      else await runOutside('subscribers', () => router.reportEnd(hasCommitted))
    },
  }
}

function routerOf(runner: Runner, database?: Database): EventRouter {
  let router = routers.get(runner)
  if (!router) {
    router = new EventRouter(runner, database)
    routers.set(runner, router)
    runner.broadcaster = new Proxy(runner.broadcaster, router)
  }
  return router
}

/** The savepoint of `{ propagation: 'nested' }` gets its runner with its first event. */
function hostOf(transaction: ManagedTransaction, result: Result): EventRouter | undefined {
  const known = hosts.get(transaction)
  if (known) return known
  const outermost = hosts.get(transaction.root)
  return transaction.isActive ? outermost?.createHost(transaction, result) : outermost
}

/** Stands between one runner and its broadcaster, which calls the subscribers and the entities' listeners. */
class EventRouter implements ProxyHandler<Broadcaster> {
  kind: 'outermost' | 'save' | 'other' = 'other'
  hiddenSavepoint: ManagedTransaction | undefined
  readonly #runner: Runner
  readonly #broadcaster: Broadcaster
  readonly #database: Database | undefined
  readonly #firstData: object
  /** Set while its own transaction is open as a savepoint. */
  #cancelReport: (() => void) | undefined
  #hasAnnouncedRollback = false

  constructor(runner: Runner, database: Database | undefined) {
    this.#runner = runner
    this.#broadcaster = runner.broadcaster
    this.#database = database
    this.#firstData = runner.data
  }

  get(broadcaster: Broadcaster, name: string | symbol): unknown {
    const event = typeof name === 'string' ? EVENT_METHOD.exec(name)?.[1] : undefined
    if (!event || !(name in broadcaster)) return Reflect.get(broadcaster, name)
    return (...args: EventArgs) => {
      const savepoint = savepointOn(this.#runner.databaseConnection)
      if (!savepoint) return this.#route(event, args, undefined)
      savepoint.run(() => this.#route(event, args, savepoint.transaction))
      const [{ promises }] = args
      if (promises.length > 0) Promise.allSettled(promises).then(savepoint.startActivity())
    }
  }

  fire(event: string): Promise<unknown> {
    return this.#broadcaster.broadcast(event)
  }

  async announceRollback(): Promise<void> {
    if (this.#hasAnnouncedRollback) return
    this.#hasAnnouncedRollback = true
    await this.fire('BeforeTransactionRollback')
  }

  /** A subscriber may query through its event's runner, which then takes a new connection. Stray work may not. */
  async reportEnd(hasCommitted: boolean): Promise<void> {
    const runner = this.#runner
    const branch = getScope()
    const { connect } = Object.getPrototypeOf(runner) as Runner
    this.kind = 'other'
    if (!runner.isReleased) await runner.release()
    const unconnected = { databaseConnection: undefined, databaseConnectionPromise: undefined }
    Object.assign(runner, unconnected, { isReleased: false, isTransactionActive: false, transactionDepth: 0 })
    setMethod(runner, 'connect', () =>
      isWithin(currentScope(), branch) ? connect.call(runner) : Promise.reject(transactionEnded()),
    )
    try {
      await this.fire(hasCommitted ? 'AfterTransactionCommit' : 'AfterTransactionRollback')
    } finally {
      if (!runner.isReleased) await runner.release()
      // On MySQL, the app's own `release` would give the connection back a second time.
      Object.assign(runner, unconnected)
    }
  }

  createHost(savepoint: ManagedTransaction, result: Result): EventRouter {
    const runner = sourceOf(this.#runner.manager).createQueryRunner()
    Object.assign(runner, {
      databaseConnection: borrowConnection(savepoint),
      isTransactionActive: true,
      transactionDepth: 1,
    })
    const host = routerOf(runner)
    hosts.set(savepoint, host)
    host.#reportEndOf(savepoint)
    for (const event of ['BeforeTransactionStart', 'AfterTransactionStart']) host.#emit(event, [result])
    return host
  }

  /** `savepoint` is the runner's own transaction, if that is open inside ours. */
  #route(event: string, args: EventArgs, savepoint: ManagedTransaction | undefined): void {
    const [result, query] = args
    const isHidden = this.kind === 'save' && !this.#hasDataOfItsOwn
    if (isHidden) this.hiddenSavepoint ??= savepoint
    if (savepoint?.parent && !hosts.has(savepoint))
      hosts.set(savepoint, (isHidden && hostOf(savepoint.parent, result)) || this)
    if (event.includes('Transaction')) {
      if (!isHidden) this.#onTransactionEvent(event, result, savepoint)
      return
    }
    if (isHidden && event.endsWith('Query') && CONTROL_STATEMENT.test(String(query))) return
    const { databaseConnection } = this.#runner
    // `insert` broadcasts before its checkout, and the runner that broadcasts for a request's transaction comes with its start.
    const starting = databaseConnection ? undefined : this.#database?.start()
    if (starting) {
      result.promises.push(starting.then(() => this.#routeLater(event, args)))
      return
    }
    const sender = databaseConnection ? transactionUsing(databaseConnection) : this.#database?.current
    const host = sender && !this.#hasDataOfItsOwn ? hostOf(sender, result) : undefined
    if (host && WRITE_EVENT.test(event))
      for (let each = sender; each && hosts.get(each) === host; each = each.parent) withReportedWrites.add(each)
    ;(host ?? this).#emit(event, args)
  }

  #routeLater(event: string, [result, ...rest]: EventArgs): Promise<unknown> {
    const own: Result = Object.assign(Object.create(result), { promises: [] })
    this.#route(event, [own, ...rest], undefined)
    return Promise.all(own.promises)
  }

  /** Savepoints that the app sets by hand, in a transaction of the same runner, fire their events as usual. */
  #onTransactionEvent(event: string, result: Result, savepoint: ManagedTransaction | undefined): void {
    const isOutermost = this.#runner.transactionDepth <= (END_EVENT.test(event) ? 0 : 1)
    if (isOutermost && this.kind === 'outermost') {
      if (event === 'BeforeTransactionRollback') result.promises.push(this.announceRollback())
      if (event !== 'BeforeTransactionStart') return
    } else if (isOutermost && event === 'AfterTransactionStart' && savepoint) {
      this.#cancelReport = this.#reportEndOf(savepoint)
    } else if (isOutermost && END_EVENT.test(event) && this.#cancelReport) {
      const cancel = this.#cancelReport
      this.#cancelReport = undefined
      if (event === 'AfterTransactionCommit') return
      // Its own rollback is final, and is reported at once.
      cancel()
    }
    this.#emit(event, [result])
  }

  /** Returns the function that cancels the report. */
  #reportEndOf(savepoint: ManagedTransaction): () => void {
    const { database } = savepoint
    let isDue = sourceOf(this.#runner.manager).subscribers.length > 0
    if (isDue) {
      database.addCallback('afterCommit', () => isDue && this.reportEnd(true), savepoint)
      database.addCallback('afterRollback', () => isDue && this.reportEnd(false), savepoint)
    }
    return () => {
      isDue = false
    }
  }

  /** Such as the option `data` of `save`, which subscribers look for on the event's runner. */
  get #hasDataOfItsOwn(): boolean {
    const { data, transactionDepth } = this.#runner
    return data !== this.#firstData || (transactionDepth === 0 && Object.keys(data).length > 0)
  }

  #emit(event: string, args: EventArgs): void {
    Reflect.apply(Reflect.get(this.#broadcaster, `broadcast${event}Event`), this.#broadcaster, args)
  }
}
