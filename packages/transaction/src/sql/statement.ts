import {
  type Dialect,
  type SessionChange,
  STATEMENT_KINDS,
  type StatementKind,
  type TransactionModes,
} from './dialect.js'
import { findReading, Scanner } from './scanner.js'
import { nameStatement } from './statement-name.js'

const PLAIN_START = /^\s{0,100}(?:select|insert|update|delete|with)\b/i
const MAX_CACHED = 500
const MAX_CACHED_LENGTH = 10_000
const OUTLINE_TOKENS = 16
const ROUTINE = /^create (?:or replace )?(?:function|procedure)\b/
const BARE_CONTROL = /^(?:begin|start|commit|end|rollback|abort)(?: work| transaction)?(?: and no chain)?$/
const CHAINS = /^\w+(?: work| transaction)? and chain\b/
const READS = /^(?:$|(?:select|with|values|table|explain|show|describe|desc|fetch|declare|close)\b)/
const WORDS_THAT_WRITE = new Set(['into', 'update', 'delete', 'set_config', 'pg_notify', 'setval'])

/** What is known of a statement before it is sent. */
export interface Statement {
  readonly text: string
  /** That of its most drastic part. */
  readonly kind: StatementKind
  /** Its name in a summary. */
  readonly name: string
  /** Whether it is a BEGIN, COMMIT or ROLLBACK with nothing more. */
  readonly isBare: boolean
  /** Whether it is only transaction control. */
  readonly isControl: boolean
  /** Whether it begins a transaction and leaves that open, as BEGIN and COMMIT AND CHAIN do. */
  readonly beginsTransaction: boolean
  /** Those that a BEGIN or a SET TRANSACTION asks for. */
  readonly modes: TransactionModes
  /** Whatever is not known to read counts as a write. For a read, these are the words that may name functions. */
  readonly effect: 'write' | string[]
  readonly sessionChange: SessionChange | undefined
  /** Tests its SQL, and not a user's text that an ORM has inlined. */
  matches(pattern: RegExp): boolean
}

/** For a call that has no text, such as an operation of Prisma. */
export function describeOperation(name: string, isWrite: boolean): Statement {
  return {
    text: name,
    kind: 'plain',
    name,
    isBare: false,
    isControl: false,
    beginsTransaction: false,
    modes: {},
    effect: isWrite ? 'write' : [],
    sessionChange: undefined,
    matches: () => false,
  }
}

/** Apps send the same texts again and again. One is kept when it has been named, and was found to hold no data. */
const caches = new Map<Dialect, Map<string, Statement>>()

export function readStatement(text: string, dialect: Dialect): Statement {
  return caches.get(dialect)?.get(text) ?? new SqlStatement(text, dialect)
}

function remember(given: string, name: string, dialect: Dialect): void {
  const cache = caches.get(dialect) ?? new Map<string, Statement>()
  if (cache.size >= MAX_CACHED) cache.clear()
  const text = copy(given)
  caches.set(dialect, cache.set(text, new SqlStatement(text, dialect, copy(name))))
}

/** A text may be a slice of a script that has data in it, and a slice keeps the whole string in memory. */
function copy(text: string): string {
  return [text.slice(0, 1), text.slice(1)].join('')
}

/** The text may have several statements. Only `kind` and `sessionChange` are worked out at once, and for most texts without a scan. */
class SqlStatement implements Statement {
  readonly kind: StatementKind
  readonly text: string
  readonly sessionChange: SessionChange | undefined
  readonly #dialect: Dialect
  #outlines: string[] | undefined
  #name: string | undefined
  #isControl: boolean | undefined
  #beginsTransaction: boolean | undefined
  #modes: TransactionModes | undefined

  constructor(text: string, dialect: Dialect, name?: string) {
    this.text = text
    this.#name = name
    this.#dialect = dialect
    this.kind = isOneQuery(text) ? 'plain' : this.#classify()
    this.sessionChange = this.#findSessionChange()
  }

