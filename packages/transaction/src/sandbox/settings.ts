// All checkouts of a sandbox share one session, and a setting is often the tenant. On PostgreSQL each checkout gets its own
// settings back when its turn comes. MySQL cannot do that, so there we report it.

import { inspect } from 'node:util'
import { show } from '@request-scope/core/internal'
import type { Send } from '../sql/dialect.js'
import { SETS_LOCAL } from '../sql/postgres.js'
import type { Statement } from '../sql/statement.js'

/** The settings of one checkout. `isNested` is true if another checkout's transaction is open below its savepoint. */
export interface CheckoutSettings {
  /** Call it when the statement is about to be sent. `args` are those of the client's method. */
  noteStatement(statement: Statement, args: unknown): void
  beforeSavepoint?(isNested: boolean): Promise<void>
  afterSavepoint?(): Promise<void>
  /** `isPlain` is true if the savepoint was for one statement. A rollback restores the settings by itself. */
  afterRelease?(isPlain: boolean): Promise<void>
  /** The checkout has gone back to the pool, whose next user may get the same connection. */
  checkIn(isBroken: boolean): void
}

export interface SessionSettings {
  checkOut(): CheckoutSettings
}

const NAMES_SETTING = /\b(?:set_config|current_setting)\b|(?:^|;|\bbegin|')\s*set\s|\bset\s+local\b/i
const DOTTED_NAME = /\b[a-z_]\w{0,62}(?:\.[a-z_]\w{0,62})+/gi

/** The server lists no custom setting, such as `app.tenant`, so their names are taken from whatever sets or reads one. */
const FIND_SOURCES = `select proname::text as name, prosrc as source from pg_proc
  where oid >= 16384 and prosrc ~* 'set_config|current_setting|set\\s+local'
  union select '', concat(pg_get_expr(polqual, polrelid), ' ', pg_get_expr(polwithcheck, polrelid)) from pg_policy`

/** Its result is the statement that brings the present settings back. The role is last, as it may forbid the others. */
const save = (names: string) => `select format('do %L', concat('begin reset role; reset all; ',
    string_agg(format('perform set_config(%L, %L, false);', name, setting), ' ' order by name = 'role'), ' end')) as sql
  from (select name, setting from pg_settings where source = 'session' and name not like 'transaction%'
        union all select name, current_setting(name, true) from unnest('{role${names}}'::text[]) name
          where name not in (select lower(name) from pg_settings)) settings
  where setting is not null`

function setsSession({ sessionChange, text }: Statement): boolean {
  return sessionChange !== undefined && /(?:^|;|\*\/)\s*(?:set|reset|use)\s|\bset_config\b/i.test(text)
}

export async function openPostgresSettings(send: Send): Promise<SessionSettings> {
  const names = new Set<string>()
  const functionsThatSetLocal = new Set<unknown>()
  function learnNames(text: string): void {
    for (const [name] of text.replaceAll('"', '').matchAll(DOTTED_NAME)) names.add(name.toLowerCase())
  }
  const read = async () => String((await send(save([...names].map((name) => `,${name}`).join(''))))[0]?.sql)

  for (const { name, source } of await send(FIND_SOURCES)) {
    learnNames(String(source))
    if (SETS_LOCAL.test(String(source))) functionsThatSetLocal.add(String(name).toLowerCase())
  }
  /** What the next checkout starts with. At first, it is what the pool's hooks have set. */
  let pooled = await read()
  /** What the session has while no savepoint is open. */
  let applied = pooled

  function setsLocal({ text }: Statement): boolean {
    if (SETS_LOCAL.test(text)) return true
    return (
      functionsThatSetLocal.size > 0 && text.split(/\W+/).some((word) => functionsThatSetLocal.has(word.toLowerCase()))
    )
  }

  function checkOut(): CheckoutSettings {
    const initial = pooled
    let own = initial
    /** Those of the transaction below this one. */
    let outer: string | undefined
    let changed: 'nothing' | 'session' | 'local' = 'nothing'
    return {
      noteStatement(statement, args) {
        if (NAMES_SETTING.test(statement.text)) learnNames(`${statement.text} ${describeValues(args)}`)
        if (setsLocal(statement)) changed = 'local'
        else if (changed === 'nothing' && setsSession(statement)) changed = 'session'
      },
      async beforeSavepoint(isNested) {
        changed = 'nothing'
        outer = isNested ? await read() : undefined
        if (isNested || applied === own) return
        await send(own)
        applied = own
      },
      async afterSavepoint() {
        if (outer) await send(own)
      },
      async afterRelease(isPlain) {
        if (changed === 'session') own = await read()
        if (outer) await send(outer)
        else if (changed === 'session') applied = own
        else if (changed === 'local' || !isPlain) await send(own)
      },
      checkIn(isBroken) {
        if (own !== initial && !isBroken) pooled = own
      },
    }
  }
  return { checkOut }
}

export function watchSharedSettings(noteDifference: (what: string) => void): SessionSettings {
  /** The last statement that changed the session. `key` has its values too. */
  let latest: { name: string; key: string; sender: object | undefined } | undefined

  function checkOut(): CheckoutSettings {
    /** A library may set up each connection in the same way, which makes no difference. */
    const sent = new Set<string>()
    return {
      noteStatement(statement, args) {
        if (setsSession(statement)) {
          latest = { name: statement.name, key: `${statement.text} ${describeValues(args)}`, sender: sent }
          sent.add(latest.key)
        } else if (latest && !sent.has(latest.key) && (latest.sender || sent.size > 0)) {
          noteDifference(
            `${show(statement.name)} ran under the ${show(latest.name)} of another checkout, as all share one session. ` +
              'Use one connection at a time in this test, or test it without a sandbox.',
          )
        }
      },
      checkIn() {
        if (latest?.sender === sent) latest.sender = undefined
      },
    }
  }
  return { checkOut }
}

/** The clients take them as the second argument, or as a property of the first. */
function describeValues(args: unknown): string {
  const [first, second] = args as [{ values?: unknown }?, unknown?]
  const values = second === undefined || typeof second === 'function' ? first?.values : second
  return inspect(values, { maxArrayLength: null, maxStringLength: null })
}
