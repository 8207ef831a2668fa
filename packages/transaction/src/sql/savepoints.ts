import type { LexicalRules } from './scanner.js'
import type { Statement } from './statement.js'
import { splitStatements } from './tokens.js'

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
