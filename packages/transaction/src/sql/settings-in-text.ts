// Which statements of a text need the option `settings`, and how those get into a text that is sent as one simple Query.
import { RequestScopeError } from '@request-scope/core'
import { postgres } from './postgres.js'
import { findReading, Scanner } from './scanner.js'
import { NO_SETTINGS, type Settings, writeSettings } from './settings.js'
import { readOutline } from './statement.js'

/**
 * - `query`: any statement that is none of the others.
 * - `routine`: CALL or DO, which may commit unless it is in a transaction block.
 * - `set`: it changes a setting itself, and reads no data. SET CONSTRAINTS is a query, if it can run triggers.
 * - `control`: other transaction control. It must work in an aborted transaction, or ahead of any query.
 */
type PartKind = 'query' | 'routine' | 'copy' | 'set' | 'begin' | 'commit' | 'rollback' | 'control'

/** One of the statements in a text. */
export interface Part {
  readonly kind: PartKind
  readonly start: number
}

export const ONE_QUERY: readonly Part[] = [{ kind: 'query', start: 0 }]

export function splitText(text: string): readonly Part[] {
  const semicolon = text.indexOf(';')
  const isSingle = semicolon === -1 || semicolon === text.length - 1
  if (isSingle && /^\s{0,100}(?:select|insert|update|delete|with)\b/i.test(text)) return ONE_QUERY
  const rules = postgres.lexicalRules
  const { hasBackslashEscapes, ambiguousAt } = findReading(text, rules)
  const scanner = new Scanner(text, rules, hasBackslashEscapes)
  const parts: Part[] = []
  while (scanner.type !== 'end') {
    const start = scanner.end
    const outline = readOutline(scanner)
    if (outline !== '') parts.push({ kind: classify(outline), start })
  }
  return parts.length > 1 && ambiguousAt !== undefined ? refuseAmbiguous() : parts
}

function classify(outline: string): PartKind {
  const kind = postgres.classify(outline)
  if (kind === 'begin' || kind === 'commit' || kind === 'rollback') return kind
  if (kind === 'savepoint' || kind === 'rollback to' || kind === 'set transaction') return 'control'
  if (/^(?:set(?! constraints (?!all deferred))|reset|discard)\b/.test(outline)) return 'set'
  if (/^(?:call|do)\b/.test(outline)) return 'routine'
  return /^copy\b/.test(outline) ? 'copy' : 'query'
}

function refuseAmbiguous(): never {
  throw new RequestScopeError(
    'ERR_INVALID_ARGUMENT',
    "With the option 'settings', a text of several statements cannot have a backslash before a quote, since it is " +
      "unclear where they end. Send them one at a time, or write the string as E'...'.",
  )
}

export const readsData = ({ kind }: Part) => kind === 'query' || kind === 'routine' || kind === 'copy'
export const isControl = (part: Part) => part.kind !== 'set' && !readsData(part)

interface Insertion {
  readonly at: number
  readonly sql: string
}

/**
 * Puts the settings in front of the first statement that needs them, and again after each that may have undone them.
 * `changed` is as for `writeSettings`, and loses no name, since the text may fail before it has ended its transaction.
 */
export function insertSettings(text: string, parts: readonly Part[], settings: Settings, changed: Set<string>) {
  const insertions: Insertion[] = []
  const ownResults: number[] = []
  const changedSoFar = new Set(changed)
  let inForce: Settings | undefined
  for (const [index, part] of parts.entries()) {
    // A COMMIT runs deferred triggers. If it is the first statement, its transaction may be aborted.
    const runsCode = readsData(part) || (part.kind === 'commit' && index > 0)
    const wanted = runsCode ? settings : part.kind === 'set' ? NO_SETTINGS : undefined
    if (wanted && wanted !== inForce && (wanted.size > 0 || changedSoFar.size > 0)) {
      ownResults.push(index + insertions.length)
      insertions.push({ at: part.start, sql: `${writeSettings(wanted, changedSoFar, toLiteral)};` })
      for (const name of changedSoFar) changed.add(name)
    }
    if (part.kind === 'commit' || part.kind === 'rollback') changedSoFar.clear()
    inForce = isControl(part) ? undefined : wanted
  }
  const pieces = insertions.map(({ at, sql }, index) => sql + text.slice(at, insertions[index + 1]?.at))
  return {
    sql: text.slice(0, insertions[0]?.at) + pieces.join(''),
    ownResults,
    inForce,
    /** Takes an error's position in `sql`, and gives that in `text`. */
    findPosition: (position: number) => findPosition(position, text, insertions),
  }
}

/** It means the same under any encoding, and whether or not backslashes escape. */
function toLiteral(value: string): string {
  return `pg_catalog.convert_from(pg_catalog.decode('${Buffer.from(value).toString('hex')}', 'hex'), 'UTF8')`
}

/** The server counts characters from 1, and ours are all ASCII. */
function findPosition(position: number, text: string, insertions: Insertion[]): number | undefined {
  let own = position
  for (const { at, sql } of insertions) {
    const before = [...text.slice(0, at)].length
    if (own <= before) break
    own -= sql.length
    if (own <= before) return undefined
  }
  return own
}
