// What a statement's text tells of its tables and savepoints. It does not see through views, triggers or functions.
import { findReading, type LexicalRules, Scanner } from '../sql/scanner.js'
import type { Statement } from '../sql/statement.js'

export interface Access {
  /** Whether it is known to write. Otherwise it may yet call a function that does. */
  readonly isWrite: boolean
  readonly writtenTables: readonly string[]
  /** All of its words that may name a table whose rows it reads. */
  readonly readNames: readonly string[]
}

export interface SavepointCommand {
  readonly action: 'savepoint' | 'release' | 'rollback'
  readonly name: string
}

const PRISMA_OPERATION = /^(\w+)\.(\w+)$/
const TOUCHES_NO_ROWS =
  /^(?:set|reset|use|discard|(?:un)?listen|notify|(?:un)?lock|prepare|deallocate|begin|start|savepoint|release|rollback)\b/
const WRITES_TABLE =
  /(?:^| )(?:into|(?<!for |key |do )update|delete from|truncate(?: table)?)(?: only| ignore)? (?:\S+ \. )?(\S+)/g

export function readAccess({ text, effect }: Statement, rules: LexicalRules): Access {
  const [, model, operation] = PRISMA_OPERATION.exec(text) ?? []
  if (model) {
    const isWrite = effect === 'write'
    return { isWrite, writtenTables: isWrite ? [model] : [], readNames: operation?.startsWith('create') ? [] : [model] }
  }
  const parts = splitStatements(text, rules).filter((part) => !TOUCHES_NO_ROWS.test(part))
  const writtenTables = parts.flatMap((part) => Array.from(part.matchAll(WRITES_TABLE), ([, table]) => table as string))
  // A SELECT also counts as a write if it only calls `set_config`.
  const isWrite = effect === 'write' && (writtenTables.length > 0 || parts.some((part) => !part.startsWith('select ')))
  const readNames = parts.flatMap((part) => part.replace(/^(?:insert|replace) .*?(?: select |$)/, '').split(' '))
  return { isWrite, writtenTables, readNames }
}

export function readSavepointCommands({ kind, text }: Statement, rules: LexicalRules): SavepointCommand[] {
  if (kind === 'plain') return []
  return splitStatements(text, rules).flatMap((part) => {
    const [, action, name] = /^(savepoint|release|rollback(?= (?:\w+ )?to )).* (\S+)$/.exec(part) ?? []
    return name ? [{ action: action as SavepointCommand['action'], name }] : []
  })
}

/** Each is its tokens in lowercase and one space apart, with `?` for each value. */
function splitStatements(text: string, rules: LexicalRules): string[] {
  const scanner = new Scanner(text, rules, findReading(text, rules).hasBackslashEscapes)
  const tokens: string[] = []
  while (scanner.next() !== 'end') {
    const { type, token } = scanner
    tokens.push(type === 'value' ? '?' : type === 'name' ? token.slice(1, -1).replace(/[\s;]/g, '_') : token)
  }
  const parts = tokens.join(' ').toLowerCase().split(';')
  return parts.map((part) => part.trim()).filter((part) => part !== '')
}
