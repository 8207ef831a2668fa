// Splits SQL into tokens in one pass, by a server's lexical rules. It reads no literal with a regular expression, since a
// long one would overflow its stack.

export interface LexicalRules {
  readonly hasNestedComments: boolean
  readonly hasHashComments: boolean
  /** Whether `--` starts a comment only before white space. */
  readonly needsSpaceAfterDashes: boolean
  /** Whether the server runs the text of a comment that starts with `/*!` or `/*M!`. */
  readonly hasExecutableComments: boolean
  readonly hasDollarQuotes: boolean
  /** Whether a backslash escapes in a string that is written `E'...'`, whatever the settings. */
  readonly hasEscapeStrings: boolean
  /** Whether it escapes in other strings by default. A session's settings can say the opposite. */
  readonly hasBackslashEscapes: boolean
  /** If it is the backtick, double quotes make a string. */
  readonly identifierQuote: '"' | '`'
}

/** A `name` is a quoted identifier. A `value` is a literal or a parameter. */
export type TokenType = 'word' | 'name' | 'value' | 'symbol' | 'end'

/** Such as `x'ff'`, `N'text'` and `_utf8mb4'text'`. */
const STRING_PREFIX = /^(?:[benx]|_\w+)$/i

export class Scanner {
  type: TokenType = 'symbol'
  start = 0
  end = 0
  /** Whether white space or a comment came before this token. */
  followsSpace = false
  isInComment = false
  /** Whether the text has ended inside a quote. */
  isUnterminated = false
  /** Where the first string starts whose end depends on whether backslashes escape. */
  ambiguousAt: number | undefined
  readonly #text: string
  readonly #rules: LexicalRules
  readonly #hasBackslashEscapes: boolean

  constructor(text: string, rules: LexicalRules, hasBackslashEscapes = rules.hasBackslashEscapes) {
    this.#text = text
    this.#rules = rules
    this.#hasBackslashEscapes = hasBackslashEscapes
  }

  get token(): string {
    return this.#text.slice(this.start, this.end)
  }

  next(): TokenType {
    this.start = this.#skipSpace(this.end)
    this.followsSpace = this.start > this.end
    this.end = this.start
    this.type = this.start < this.#text.length ? this.#readToken(this.start) : 'end'
    return this.type
  }

  /** Passes over what a sticky pattern matches after this token, as often as it does. */
  skip(pattern: RegExp): void {
    for (pattern.lastIndex = this.end; pattern.test(this.#text); ) this.end = pattern.lastIndex
  }

  #skipSpace(from: number): number {
    const text = this.#text
    const rules = this.#rules
    let at = from
    while (at < text.length) {
      const character = text[at]
      const next = text[at + 1]
      if (text.charCodeAt(at) <= 32) at++
      else if (character === '#' && rules.hasHashComments) at = this.#endOfLine(at)
      else if (character === '-' && next === '-' && !(rules.needsSpaceAfterDashes && text.charCodeAt(at + 2) > 32)) {
        at = this.#endOfLine(at)
      } else if (character === '/' && next === '*') at = this.#enterComment(at + 2)
      else if (character === '*' && next === '/' && this.isInComment) {
        this.isInComment = false
        at += 2
      } else break
    }
    return at
  }

  #endOfLine(from: number): number {
    const text = this.#text
    const endsAtReturn = !this.#rules.hasHashComments
    let at = from
    while (at < text.length && text[at] !== '\n' && !(endsAtReturn && text[at] === '\r')) at++
    return at
  }

