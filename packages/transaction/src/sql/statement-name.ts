// A statement's name in a summary is its text with each literal, parameter or list of them as `?`, and no comments.
import { findReading, type LexicalRules, Scanner } from './scanner.js'

const MAX_TOKENS = 5000
const MAX_CACHED = 500
const MAX_CACHED_LENGTH = 10_000
const KEYWORD_VALUES = new Set(['true', 'false', 'null'])
const TWO_VALUES = ['?', ',', '?']
const TWO_ROWS = ['(', '?', ')', ',', '(', '?', ')']
/** A quote, a comment, a number, or a SET statement, whose value may be a bare word. */
const MAY_HOLD_DATA = /['#]|--|\/\*|\$\D|[^\w$]\d|(?:^|;)\s{0,100}set\b/i

/** ORMs send the same long texts again and again. Only those with no literal or comment are kept, which hold no data. */
const caches = new Map<LexicalRules, Map<string, string>>()

export function nameStatement(text: string, rules: LexicalRules): string {
  const cache = caches.get(rules) ?? new Map<string, string>()
  const known = cache.get(text)
  if (known !== undefined) return known

  const name = buildName(text, rules)
  if (text.length <= MAX_CACHED_LENGTH && !MAY_HOLD_DATA.test(text) && !hasQuotedString(text, rules)) {
    if (cache.size >= MAX_CACHED) cache.clear()
    caches.set(rules, cache.set(text, name))
  }
  return name
}

function hasQuotedString(text: string, { identifierQuote }: LexicalRules): boolean {
  return identifierQuote !== '"' && text.includes('"')
}

function buildName(text: string, rules: LexicalRules): string {
  const { hasBackslashEscapes, ambiguousAt = Infinity } = findReading(text, rules)
  const scanner = new Scanner(text, rules, hasBackslashEscapes)
  const name = new NameBuilder()
  while (scanner.next() !== 'end') {
    // Beyond an ambiguous string, what we take for a word may be inside a literal.
    if (scanner.start > ambiguousAt || name.length >= MAX_TOKENS) return `${name} …`
    if (!scanner.isInComment) name.add(scanner)
  }
  return String(name) || '(empty)'
}

class NameBuilder {
  readonly #tokens: string[] = []
  readonly #spaces: boolean[] = []
  /** In `SET app.tenant = north` a bare word is the value. */
  #setting: 'no' | 'name' | 'value' = 'no'

  get length(): number {
    return this.#tokens.length
  }

  add(scanner: Scanner): void {
    const token = this.#isValue(scanner) ? '?' : scanner.token
    const previous = this.#back(1)
    if (previous === '' || previous === ';') this.#setting = token.toLowerCase() === 'set' ? 'name' : 'no'
    else if (this.#setting === 'name' && (token === '=' || token.toLowerCase() === 'to')) this.#setting = 'value'

    const hasSign = token === '?' && (previous === '-' || previous === '+') && /^[(,=<>[]$/.test(this.#back(2))
    const followsSpace = hasSign ? this.#spaces.at(-1) : scanner.followsSpace
    if (hasSign) this.#drop(1)
    this.#tokens.push(token)
    this.#spaces.push(followsSpace === true && this.length > 1)
    if (token === '?' && this.#endsWith(TWO_VALUES)) this.#drop(2)
    else if (token === ')' && this.#endsWith(TWO_ROWS)) this.#drop(4)
  }

  toString(): string {
    return this.#tokens.map((token, index) => (this.#spaces[index] ? ` ${token}` : token)).join('')
  }

  #isValue(scanner: Scanner): boolean {
    if (scanner.type === 'value' || (this.#setting === 'value' && scanner.type !== 'symbol')) return true
    const isKeyword = scanner.type === 'word' && scanner.end - scanner.start <= 5
    return isKeyword && KEYWORD_VALUES.has(scanner.token.toLowerCase()) && !/^(?:is|not)$/i.test(this.#back(1))
  }

  #back(count: number): string {
    return this.#tokens.at(-count) ?? ''
  }

  #endsWith(tokens: readonly string[]): boolean {
    return tokens.every((token, index) => this.#back(tokens.length - index) === token)
  }

  #drop(count: number): void {
    this.#tokens.length -= count
    this.#spaces.length -= count
  }
}
