// For MySQL 8 and MariaDB 10.6 and later. Both end a transaction without being asked to: they roll it back after a
// deadlock, and commit it before DDL, also inside a procedure. The next statement then commits by itself.
import { type Aftermath, classifyControl, type Dialect, describeModes, type Send } from './dialect.js'
import { hasCode, isConflict } from './error-codes.js'

const ER_SP_DOES_NOT_EXIST = '1305'
const ER_CANT_CHANGE_TX_CHARACTERISTICS = '1568'

/** Triggers and stored functions may not commit, so these cannot. */
const PLAIN = new RegExp(
  '^(?:$|(?:select|insert|update|delete|replace|with|values|table|do|set|show|describe|desc|explain|use|handler|' +
    'prepare|deallocate|drop prepare|load (?:data|xml)|(?:create(?: or replace)?|drop) temporary table|kill|signal|get)\\b)',
)

/** As the manuals list them under "statements that cause an implicit commit". */
const IMPLICIT_COMMIT = new RegExp(
  '^(?:alter|create(?!(?: or replace)? temporary table)|drop(?! (?:temporary|prepare))|rename|truncate|install|uninstall|' +
    'grant|revoke|set (?:password|default role)|lock tables?|analyze(?: no_write_to_binlog| local)? tables?|check|' +
    'optimize|repair|flush|(?:cache|load) index|reset(?! persist)|(?:start|stop) (?:all )?(?:replica|slave)s?|change)\\b',
)
const SETS_AUTOCOMMIT = /^set (?:.* , )?(?:(?:session|local) |@ @ (?:(?:session|local) \. )?)?autocommit (?:: )?=/

/** They count the statements that ran, also inside procedures, and that could have committed. */
const COUNT_COMMITTING = `show session status where variable_name regexp
  '^Com_(commit|begin|rollback$|create|alter|drop|rename|truncate|lock|grant|revoke|analyze|check$|optimize|repair|flush)'`

/** Matches a statement that asks about the one before it. */
export const READS_ROW_COUNT = /\b(?:row_count|found_rows)\s*\(\s*\)|^\s*show\s+(?:warnings|errors)\b/i

export const mysql: Dialect = {
  name: 'mysql',
  lexicalRules: {
    hasNestedComments: false,
    hasHashComments: true,
    needsSpaceAfterDashes: true,
    hasExecutableComments: true,
    hasDollarQuotes: false,
    hasEscapeStrings: false,
    hasBackslashEscapes: true,
    identifierQuote: '`',
  },
  sessionChanges: [
    { change: 'setting', outline: /^(?:use\b|set (?!transaction|statement|global|password|default role))/ },
    {
      change: 'clean-up',
      outline: /^(?:unlock|deallocate|drop (?:prepare|temporary))\b/,
      text: /release_(?:all_)?locks?\s*\(/i,
    },
    {
      change: 'state',
      outline: /^(?:lock\b|prepare\b|handler\b|create (?:or replace )?temporary\b)/,
      text: /get_lock\s*\(|:=|into\s+@/i,
    },
  ],
  // MariaDB had only the second name until 11.1, and MySQL has only the first.
  showIsolationLevel: "show variables where variable_name in ('transaction_isolation', 'tx_isolation')",
  beginCommits: true,
  setsModesBeforeBegin: true,
  mayRefusePreparedSavepoints: true,

  classify(given) {
    // MariaDB's way to change a setting for one statement.
    const outline = given.replace(/^set statement .*? for /, '')
    if (IMPLICIT_COMMIT.test(outline) || SETS_AUTOCOMMIT.test(outline)) return 'implicit commit'
    return classifyControl(outline) ?? (PLAIN.test(outline) ? 'plain' : 'opaque')
  },

  beginStatements(modes) {
    const { isolation, access } = describeModes(modes)
    return [...(isolation ? [`set transaction${isolation}`] : []), `start transaction${access}`]
  },

  saveSettings: (names, id) => `set ${names.map((name) => `${savedAs(name, id)} = ${name}`)}`,
  restoreSettings: (names, id) => `set ${names.map((name) => `${name} = ${savedAs(name, id)}`)}`,

  findWritingFunctions: (quotedNames) =>
    `select 1 from information_schema.routines
      where routine_name in (${quotedNames}) and sql_data_access not in ('NO SQL', 'READS SQL DATA')`,

  // For clients that hide the status in an OK packet. The server refuses this statement exactly if it is in a transaction.
  isStillInTransaction: (send) =>
    send('set transaction read write').then(
      () => false,
      (error) => hasCode(error, ER_CANT_CHANGE_TX_CHARACTERISTICS) || Promise.reject(error),
    ),

  // The status would not do here: a procedure that runs START TRANSACTION commits, and leaves it set.
  async watchOpaqueStatement(send, savepoint) {
    const before = await countCommittingStatements(send)
    await send(`savepoint ${savepoint}`)
    return (error) => findAftermath(send, savepoint, isConflict(error) ? before : undefined)
  },
}

const savedAs = (name: string, id: number) => `@request_scope_${id}${name.replaceAll('@', '_')}`

/** A savepoint goes with its transaction. After a deadlock, the count tells whether there was a commit first. */
async function findAftermath(send: Send, savepoint: string, countBefore: number | undefined): Promise<Aftermath> {
  try {
    await send(`release savepoint ${savepoint}`)
    return 'intact'
  } catch (error) {
    if (!hasCode(error, ER_SP_DOES_NOT_EXIST)) throw error
  }
  const isDeadlockAlone = countBefore !== undefined && countBefore === (await countCommittingStatements(send))
  return isDeadlockAlone ? 'rolled back' : 'partly committed'
}

async function countCommittingStatements(send: Send): Promise<number> {
  return (await send(COUNT_COMMITTING)).reduce((sum, row) => sum + Number(Object.values(row)[1]), 0)
}
