// Which settings a text changes, as far as its tokens tell. It does not see into a stored function.
import type { Dialect } from './dialect.js'
import { SETTING_NAME } from './settings.js'
import { isOneQuery } from './statement.js'
import { readTokens, type Token } from './tokens.js'

export interface SettingChange {
  /** In lowercase. MySQL's have their `@` or `@@`. `undefined` for RESET ALL, USE, or a name that the server works out. */
  readonly name: string | undefined
  /** Whether it ends with the transaction. */
  readonly isLocal: boolean
}

const NONE: readonly SettingChange[] = []

/** The forms of SET that do not have the setting's own name. Those with `null` change none that can pick rows. */
const SPELLINGS: Record<string, string | null> = {
  'time zone': 'timezone',
  'session authorization': 'session_authorization',
  'xml option': 'xmloption',
  'session characteristics': null,
  schema: 'search_path',
  names: 'client_encoding',
  constraints: null,
  transaction: null,
}

/** The words of PL/pgSQL after which a statement starts. */
const BEFORE_STATEMENT = /^(?:begin|then|else|loop)$/

/** `values` are the statement's parameters, which may name a setting. */
export function findSettingChanges(text: string, dialect: Dialect, values?: unknown): readonly SettingChange[] {
  const mayChange = isOneQuery(text) ? /set_config|:=|into\s+@/i : /set|use|discard|:=/i
  if (!mayChange.test(text)) return NONE
  const read = dialect.name === 'postgres' ? readOnPostgres : readOnMysql
  return readTokens(text, dialect.lexicalRules).flatMap((tokens) =>
    read(tokens, Array.isArray(values) ? values : [], dialect),
  )
}

function readOnPostgres(tokens: Token[], values: unknown[], dialect: Dialect): SettingChange[] {
  const first = tokens[0]?.text
  if (first === 'set' || first === 'reset') return readSet(tokens)
  if (first === 'discard') return tokens[1]?.text === 'all' ? [{ name: undefined, isLocal: false }] : []
  // What these have is for later.
  if (first === 'create' || first === 'alter' || first === 'prepare') return []
  if (first !== 'do') return readSetConfigs(tokens, values)
  const body = tokens.map(readString).findLast((text) => text !== undefined && text !== 'plpgsql') ?? ''
  return readTokens(body, dialect.lexicalRules).flatMap((own) => {
    const start = own.findIndex(
      ({ text }, index) => /^(?:re)?set$/.test(text) && BEFORE_STATEMENT.test(own[index - 1]?.text ?? 'begin'),
    )
    return start === -1 ? readSetConfigs(own, []) : readSet(own.slice(start))
  })
}

function readSet(tokens: Token[]): SettingChange[] {
  const words = tokens.slice(1).map(({ text }) => text)
  const isLocal = words[0] === 'local' && words[1] !== '.'
  if (isLocal || (words[0] === 'session' && !/^(?:authorization|characteristics|\.)$/.test(words[1] ?? '')))
    words.shift()
  let name = words[0] ?? ''
  for (let at = 1; words[at] === '.'; at += 2) name += `.${words[at + 1]}`
  const spelling = [`${name} ${words[1]}`, name].find((each) => Object.hasOwn(SPELLINGS, each))
  const found = spelling === undefined ? name : (SPELLINGS[spelling] as string | null)
  return found === null ? [] : [{ name: found === 'all' ? undefined : toName(found), isLocal }]
}

function readSetConfigs(tokens: Token[], values: unknown[]): SettingChange[] {
  const constantOf = (argument: Token[] = []) => {
    const [first, second] = argument
    // A cast may follow it.
    if (!first || (second && second.text !== ':')) return undefined
    if (/^\$\d/.test(first.text)) return String(values[Number(first.text.slice(1)) - 1] ?? '')
    return readString(first) ?? (/^(?:true|false)$/.test(first.text) ? first.text : undefined)
  }
  return tokens.flatMap(({ type, text }, index) => {
    if (type === 'value' || text !== 'set_config' || tokens[index + 1]?.text !== '(') return []
    const [name, , isLocal] = splitList(tokens, index + 2)
    return [{ name: toName(constantOf(name)), isLocal: /^(?:t|true|on|y|yes|1)$/i.test(constantOf(isLocal) ?? '') }]
  })
}

function readOnMysql(tokens: Token[]): SettingChange[] {
  const [first, second] = tokens.map(({ text }) => text)
  if (first === 'use') return [{ name: undefined, isLocal: false }]
  if (first !== 'set') return readAssignments(tokens)
  if (/^(?:transaction|statement|password|default|names|character|charset)$/.test(second ?? '')) return []
  return splitList(tokens, 1).flatMap((assignment) => {
    const end = assignment.findIndex(({ text }) => text === '=' || text === ':')
    const target = assignment.slice(0, end === -1 ? undefined : end).map(({ text }) => text)
    if (target.some((word) => /^(?:global|persist|persist_only|transaction)$/.test(word))) return []
    const name = end === -1 ? undefined : toName(target.at(-1))
    const isUserVariable = target[0] === '@' && target[1] !== '@'
    if (isUserVariable && target.length > 2) return [{ name: undefined, isLocal: false }]
    return [{ name: name && `${isUserVariable ? '@' : '@@'}${name}`, isLocal: false }]
  })
}

/** As in `select @a := 1` and `select 1 into @a`. */
function readAssignments(tokens: Token[]): SettingChange[] {
  const into = tokens.findIndex(({ text }, index) => text === 'into' && tokens[index + 1]?.text === '@')
  return tokens.flatMap(({ text }, index) => {
    const isTarget =
      (into !== -1 && index > into && /^(?:into|,)$/.test(tokens[index - 1]?.text ?? '')) ||
      tokens[index + 2]?.text === ':'
    const name = text === '@' && isTarget ? toName(tokens[index + 1]?.text) : undefined
    return name ? [{ name: `@${name}`, isLocal: false }] : []
  })
}

/** The items between commas, from `start` up to the parenthesis that closes them. */
function splitList(tokens: Token[], start: number): Token[][] {
  const items: Token[][] = [[]]
  for (let at = start, depth = 0; at < tokens.length; at++) {
    const token = tokens[at] as Token
    const symbol = token.type === 'symbol' ? token.text : ''
    if (symbol === '(' || symbol === '[') depth++
    if ((symbol === ')' || symbol === ']') && --depth < 0) break
    if (symbol === ',' && depth === 0) items.push([])
    else items.at(-1)?.push(token)
  }
  return items
}

/** The contents of a string of PostgreSQL. Backslashes stay as they are. */
function readString({ type, text }: Token): string | undefined {
  if (type !== 'value') return undefined
  const tag = /^\$(?!\d)[^$]*\$/.exec(text)?.[0]
  if (tag) return text.slice(tag.length, -tag.length)
  return /^e?'/i.test(text) ? text.slice(text.indexOf("'") + 1, -1).replaceAll("''", "'") : undefined
}

function toName(text: string | undefined): string | undefined {
  return text !== undefined && SETTING_NAME.test(text) ? text.toLowerCase() : undefined
}
