// Kinds and names can be long, and can be made from user input. These keep what a scope retains of them small.
import { createHash } from 'node:crypto'

const MAX_NAME_LENGTH = 1000
const MAX_COLUMNS_LENGTH = 100
/** V8 copies a shorter substring by itself. */
const MIN_SLICE_LENGTH = 13
/** Quoted identifiers are matched only to be skipped. */
const SELECT_SYNTAX = /"[^"]*"|`[^`]*`|[()]|\b(?:select|distinct from|from)\b/gi

/** Equal for two names only if all of their text is. */
export function keyOfName(name: string): string {
  return name.length <= MAX_NAME_LENGTH ? name : createHash('sha256').update(name).digest('base64')
}

/** A copy of the name, as a summary shows it. A long SELECT loses its columns first, since the rest says more. */
export function shortenName(name: string): string {
  return shorten(name.length <= MAX_NAME_LENGTH ? name : shortenColumns(name), MAX_NAME_LENGTH)
}

/** Keeps both ends. The result is always a copy made by `join`: a slice of a large string keeps all of that in memory. */
export function shorten(text: string, maxLength: number): string {
  if (text.length < MIN_SLICE_LENGTH) return text
  if (text.length <= maxLength) return [text.slice(0, 1), text.slice(1)].join('')
  return [text.slice(0, maxLength / 2), text.slice(1 - maxLength / 2)].join('…')
}

function shortenColumns(sql: string): string {
  let result = ''
  let copiedTo = 0
  let depth = 0
  let columns: { start: number; depth: number } | undefined
  for (const { 0: match, index } of sql.matchAll(SELECT_SYNTAX)) {
    const token = match.toLowerCase()
    if (token === '(') depth++
    else if (token === ')') depth--
    else if (token === 'select') columns ??= { start: index + token.length, depth }
    else if (token === 'from' && columns?.depth === depth) {
      result += sql.slice(copiedTo, columns.start) + shorten(sql.slice(columns.start, index), MAX_COLUMNS_LENGTH)
      copiedTo = index
      columns = undefined
    }
    // A subquery has ended with no FROM.
    if (columns && depth < columns.depth) columns = undefined
  }
  return result + sql.slice(copiedTo)
}
