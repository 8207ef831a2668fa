// For PostgreSQL 12 and later. No statement but COMMIT can commit an open transaction there: a procedure that tries fails.
import { classifyControl, type Dialect, describeModes, type Send } from './dialect.js'

/** `SET CONSTRAINTS` has no way back to the defaults, so each constraint that starts out deferred is named. */
const CHECK_CONSTRAINTS = `do $$ declare names text; begin
  set constraints all immediate;
  select string_agg(distinct format('%I.%I', nspname, conname), ',') into names
    from pg_constraint join pg_namespace space on space.oid = connamespace
    where condeferred and has_schema_privilege(space.oid, 'usage') and not pg_is_other_temp_schema(space.oid);
  if names is not null then execute 'set constraints ' || names || ' deferred'; end if;
end $$`

/** What the pool's hooks have set for the session. `RESET ALL` would lose it, and does not reset the role. */
const LIST_SESSION_SETTINGS = `select string_agg(format('perform set_config(%L, %L, false);', name, setting), ' ') as sql
  from (select name, setting from pg_settings where source = 'session' and name not like 'transaction%'
        union all select 'role', current_setting('role')) settings`

export const postgres: Dialect = {
  lexicalRules: {
    hasNestedComments: true,
    hasHashComments: false,
    needsSpaceAfterDashes: false,
    hasExecutableComments: false,
    hasDollarQuotes: true,
    hasEscapeStrings: true,
    hasBackslashEscapes: false,
    identifierQuote: '"',
  },
  sessionChanges: [
    { change: 'setting', outline: /^(?:set(?! (?:local|constraints|transaction)\b)|listen)\b/ },
    {
      change: 'clean-up',
      outline: /^(?:reset|discard|unlisten|deallocate)\b/,
      text: /pg_advisory_unlock|set_config\s*\((?![^()]{0,1000},\s*'?t(?:rue)?'?\s*\))/i,
    },
    {
      change: 'state',
      outline: /^(?:prepare(?! transaction)|declare .* with hold|create (?:or replace )?(?:global |local )?temp)/,
      text: /pg_(?:try_)?advisory_lock|into\s+temp(?:orary)?\s/i,
    },
  ],
  showIsolationLevel: 'show transaction_isolation',
  beginCommits: false,
  setsModesBeforeBegin: false,
  mayRefusePreparedSavepoints: false,

  classify(outline) {
    if (/^(?:end\b|prepare transaction \?)/.test(outline)) return 'commit'
    return /^abort\b/.test(outline) ? 'rollback' : (classifyControl(outline) ?? 'plain')
  },

  beginStatements(modes) {
    const { isolation, access } = describeModes(modes)
    return [`begin${isolation}${access}`]
  },

  findWritingFunctions: (quotedNames, writingWords) =>
    `select 1 from pg_proc where lower(proname) in (${quotedNames}) and provolatile = 'v'
      and pronamespace <> 'pg_catalog'::regnamespace and prosrc ~* '\\m(${writingWords})\\M'`,

  async identifyTransaction(send) {
    const [row] = await send('select txid_current_if_assigned()::text as id')
    // A transaction that wrote nothing has no id. The first one of all stands in for it, which is committed.
    return (send) => readStatus(send, BigInt((row?.id as string | null) ?? 1))
  },

  async prepareSandbox(send) {
    const [row] = await send(LIST_SESSION_SETTINGS)
    return {
      readOnly: 'set transaction read only',
      checkConstraints: CHECK_CONSTRAINTS,
      resetSettings: `do $reset$ begin reset role; reset all; ${row?.sql} end $reset$`,
      setsLocal: /\bset\s+local\b|\bset_config\s*\([^;]{0,1000}?,\s*'?t(?:rue)?'?\s*\)/i,
    }
  },
}

async function readStatus(send: Send, id: bigint): Promise<'committed' | 'rolled back' | 'unknown'> {
  const [row] = await send(`select txid_status(${id}) as status`)
  if (row?.status === 'committed') return 'committed'
  return row?.status === 'aborted' ? 'rolled back' : 'unknown'
}