  /** Returns where the code goes on: after the comment, or inside it if the server runs it. */
  #enterComment(from: number): number {
    const text = this.#text
    let at = from
    if (this.#rules.hasExecutableComments && (text[at] === '!' || text.startsWith('M!', at))) {
      this.isInComment = true
      at = text.indexOf('!', at) + 1
      while (isDigit(text.charCodeAt(at))) at++
      return at
    }
    for (let depth = 1; depth > 0 && at < text.length; at++) {
      const opens = this.#rules.hasNestedComments && text[at] === '/' && text[at + 1] === '*'
      if (!opens && !(text[at] === '*' && text[at + 1] === '/')) continue
      depth += opens ? 1 : -1
      at++
    }
    return at
  }

  #readToken(start: number): TokenType {
    const text = this.#text
    const character = text[start] as string
    const code = text.charCodeAt(start)
    if (character === this.#rules.identifierQuote) {
      this.#readQuoted(start, false)
      return 'name'
    }
    if (character === "'" || character === '"') return this.#readString(start)
    if (isDigit(code) || (character === '.' && isDigit(text.charCodeAt(start + 1)))) return this.#readNumber(start)
    if (character === '$' && this.#rules.hasDollarQuotes) return this.#readDollar(start)
    if (isWordCharacter(code)) return this.#readWord(start)
    this.end = start + 1
    return character === '?' ? 'value' : 'symbol'
  }

  #readWord(start: number): TokenType {
    const text = this.#text
    let at = start
    while (isWordCharacter(text.charCodeAt(at))) at++
    this.end = at
    if (text[at] !== "'" || !STRING_PREFIX.test(this.token)) return 'word'
    const isEscapeString = this.#rules.hasEscapeStrings && this.token.toLowerCase() === 'e'
    return isEscapeString ? this.#readEscapeString(at) : this.#readString(at)
  }

  #readString(quoteAt: number): TokenType {
    if (this.#readQuoted(quoteAt, this.#hasBackslashEscapes)) this.ambiguousAt ??= this.start
    return 'value'
  }

  /** A string on the next line continues this one, and has escapes too. */
  #readEscapeString(quoteAt: number): TokenType {
    for (let at = quoteAt; this.#text[at] === "'"; at = this.#skipSpace(this.end)) this.#readQuoted(at, true)
    return 'value'
  }

  /** Tells whether an odd number of backslashes came before a quote. */
  #readQuoted(quoteAt: number, hasEscapes: boolean): boolean {
    const text = this.#text
    const quote = text[quoteAt] as string
    let isAmbiguous = false
    for (let at = text.indexOf(quote, quoteAt + 1); at !== -1; at = text.indexOf(quote, at + 1)) {
      let backslashes = 0
      while (text[at - backslashes - 1] === '\\') backslashes++
      isAmbiguous ||= backslashes % 2 === 1
      if (hasEscapes && backslashes % 2 === 1) continue
      this.end = ++at
      if (text[at] !== quote) return isAmbiguous
    }
    this.end = text.length
    this.isUnterminated = true
    return isAmbiguous
  }

  #readNumber(start: number): TokenType {
    const text = this.#text
    let at = start + 1
    const isExponentSign = () => (text[at] === '-' || text[at] === '+') && /^[\d.]e$/i.test(text.slice(at - 2, at))
    while (isWordCharacter(text.charCodeAt(at)) || text[at] === '.' || isExponentSign()) at++
    this.end = at
    return 'value'
  }

  /** `$1`, `$$text$$` or `$tag$text$tag$`. */
  #readDollar(start: number): TokenType {
    const text = this.#text
    if (isDigit(text.charCodeAt(start + 1))) return this.#readNumber(start)
    let at = start + 1
    while (text[at] !== '$' && isWordCharacter(text.charCodeAt(at))) at++
    this.end = at
    if (text[at] !== '$') return 'word'
    const delimiter = text.slice(start, at + 1)
    const closesAt = text.indexOf(delimiter, at + 1)
    this.isUnterminated ||= closesAt === -1
    this.end = closesAt === -1 ? text.length : closesAt + delimiter.length
    return 'value'
  }
}

function isDigit(code: number): boolean {
  return code >= 48 && code <= 57
}

/** Letters, digits, `_`, `$`, and all beyond ASCII. */
function isWordCharacter(code: number): boolean {
  const lowercase = code | 32
  return (lowercase >= 97 && lowercase <= 122) || isDigit(code) || code === 95 || code === 36 || code > 127
}

/**
 * Finds out how backslashes are meant in `text`, for a session whose settings we do not know. If both readings are
 * well-formed, `ambiguousAt` is where they part.
 */
export function findReading(text: string, rules: LexicalRules): { hasBackslashEscapes: boolean; ambiguousAt?: number } {
  const usual = rules.hasBackslashEscapes
  if (!text.includes('\\')) return { hasBackslashEscapes: usual }
  const { ambiguousAt, isUnterminated } = scanAll(new Scanner(text, rules, usual))
  if (ambiguousAt === undefined) return { hasBackslashEscapes: usual }
  const other = scanAll(new Scanner(text, rules, !usual))
  if (isUnterminated !== other.isUnterminated) return { hasBackslashEscapes: isUnterminated ? !usual : usual }
  return { hasBackslashEscapes: usual, ambiguousAt }
}

function scanAll(scanner: Scanner): Scanner {
  while (scanner.next() !== 'end');
  return scanner
}
