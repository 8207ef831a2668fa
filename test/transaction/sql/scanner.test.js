import fc from 'fast-check'
import { expect, it } from 'vitest'
import { mysql } from '../../../packages/transaction/src/sql/mysql.ts'
import { postgres } from '../../../packages/transaction/src/sql/postgres.ts'
import { findReading, Scanner } from '../../../packages/transaction/src/sql/scanner.ts'

const rules = { postgres: postgres.lexicalRules, mysql: mysql.lexicalRules }

function scan(dialect, text) {
  const [scanner, tokens] = [new Scanner(text, rules[dialect]), []]
  while (scanner.next() !== 'end') {
    const { type, token, start, end, isInComment } = scanner
    tokens.push({ type, token, start, end, isInComment })
  }
  return { tokens, scanner }
}

it.for([
  ['postgres', 'value', "'it''s; -- /*'"],
  ['postgres', 'value', "'ends in \\'"],
  ['postgres', 'value', "E'it\\'s'"],
  ['postgres', 'value', "e'one'\n'it\\'s'"],
  ['postgres', 'value', "$$it's$$"],
  ['postgres', 'value', '$a$ $$ $b$ $a$'],
  ['postgres', 'value', '$12'],
  ['postgres', 'value', "x'ff'"],
  ['postgres', 'value', '1.5e-3'],
  ['postgres', 'value', '.5'],
  ['postgres', 'name', '"a "" ; b"'],
  ['postgres', 'word', 'naïve_$1'],
  ['postgres', 'symbol', '#'],
  ['mysql', 'value', "'it\\'s'"],
  ['mysql', 'value', "'ends in \\\\'"],
  ['mysql', 'value', '"a \\" b"'],
  ['mysql', 'value', "_utf8mb4'text'"],
  ['mysql', 'value', '0xff'],
  ['mysql', 'value', '?'],
  ['mysql', 'name', '`a `` ; b`'],
  ['mysql', 'word', '$a$'],
])('on %s reads one %s from %j', ([dialect, type, token]) => {
  expect(scan(dialect, `(${token})`).tokens).toMatchObject([{ token: '(' }, { type, token }, { token: ')' }])
})

it.for([
  ['postgres', 'a --b\nc', 'a c'],
  ['postgres', 'a --b\rc', 'a c'],
  ['postgres', "a /* /* ' */ b */ c", 'a c'],
  ['postgres', 'a /*! b */ c', 'a c'],
  ['postgres', 'a /* b', 'a'],
  ['mysql', 'a -- b\rstill\nc', 'a c'],
  ['mysql', 'a --b', 'a - - b'],
  ['mysql', "a # b'\nc", 'a c'],
  ['mysql', 'a /* /* */ b', 'a b'],
])('on %s skips the comments of %j', ([dialect, text, rest]) => {
  expect(scan(dialect, text).tokens.map(({ token }) => token)).toEqual(rest.split(' '))
})

it.for(['a /*!50000 b */ c', 'a /*M! b */ c'])('reads the comment that MySQL runs in %j, and marks it', (text) => {
  expect(scan('mysql', text).tokens.map(({ token, isInComment }) => `${token} ${isInComment}`)).toEqual([
    'a false',
    'b true',
    'c false',
  ])
})

it.for(["'open", '"open', '$a$ open $b$'])('takes all the rest for the unterminated %j', (token) => {
  const { tokens, scanner } = scan('postgres', `a ${token}`)
  expect([tokens.at(-1).token, scanner.isUnterminated]).toEqual([token, true])
})

it.for([
  ['postgres', "select 'a\\b'", { hasBackslashEscapes: false }],
  ['postgres', "select 'it\\'s'", { hasBackslashEscapes: true }],
  ['mysql', "select 'ends in \\'", { hasBackslashEscapes: false }],
  ['mysql', "select 'a\\'; commit; -- '", { hasBackslashEscapes: true, ambiguousAt: 7 }],
])('on %s finds what backslashes mean in %j', ([dialect, text, reading]) => {
  expect(findReading(text, rules[dialect])).toEqual(reading)
})

it.for(Object.keys(rules))('on %s reads a literal of ten million characters', (dialect) => {
  expect(scan(dialect, `a '${"xy''z".repeat(2_000_000)}' b`).tokens.map(({ type }) => type)).toEqual([
    'word',
    'value',
    'word',
  ])
})

it.for(Object.keys(rules))('on %s splits any text into tokens that are in order and not empty', (dialect) => {
  const part = fc.constantFrom(...'\'"`\\$#;-*/!e1. \n', '/*', '*/', '--', '$a$')
  const property = fc.property(fc.array(part, { maxLength: 20 }), (parts) => {
    const text = parts.join('')
    let position = 0
    for (const { start, end } of scan(dialect, text).tokens) {
      expect(position <= start && start < end && end <= text.length).toBe(true)
      position = end
    }
  })
  fc.assert(property, { seed: Number(process.env.PROPERTY_SEED ?? 20261224), numRuns: 2000 })
})
