// Which statements of a text need the option `settings`, and how those get into a text that is sent as one simple Query.
import type { Form, LocalSettings, OwnStatement } from './local-settings.js'
import { postgres } from './postgres.js'
import { findReading, Scanner } from './scanner.js'
import { NO_SETTINGS, type Settings } from './settings.js'
import { isOneQuery, readOutline } from './statement.js'

/**
 * - `query`: any statement that is none of the others.
 * - `copy`: COPY, which a client may only send as a simple Query.
 * - `lock`: LOCK TABLE, or another statement that takes no snapshot.
 * - `set`: it changes one setting, and reads no data. `reset` changes them all.
 * - `control`: other transaction control. It must work in an aborted transaction, or ahead of any query.
 */
type PartKind =
  'query' | 'copy' | 'lock' | 'set' | 'reset' | 'begin' | 'commit' | 'rollback' | 'rollback to' | 'control'

/** One of the statements in a text. */
export interface Part {
  readonly kind: PartKind
  readonly start: number
}

export const ONE_QUERY: readonly Part[] = [{ kind: 'query', start: 0 }]

/** SHOW is among them unless it could show a setting that SET LOCAL leaves out. */
const TAKES_NO_SNAPSHOT = /^(?:(?:lock|(?:un)?listen|notify|checkpoint|set constraints)\b|show transaction)/

/** Returns `undefined` if it is unclear where the statements end. */
export function splitText(text: string): readonly Part[] | undefined {
  if (isOneQuery(text)) return ONE_QUERY
  const rules = postgres.lexicalRules
  const { hasBackslashEscapes, ambiguousAt } = findReading(text, rules)
  const scanner = new Scanner(text, rules, hasBackslashEscapes)
  const parts: Part[] = []
  while (scanner.type !== 'end') {
    const start = scanner.end
    const outline = readOutline(scanner)
    if (outline !== '') parts.push({ kind: classify(outline), start })
  }
  return parts.length > 1 && ambiguousAt !== undefined ? undefined : parts
}

function classify(outline: string): PartKind {
  const kind = postgres.classify(outline)
  if (kind === 'begin' || kind === 'commit' || kind === 'rollback' || kind === 'rollback to') return kind
  if (kind === 'savepoint' || kind === 'set transaction') return 'control'
  if (/^set (?:transaction snapshot|constraints .* deferred$)/.test(outline)) return 'control'
  if (TAKES_NO_SNAPSHOT.test(outline)) return 'lock'
  if (/^(?:reset|discard) all$/.test(outline)) return 'reset'
  if (/^(?:set|reset|discard)\b/.test(outline)) return 'set'
  return /^copy\b/.test(outline) ? 'copy' : 'query'
}

export const readsData = ({ kind }: Part) => kind === 'query' || kind === 'copy' || kind === 'lock'
export const isControl = (part: Part) => part.kind !== 'set' && part.kind !== 'reset' && !readsData(part)

/** The statements that must go ahead of one part, in a transaction that may outlast it. */
export function prepareFor({ kind }: Part, settings: Settings, local: LocalSettings, form: Form): OwnStatement[] {
  if (kind === 'query' || kind === 'copy') return local.forStatement(settings, form)
  if (kind === 'lock') return local.forStatementWithoutSnapshot(settings, form)
  if (kind === 'rollback to') local.noteRollbackToSavepoint()
  // The session's own values come back first, or we would later put them in place of what the app is about to set.
  const restores = kind === 'reset' || (kind === 'set' && settings.size === 0)
  return restores && local.isNeededFor(NO_SETTINGS) ? local.forStatement(NO_SETTINGS, form) : []
}

interface Insertion {
  readonly at: number
  readonly sql: string
}

/** Puts the settings in front of the first statement that needs them, and again after each that may have undone them. */
export function insertSettings(text: string, parts: readonly Part[], settings: Settings, local: LocalSettings) {
  const insertions: Insertion[] = []
  /** One entry for each result. Those of the app's statements are empty. */
  const own: (OwnStatement | undefined)[] = []
  let isInForce = false
  let mayHaveWritten = false
  for (const [index, part] of parts.entries()) {
    // A COMMIT runs deferred triggers. If it is the first statement, its transaction may be aborted.
    const runsTriggers = part.kind === 'commit' && index > 0 && (mayHaveWritten || parts[0]?.kind !== 'begin')
    const needed: Part = runsTriggers ? { ...part, kind: 'query' } : part
    const statements = isInForce && readsData(needed) ? [] : prepareFor(needed, settings, local, 'literals')
    if (statements.length > 0)
      insertions.push({ at: part.start, sql: statements.map(({ text }) => `${text};`).join('') })
    own.push(...statements, undefined)
    if (part.kind === 'commit' || part.kind === 'rollback') local.noteEndInText()
    isInForce = part.kind === 'query' || part.kind === 'copy' || (isInForce && part.kind === 'lock')
    mayHaveWritten ||= isInForce
  }
  const pieces = insertions.map(({ at, sql }, index) => sql + text.slice(at, insertions[index + 1]?.at))
  return {
    sql: text.slice(0, insertions[0]?.at) + pieces.join(''),
    own,
    /** Takes an error's position in `sql`, and gives that in `text`. */
    findPosition: (position: number) => findPosition(position, text, insertions),
  }
}

/** The server counts characters from 1, and ours are all ASCII. */
function findPosition(position: number, text: string, insertions: Insertion[]): number | undefined {
  let own = position
  let before = 0
  for (const [index, { at, sql }] of insertions.entries()) {
    before += [...text.slice(insertions[index - 1]?.at ?? 0, at)].length
    if (own <= before) break
    own -= sql.length
    if (own <= before) return undefined
  }
  return own
}
