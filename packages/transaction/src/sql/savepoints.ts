import { findReading, type LexicalRules, Scanner } from './scanner.js'
import type { Statement } from './statement.js'

export interface SavepointCommand {
  readonly action: 'savepoint' | 'release' | 'rollback'
  readonly name: string
}

export function readSavepointCommands({ kind, text }: Statement, rules: LexicalRules): SavepointCommand[] {
  if (kind === 'plain') return []
  return splitStatements(text, rules).flatMap((part) => {
    const [, action, name] = /^(savepoint|release|rollback(?= (?:\w+ )?to )).* (\S+)$/.exec(part) ?? []
    return name ? [{ action: action as SavepointCommand['action'], name }] : []
  })
}

/** Each is its tokens in lowercase and one space apart, with `?` for each value. */
export function splitStatements(text: string, rules: LexicalRules): string[] {
  const scanner = new Scanner(text, rules, findReading(text, rules).hasBackslashEscapes)
  const tokens: string[] = []
  while (scanner.next() !== 'end') {
    const { type, token } = scanner
    tokens.push(type === 'value' ? '?' : type === 'name' ? token.slice(1, -1).replace(/[\s;]/g, '_') : token)
  }
  const parts = tokens.join(' ').toLowerCase().split(';')
  return parts.map((part) => part.trim()).filter((part) => part !== '')
}