  get name(): string {
    if (this.#name !== undefined) return this.#name
    const { name, mayHoldData } = nameStatement(this.text, this.#dialect.lexicalRules)
    if (!mayHoldData && this.text.length <= MAX_CACHED_LENGTH) remember(this.text, name, this.#dialect)
    this.#name = name
    return name
  }

  get isBare(): boolean {
    return this.isControl && this.#outlines?.length === 1 && BARE_CONTROL.test(this.#outlines[0] as string)
  }

  get isControl(): boolean {
    this.#isControl ??=
      this.kind !== 'plain' && this.#readOutlines().every((outline) => isControl(this.#dialect.classify(outline)))
    return this.#isControl
  }

  get beginsTransaction(): boolean {
    this.#beginsTransaction ??= this.kind !== 'plain' && this.#leavesTransactionOpen()
    return this.#beginsTransaction
  }

  get modes(): TransactionModes {
    if (this.#modes) return this.#modes
    const text = this.#readOutlines()
      .filter((outline) => /^(?:begin|start|set transaction)\b/.test(outline))
      .join(' ; ')
    const isolationLevel = /isolation level (serializable|\w+ \w+)/.exec(text)?.[1]
    const access = /\bread (only|write)\b/.exec(text)?.[1]
    const deferrable = /\b(not )?deferrable\b/.exec(text)
    this.#modes = {
      ...(isolationLevel && { isolationLevel }),
      ...(access && { readOnly: access === 'only' }),
      ...(deferrable && { deferrable: deferrable[1] === undefined }),
    }
    return this.#modes
  }

  get effect(): 'write' | string[] {
    if (!this.#readOutlines().every((outline) => READS.test(outline))) return 'write'
    return findCalls(this.#scan())
  }

  matches(pattern: RegExp): boolean {
    return pattern.test(this.text) && pattern.test(this.#withoutLiterals())
  }

  #classify(): StatementKind {
    const dialect = this.#dialect
    // What one reading takes for a string, the other may take for a COMMIT.
    const mayHideCommit = !isSingle(this.text) && findReading(this.text, dialect.lexicalRules).ambiguousAt !== undefined
    let rank = mayHideCommit && dialect.watchOpaqueStatement ? STATEMENT_KINDS.indexOf('opaque') : 0
    for (const outline of this.#readOutlines())
      rank = Math.max(rank, STATEMENT_KINDS.indexOf(dialect.classify(outline)))
    return STATEMENT_KINDS[rank] as StatementKind
  }

  #leavesTransactionOpen(): boolean {
    let isOpen = false
    for (const outline of this.#readOutlines()) {
      const kind = this.#dialect.classify(outline)
      if (kind === 'begin') isOpen = true
      else if (endsTransaction(kind)) isOpen = CHAINS.test(outline)
    }
    return isOpen
  }

  /** A statement that has no outlines yet is a plain query, which can change the session only through a function. */
  #findSessionChange(): SessionChange | undefined {
    for (const { change, outline, text } of this.#dialect.sessionChanges) {
      if ((text && this.matches(text)) || this.#outlines?.some((each) => outline.test(each))) return change
    }
    return undefined
  }

  /** An ORM may inline a user's search for `set_config(`. Short literals such as `'false'` stay, as does the body of DO. */
  #withoutLiterals(): string {
    const scanner = this.#scan()
    let code = ''
    let keepsLiterals = false
    while (scanner.next() !== 'end') {
      const { type, token } = scanner
      keepsLiterals = token !== ';' && (keepsLiterals || (/^;?$/.test(code.slice(-1)) && /^do$/i.test(token)))
      const isDropped = type === 'value' && token.length > "'false'".length && !keepsLiterals
      code += `${scanner.followsSpace ? ' ' : ''}${isDropped ? '?' : token}`
    }
    return code
  }

  #readOutlines(): string[] {
    if (!this.#outlines) {
      const scanner = this.#scan()
      this.#outlines = []
      while (scanner.type !== 'end') {
        const outline = readOutline(scanner)
        if (outline !== '') this.#outlines.push(outline)
      }
    }
    return this.#outlines
  }

  #scan(): Scanner {
    const rules = this.#dialect.lexicalRules
    return new Scanner(this.text, rules, findReading(this.text, rules).hasBackslashEscapes)
  }
}

/** Returns the words that may name functions, unless the rest of the text has one that writes. */
function findCalls(scanner: Scanner): 'write' | string[] {
  const called: string[] = []
  // The last three tokens, the newest first.
  let [name, before, schema] = ['', '', '']
  let isName = false
  while (scanner.next() !== 'end') {
    const token = scanner.type === 'value' ? '?' : unquote(scanner)
    const isRowLock = token === 'update' && (name === 'for' || name === 'key')
    if (scanner.type === 'word' && WORDS_THAT_WRITE.has(token) && !isRowLock) return 'write'
    if (token === '(' && isName && before !== 'as') {
      // Such a name could not be looked up.
      if (!/^\w+$/.test(name)) return 'write'
      // With its schema among the names, the app's `audit.filter()` is not taken for a built-in.
      called.push(name, ...(before === '.' && schema !== 'pg_catalog' ? [schema.replace(/\W/g, '_')] : []))
    }
    ;[name, before, schema] = [token, name, before]
    isName = scanner.type === 'word' || scanner.type === 'name'
  }
  return called
}

/** Tells, without a scan, that a text is one SELECT, INSERT, UPDATE or DELETE. Most are. */
export function isOneQuery(text: string): boolean {
  return isSingle(text) && PLAIN_START.test(text)
}

export function isSingle(text: string): boolean {
  const semicolon = text.indexOf(';')
  return semicolon === -1 || semicolon === text.length - 1
}

export function endsTransaction(kind: StatementKind): boolean {
  return kind === 'commit' || kind === 'rollback' || kind === 'implicit commit' || kind === 'reset'
}

function isControl(kind: StatementKind): boolean {
  return kind !== 'plain' && kind !== 'opaque' && kind !== 'implicit commit'
}

/** Reads up to the end of a statement. The outline has its first tokens outside parentheses, and all those of a SET. */
export function readOutline(scanner: Scanner): string {
  const tokens: string[] = []
  let depth = 0
  let previous = ''
  while (scanner.next() !== 'end') {
    const token = scanner.type === 'value' ? '?' : unquote(scanner)
    const symbol = scanner.type === 'symbol' ? token : ''
    if (symbol === ';' && depth === 0) break
    // Parentheses around a whole query do not count.
    if (symbol === '(' && tokens.length > 0) depth++
    if (depth === 0 && symbol !== '(' && (tokens.length < OUTLINE_TOKENS || tokens[0] === 'set')) tokens.push(token)
    if (symbol === ')' && depth > 0) depth--
    if (previous === 'begin' && token === 'atomic' && depth === 0 && ROUTINE.test(tokens.join(' ')))
      skipRoutineBody(scanner)
    previous = scanner.type === 'word' ? token : ''
  }
  return tokens.join(' ')
}

/** The body of `BEGIN ATOMIC` has semicolons, and is closed by an END that would otherwise be a COMMIT. */
function skipRoutineBody(scanner: Scanner): void {
  for (let startsStatement = true; scanner.next() !== 'end'; startsStatement = scanner.token === ';') {
    if (startsStatement && scanner.token.toLowerCase() === 'end') return
  }
}

function unquote({ type, token }: Scanner): string {
  return (type === 'name' ? token.slice(1, -1) : token).toLowerCase()
}
