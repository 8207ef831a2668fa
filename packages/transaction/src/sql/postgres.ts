// For PostgreSQL 12 and later. No statement but COMMIT can commit an open transaction there: a procedure that tries fails.
import { classifyControl, type Dialect, describeModes } from './dialect.js'
import { get, set } from './local-settings.js'
import { IDENTITY } from './settings.js'

export const postgres: Dialect = {
  name: 'postgres',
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
    {
      change: 'setting',
      outline: /^(?:set(?! (?:local|constraints|transaction)\b)|listen)\b/,
      text: /set_config\s*\([^;]{0,1000}?,\s*'?f(?:alse)?'?\s*\)/i,
    },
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

  saveSettings: (names, id) => `select ${names.map((name) => set(savedAs(name, id), `concat('=', ${get(name)})`))}`,

  // The role goes first, since a tenant's may not change the others.
  restoreSettings(names, id) {
    const inOrder = new Set([...IDENTITY.filter((name) => names.includes(name)), ...names])
    // A rollback to a savepoint may have undone the change, and the saving with it.
    const restore = (name: string, saved = get(savedAs(name, id))) =>
      `case when ${saved} <> '' then ${set(name, `substr(${saved}, 2)`)} end`
    return `select ${[...inOrder].map((name) => restore(name))}`
  },

  findWritingFunctions: (quotedNames) =>
    `select 1 from pg_proc where lower(proname) in (${quotedNames}) and provolatile = 'v'
      and (pronamespace <> 'pg_catalog'::regnamespace or proname ~ '^(lo_|lowrite)')`,
}

const savedAs = (name: string, id: number) => `request_scope.saved${id}.${name}`

/** Matches a statement that changes a setting until the end of its transaction. */
export const SETS_LOCAL = /\bset\s+local\b|\bset_config\s*\([^;]{0,1000}?,\s*'?t(?:rue)?'?\s*\)/i

/** The settings that the database's own functions name in `set_config` or SET. */
const SET_BY_FUNCTIONS = `(select distinct lower(coalesce(found[1], found[2])) as name from pg_proc, regexp_matches(
    case when prosrc = '' then pg_get_functiondef(oid) else prosrc end,
    $$set_config\\s*\\(\\s*'([\\w.]+)'|\\mset\\s+(?:local\\s+|session\\s+)?(role|search_path|\\w+\\.[\\w.]+)$$, 'gi') found
  where oid >= 16384 and prokind in ('f', 'p')) names`

const savedBy = (id: number) => `'request_scope.function${id}.' || name`

export const saveSettingsOfFunctions = (id: number) =>
  `select set_config(${savedBy(id)}, concat('=', current_setting(name, true)), true) from ${SET_BY_FUNCTIONS}`

const changedByFunctions = (id: number) => `(
    select name, current_setting(${savedBy(id)}, true) as saved from ${SET_BY_FUNCTIONS} order by name <> 'role' offset 0) own
  where saved <> '' and saved <> concat('=', current_setting(name, true))`

export const restoreSettingsOfFunctions = (id: number) =>
  `select set_config(name, substr(saved, 2), true) from ${changedByFunctions(id)}`

/** It fails in the server, since a name is no number, so that a statement which is queued behind it cannot run. */
export const failIfFunctionsChangedSettings = (id: number) => `select name::int from ${changedByFunctions(id)}`
