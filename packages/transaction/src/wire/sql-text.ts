export type Dialect = 'postgres' | 'mysql'

/** From the least to the most that a statement can do to a transaction. MySQL commits before one of kind `schema`. */
const KINDS = ['read', 'savepoint', 'undo', 'write', 'schema', 'begin', 'rollback', 'commit'] as const
export type Kind = (typeof KINDS)[number]

const COMMENTS_AND_QUOTES: Record<Dialect, RegExp> = {
  postgres:
    /--.*|\/\*[\s\S]*?(?:\*\/|$)|(?<![\w$])(\$(?:[a-z_]\w*)?\$)[\s\S]*?(?:\1|$)|\be'[^'\\]*(?:(?:\\[\s\S]|'')[^'\\]*)*'?|'[^']*'?|"[^"]*"?/gi,
  mysql: /--\s.*|#.*|\/\*[\s\S]*?(?:\*\/|$)|'[^'\\]*(?:\\[\s\S][^'\\]*)*'?|"[^"\\]*(?:\\[\s\S][^"\\]*)*"?|`[^`]*`?/g,
}

const PATTERNS: [Kind, RegExp][] = [
  ['undo', /^rollback\s+(?:work\s+|transaction\s+)?to\b/],
  ['savepoint', /^(?:savepoint|release)\b/],
  ['rollback', /^(?:rollback|abort)\b/],
  ['commit', /^(?:commit|end|prepare\s+transaction)\b/],
  ['begin', /^(?:begin(?!\s+not\b)|start\s+transaction)\b/],
  ['write', /^(?:create(?:\s+or\s+replace)?|drop)\s+temporary\b/],
  ['schema', /^(?:create|alter|drop|rename|truncate|lock|grant|revoke|optimize|repair|flush|set\b.*\bautocommit)\b/s],
  ['read', /^(?:$|(?:show|describe|desc|fetch|declare|close)\b|explain\b(?!.*\banalyze\b))/s],
]
const QUERY = /^(?:select|with|values|table|explain)\b/
const CHANGE = /\b(?:insert\s+into|delete\s+from|into|(?<!for\s+(?:no\s+key\s+)?)update|set_config|pg_notify|setval)\b/

/** What the most drastic statement in `text` does. Anything that is not known to read counts as a write. */
export function kindOf(text: string, dialect: Dialect): Kind {
  const code = text.replace(COMMENTS_AND_QUOTES[dialect], ' ').toLowerCase()
  // The body of a routine has semicolons, and an `end`, of its own.
  const statements = (
    /\bbegin\b(?!\s*(?:;|$|work|transaction|isolation|read))/.test(code) ? [code] : code.split(';')
  ).map((statement) => statement.replace(/^[\s(]+/, ''))
  let rank = 0
  for (const statement of statements) {
    const known = PATTERNS.find(([, pattern]) => pattern.test(statement))?.[0]
    rank = Math.max(rank, KINDS.indexOf(known ?? (QUERY.test(statement) && !CHANGE.test(statement) ? 'read' : 'write')))
  }
  return KINDS[rank] as Kind
}

/** Whether `text` is a bare `BEGIN` or `COMMIT`, as code sends that takes itself to be alone on its connection. */
export function isBareBracket(text: string): boolean {
  return /^\s*(?:begin|start|commit|end)(?:\s+(?:work|transaction))?[\s;]*$/i.test(text)
}

/** The words in `text` that may be the names of functions. They have only letters, digits and underscores. */
export function calledNames(text: string): string[] {
  return Array.from(text.matchAll(/\b(\w+)["`]?\s*\(/g), ([, name]) => (name as string).toLowerCase())
}
