// What the work of a transaction may send, and what a failed statement means for it.
import { endedByHand, endedEarly, savepointStuck, statementTimedOut, transactionEnded, wouldCommit } from './errors.js'
import type { Level } from './level.js'
import { isConflict, isTimeout } from './wire/causes.js'
import { calledNames } from './wire/sql-text.js'
import type { Inspector, Watch } from './wire/watch.js'

/** `levelOfCaller` finds a level by the current scope. */
export function inspectFor(root: Level, watch: Watch, levelOfCaller: () => Level | undefined): Inspector {
  const isMysql = watch.wire.dialect === 'mysql'
  /** Set when the database's transaction is gone, after which each statement would commit by itself. */
  let loss: Error | undefined
  const lose = (error: Error) => {
    loss ??= error
    root.fail(loss)
    return loss
  }

  return (kind, text) => {
    if (kind === 'rollback') {
      lose(endedByHand())
      if (!watch.isOwned) return undefined
    }
    if (watch.lostSavepoint) lose(savepointStuck(watch.lostSavepoint.error))
    if (loss) throw loss
    // Under another driver, a library might take our refusal for the end, and return the connection as it is.
    if (watch.isOwned && (kind === 'commit' || (isMysql && (kind === 'schema' || kind === 'begin'))))
      throw lose(wouldCommit())
    if (kind === 'savepoint' || kind === 'undo') return undefined

    const found = levelOfCaller()
    const level = found?.root === root ? found : (root.caller ?? root.innermost)
    if (level.isClosed && kind !== 'read') throw transactionEnded()
    level.noteStatement(kind === 'read' ? calledNames(text) : 'write')
    return (error) => {
      if (isMysql && isConflict(error)) lose(endedEarly(error))
      // It may have run, may yet run, or may have been dropped.
      else if (kind !== 'read' && isTimeout(error)) level.fail(statementTimedOut(error))
    }
  }
}

const WRITING_WORDS = 'insert|update|delete|merge|replace|truncate|call|perform|execute'

/** Whether one of the names is that of a stored function whose source has a word that writes. */
export async function mayWrite({ wire }: Watch, names: Set<string>): Promise<boolean> {
  const list = [...names].map((name) => `'${name}'`).join()
  const sql =
    wire.dialect === 'mysql'
      ? `select 1 from information_schema.routines where routine_name in (${list}) and routine_definition regexp '${WRITING_WORDS}'`
      : `select 1 from pg_proc where lower(proname) in (${list}) and provolatile = 'v'
          and pronamespace <> 'pg_catalog'::regnamespace and prosrc ~* '\\m(${WRITING_WORDS})\\M'`
  return (await wire.send(sql)).length > 0
}
