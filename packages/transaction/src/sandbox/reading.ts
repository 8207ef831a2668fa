// What a statement's text tells of its tables. It does not see through views, triggers or functions.

import type { LexicalRules } from '../sql/scanner.js'
import type { Statement } from '../sql/statement.js'
import { splitStatements } from '../sql/tokens.js'

export interface Access {
  /** Whether it is known to write. Otherwise it may yet call a function that does. */
  readonly isWrite: boolean
  readonly writtenTables: readonly string[]
  /** All of its words that may name a table whose rows it reads. */
  readonly readNames: readonly string[]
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
