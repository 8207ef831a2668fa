// Splits a text into its statements, for the code that reads more of them than their first words.
import { findReading, type LexicalRules, Scanner, type TokenType } from './scanner.js'

export interface Token {
  readonly type: TokenType
  /** A word or a quoted name is in lowercase, and without quotes. */
  readonly text: string
}

/** Returns the tokens of each statement. An empty statement has none. */
export function readTokens(sql: string, rules: LexicalRules): Token[][] {
  const scanner = new Scanner(sql, rules, findReading(sql, rules).hasBackslashEscapes)
  const statements: Token[][] = [[]]
  while (scanner.next() !== 'end') {
    const { type, token } = scanner
    const text = type === 'value' ? token : (type === 'name' ? token.slice(1, -1) : token).toLowerCase()
    if (type === 'symbol' && text === ';') statements.push([])
    else statements.at(-1)?.push({ type, text })
  }
  return statements
}

/** Each is its tokens in lowercase and one space apart, with `?` for each value. */
export function splitStatements(sql: string, rules: LexicalRules): string[] {
  const parts = readTokens(sql, rules).map((tokens) => tokens.map(toWord).join(' ').trim())
  return parts.filter((part) => part !== '')
}

function toWord({ type, text }: Token): string {
  if (type === 'value') return '?'
  return type === 'name' ? text.replace(/[\s;]/g, '_') : text
}
