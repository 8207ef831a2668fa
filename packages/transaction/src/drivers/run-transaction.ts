// What all of our drivers have in common.
import { runOutsideScope, tryGetScope } from '@request-scope/core'
import { checkOptions, warn } from '@request-scope/core/adapter'
import { unwrapClient } from '../client/kept-client.js'
import type { ConnectionAdapter } from '../connection/adapter.js'
import { ignore } from '../connection/call.js'
import {
  begin,
  checkBeforeCommit,
  cleanUp,
  commit,
  explainFailedCommit,
  runInSavepoint,
  type StatusCheck,
} from '../connection/commit.js'
import type { Checkout } from '../connection/connection.js'
import { Connection } from '../connection/connection.js'
import { connectionOf, register } from '../connection/registry.js'
import { commitUnknown, driverSkippedWork, hiddenCommit, statementFailed, unfitClient } from '../errors.js'
import { type PoolRequest, waitForPool } from '../pool/wait.js'
import type { TransactionModes } from '../sql/dialect.js'
import { inBranch } from '../transaction/branches.js'
import { type DriverCall, findDriverCall } from '../transaction/driver-call.js'
import type { Settled } from '../transaction/outcome.js'
import type { Library, Session, Work } from './library.js'

export async function runTransaction<Client extends object, Options>(
  library: Library<Client, Options>,
  client: Client,
  work: Work,
  options: Options,
): Promise<unknown> {
  const call = findDriverCall(work)
  const own = unwrapClient(client).client
  const open = connectionOf(own)
  if (open?.isOwned) return runInSavepoint(open, () => work(own))

  const rules = library.rules(client)
  if (!rules) throw unfitClient(library.name, library.needs)
  checkOptions(library.name, options, rules)
  const checkout = await checkOut(library, client, options, call)
  const { connection } = checkout
  let session: Session | undefined
  let settled: Settled<unknown>
  try {
    if (call?.stop.failure) throw call.stop.failure.error
    session = library.createSession(client, connection, options)
    call?.onConnection(connection, session.hooks)
    connection.adapter.control?.prepareCancel?.()
    settled = await transact(session, connection, call || !session.hooks ? work : withHooks(work, session))
  } finally {
    const releasing = release(checkout)
    if (releasing) await releasing
  }
  if (session.afterRelease && connection.modes) await runAfterRelease(session, settled, call)
  if ('error' in settled) throw settled.error
  return settled.result
}

/** For a library that leaves BEGIN and COMMIT to us. */
export function createSqlSession(connection: Connection, modes: TransactionModes, client: object): Session {
  return {
    async transact(body) {
      await begin(connection, modes)
      await body(client)
      await commit(connection)
    },
  }
}

/** Rejects at the deadline. A connection that comes after that goes back at once, and nothing is sent on it. */
function checkOut<Client, Options>(
  library: Library<Client, Options>,
  client: Client,
  options: Options,
  call: DriverCall | undefined,
): Promise<Checkout> {
  const scope = call?.scope ?? tryGetScope()
  const open = (adapter: ConnectionAdapter) => new Connection(adapter, scope, true)
  const shared = call?.database.checkOutFromSandbox?.(scope, true)
  if (shared) return Promise.resolve({ connection: open(shared.adapter), release: shared.release })

  const request: PoolRequest<Checkout> = {
    // A new socket would keep the current scope for life.
    acquire: (done) =>
      runOutsideScope(() => library.checkOut(client, open, options)).then(
        (checkout) => done(checkout ? undefined : unfitClient(library.name, library.needs), checkout),
        done,
      ),
    release: (checkout) => release(checkout)?.catch(ignore),
  }
  return new Promise((resolve, reject) => {
    const watchForStop = (stop: (reason: unknown) => void) => void call?.stop.on(stop)
    waitForPool(request, scope, watchForStop, (error, checkout) => (checkout ? resolve(checkout) : reject(error)))
  })
}

function release({ connection, release }: Checkout): Promise<unknown> | undefined {
  connection.detach()
  // Here a pool starts an idle timer, or serves the next request in its queue.
  const releasing = runOutsideScope(release)
  return releasing ? Promise.resolve(releasing) : undefined
}

/** It goes by what the server answered, and never rejects. */
async function transact(session: Session, connection: Connection, work: Work): Promise<Settled<unknown>> {
  let result: unknown
  let failure: { error: unknown } | undefined
  let checkStatus: StatusCheck | undefined

  async function body(client: object): Promise<void> {
    const unregister = register(client, connection)
    try {
      if (!connection.modes) throw hiddenCommit()
      result = await work(client)
      const checking = checkBeforeCommit(connection)
      if (checking) checkStatus = await checking
    } catch (error) {
      failure ??= { error }
      connection.close()
      throw error
    } finally {
      unregister()
    }
  }

  try {
    await session.transact(body)
  } catch (error) {
    // A library may put the failure of its own rollback in place of the first error.
    failure ??= { error }
  }

  const { state } = connection
  if (state === 'commit failed')
    return (await explainFailedCommit(connection, failure?.error, checkStatus)) ?? { result }
  const wasSpoiled = state === 'rolled back' && connection.failure !== undefined && !connection.breakage
  const cause = connection.failure
  if (state !== 'committed' || connection.health !== 'healthy') await cleanUp(connection)
  if (state === 'committing') return { error: commitUnknown(failure?.error) }
  if (state === 'committed') {
    if (failure)
      warn('WARN_UNHANDLED_ERROR', 'A transaction was committed, and then its library failed.', failure.error)
    return { result }
  }
  return wasSpoiled ? { error: statementFailed({ cause }) } : (failure ?? { error: driverSkippedWork() })
}

function withHooks(work: Work, { hooks }: Session): Work {
  return async (client) => {
    await hooks?.beforeWork()
    const result = await work(client)
    await hooks?.afterWork()
    return result
  }
}

async function runAfterRelease(
  session: Session,
  settled: Settled<unknown>,
  call: DriverCall | undefined,
): Promise<void> {
  const isUnknown = 'error' in settled && /^ERR_(?:COMMIT_UNKNOWN|PARTLY_COMMITTED)$/.test(Object(settled.error).code)
  const outcome = 'result' in settled ? 'committed' : isUnknown ? 'unknown' : 'rolled back'
  try {
    await session.afterRelease?.(outcome, (name, fn) =>
      call ? call.database.runOutside(name, fn) : inBranch(name, async () => fn()),
    )
  } catch (error) {
    warn('WARN_UNHANDLED_ERROR', `A transaction was ${outcome}, and then its library failed.`, error)
  }
}
