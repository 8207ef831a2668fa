// A statement's name in a summary is its text with each literal, parameter or list of them as `?`, and no comments.
import { findReading, type LexicalRules, Scanner } from './scanner.js'

/** Enough for the widest SELECT that a server accepts, whose FROM must not be cut off. */
const MAX_TOKENS = 50_000
const KEYWORD_VALUES = new Set(['true', 'false', 'null'])
const TWO_VALUES = ['?', ',', '?']
const TWO_ROWS = ['(', '?', ')', ',', '(', '?', ')']
const MAY_HAVE_COMMENT = /#|--|\/\*/
/** These say nothing about a user, wherever they stand. */
const HARMLESS_VALUE = /^(?:\?|\$\d+|[01]|true|false|null)$/i
/** The tokens before a number of rows, as in `LIMIT 20`, `LIMIT 0, 20` and `FETCH FIRST 20`. */
const BEFORE_ROW_COUNT = /(?:^| )(?:limit(?: \? ,)?|offset|fetch first|fetch next)$/i
const OPENERS = new Map<string, 'setting name' | 'alter'>([
  ['set', 'setting name'],
  ['alter', 'alter'],
])
/** What `ALTER` can give a setting to. */
const HAS_SETTINGS = /^(?:system|database|role|user|function|procedure|routine)$/i
/** The tokens before a setting's value, as in `SET app.tenant = north` and `SET ROLE north`. */
const BEFORE_SETTING_VALUE = /(?:^| )(?:=|to|(?:set|local|session) (?:role|authorization|time zone))$/i

/** A bulk insert or a long IN has thousands of parameters, all of which would be dropped from the name one by one. */
function matchMore(parameter: string): { values: RegExp; rows: RegExp } {
  const values = `(?: ?, ?${parameter}){1,1000}`
  return { values: new RegExp(values, 'y'), rows: new RegExp(`(?: ?, ?\\(${parameter}(?:${values})?\\)){1,100}`, 'y') }
}

const MORE_NUMBERED = matchMore('\\$\\d+(?=[ ,)])')
const MORE_QUESTION_MARKS = matchMore('\\?')

/** `mayHoldData` is about the text: whether it has a comment, or a literal that may be a user's. */
export function nameStatement(text: string, rules: LexicalRules): { name: string; mayHoldData: boolean } {
  const { hasBackslashEscapes, ambiguousAt = Infinity } = findReading(text, rules)
  const scanner = new Scanner(text, rules, hasBackslashEscapes)
  const builder = new NameBuilder()
  const more = rules.hasDollarQuotes ? MORE_NUMBERED : MORE_QUESTION_MARKS
  while (scanner.next() !== 'end') {
    // Beyond an ambiguous string, what we take for a word may be inside a literal.
    if (scanner.start > ambiguousAt || builder.length >= MAX_TOKENS) return { name: `${builder} …`, mayHoldData: true }
    if (scanner.isInComment) continue
    builder.add(scanner)
    if (builder.endsWithValue) scanner.skip(more.values)
    else if (builder.endsWithRow) scanner.skip(more.rows)
  }
  return { name: String(builder) || '(empty)', mayHoldData: builder.mayHoldData || MAY_HAVE_COMMENT.test(text) }
}

class NameBuilder {
  readonly #tokens: string[] = []
  readonly #spaces: boolean[] = []
  /** Where we are in the current statement. In a setting's value, a bare word or a quoted name is a literal too. */
  #place: 'start' | 'alter' | 'setting name' | 'setting value' | 'other' = 'start'
  #mayHoldData = false

  get length(): number {
    return this.#tokens.length
  }

  /** Whether any literal so far could be a user's data. */
  get mayHoldData(): boolean {
    return this.#mayHoldData
  }

  get endsWithValue(): boolean {
    return this.#back(1) === '?'
  }

  get endsWithRow(): boolean {
    return this.#back(1) === ')' && this.#back(2) === '?' && this.#back(3) === '('
  }

  add(scanner: Scanner): void {
    const isValue = this.#isValue(scanner)
    if (isValue) this.#mayHoldData ||= !this.#isHarmless(scanner.token)
    const token = isValue ? '?' : scanner.token
    const previous = this.#back(1)
    const hasSign = token === '?' && (previous === '-' || previous === '+') && /^[(,=<>[]$/.test(this.#back(2))
    const followsSpace = hasSign ? this.#spaces.at(-1) : scanner.followsSpace
    if (hasSign) this.#drop(1)
    this.#tokens.push(token)
    this.#spaces.push(followsSpace === true && this.length > 1)
    if (token === '?' && this.#endsWith(TWO_VALUES)) this.#drop(2)
    else if (token === ')' && this.#endsWith(TWO_ROWS)) this.#drop(4)
    this.#advance(token)
  }

  toString(): string {
    return this.#tokens.map((token, index) => (this.#spaces[index] ? ` ${token}` : token)).join('')
  }

  #advance(token: string): void {
    if (token === ';') this.#place = 'start'
    else if (this.#place === 'start') this.#place = OPENERS.get(token.toLowerCase()) ?? 'other'
    else if (this.#place === 'alter' && token.toLowerCase() === 'set') this.#place = 'setting name'
    else if (this.#place === 'alter' && this.#back(2).toLowerCase() === 'alter' && !HAS_SETTINGS.test(token))
      this.#place = 'other'
    else if (this.#place === 'setting name' && BEFORE_SETTING_VALUE.test(this.#tail())) this.#place = 'setting value'
  }

  #isHarmless(value: string): boolean {
    return HARMLESS_VALUE.test(value) || (/^\d{1,4}$/.test(value) && BEFORE_ROW_COUNT.test(this.#tail()))
  }

  #tail(): string {
    return this.#tokens.slice(-3).join(' ')
  }

  #isValue(scanner: Scanner): boolean {
    if (scanner.type === 'value') return true
    if (this.#place === 'setting value') return scanner.type !== 'symbol' && scanner.token.toLowerCase() !== 'to'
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
    for (let dropped = 0; dropped < count; dropped++) {
      this.#tokens.pop()
      this.#spaces.pop()
    }
  }
}
