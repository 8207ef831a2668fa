import type { LexicalRules } from './scanner.js'

export type Rows = Record<string, unknown>[]

/** Sends one statement of our own, and resolves with its rows. */
export type Send = (sql: string) => Promise<Rows>

/**
 * What a statement can do to a transaction, from the least to the most. An `opaque` one, such as `CALL`, may commit
 * without its text showing that. An `implicit commit` is known to. A `reset` starts the session anew, which rolls back.
 */
export const STATEMENT_KINDS = [
  'plain',
  'set transaction',
  'savepoint',
  'rollback to',
  'opaque',
  'begin',
  'implicit commit',
  'rollback',
  'commit',
  'reset',
] as const
export type StatementKind = (typeof STATEMENT_KINDS)[number]

/** From the weakest to the strictest. */
export const ISOLATION_LEVELS = ['read uncommitted', 'read committed', 'repeatable read', 'serializable'] as const

/**
 * How a statement changes the session beyond its transaction. A `setting` changes what other statements mean, as SET does.
 * `state` is a lock or a temporary table. A `clean-up` undoes either.
 */
export type SessionChange = 'setting' | 'clean-up' | 'state'

/** The options of a transaction, in the words of SQL and in lowercase. */
export interface TransactionModes {
  isolationLevel?: string | undefined
  readOnly?: boolean | undefined
  deferrable?: boolean | undefined
}

/** How one kind of database server differs from the other. */
export interface Dialect {
  readonly name: 'postgres' | 'mysql'
  readonly lexicalRules: LexicalRules
  /** `outline` is one statement's first tokens, in lowercase and one space apart, with `?` for each value. */
  classify(outline: string): StatementKind
  /** Each is told by the outline of a statement, or by a function that its text calls. The first that matches counts. */
  readonly sessionChanges: readonly { change: SessionChange; outline: RegExp; text?: RegExp }[]
  /** The level is in the last column of its first row. */
  readonly showIsolationLevel: string
  /** Whether BEGIN inside a transaction commits it. */
  readonly beginCommits: boolean
  /** Whether SET TRANSACTION comes before BEGIN, and is an error after it. */
  readonly setsModesBeforeBegin: boolean
  readonly mayRefusePreparedSavepoints: boolean
  beginStatements(modes: TransactionModes): string[]
  /** Keeps the present values of these settings in the server, where `restoreSettings` finds them by the same `id`. */
  saveSettings(names: string[], id: number): string
  restoreSettings(names: string[], id: number): string
  /** Finds the stored functions of these names that are not declared to only read. */
  findWritingFunctions(quotedNames: string): string
  /** Present if a failed statement can end the transaction, and leave the next one to commit by itself. */
  isStillInTransaction?(send: Send): Promise<boolean>
  /** Present if some statements are `opaque`. Call it before one, and the result after it. */
  watchOpaqueStatement?(send: Send, savepoint: string): Promise<(error: unknown) => Promise<Aftermath>>
}

export type Aftermath = 'intact' | 'rolled back' | 'partly committed'

export function describeModes({ isolationLevel, readOnly }: TransactionModes): { isolation: string; access: string } {
  return {
    isolation: isolationLevel ? ` isolation level ${isolationLevel}` : '',
    access: readOnly === undefined ? '' : readOnly ? ' read only' : ' read write',
  }
}

const CONTROL: [StatementKind, RegExp][] = [
  ['rollback to', /^rollback (?:work |transaction )?to\b/],
  ['savepoint', /^(?:savepoint|release)\b/],
  ['rollback', /^rollback\b/],
  ['commit', /^commit\b/],
  ['begin', /^(?:begin(?:$| (?:work|transaction|isolation|read|deferrable|not deferrable)\b)|start transaction\b)/],
  ['set transaction', /^set transaction (?!snapshot)/],
]

/** The statements of standard SQL that control a transaction. */
export function classifyControl(outline: string): StatementKind | undefined {
  return CONTROL.find(([, pattern]) => pattern.test(outline))?.[0]
}
