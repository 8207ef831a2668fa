// No literal, parameter, comment or unlogged value reaches a summary.

import { createKey, runInScope } from '@request-scope/core'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { librariesOn } from '../libraries.js'
import { openPool } from '../pool/plain-pools.js'
import { setUp } from '../set-up.js'

const unlogged = createKey('token')
const secret = fc
  .array(fc.constantFrom("'", '"', '\\', '$$', '$a$', '--', '/*', '*/', '#', '`', ';', ' ', '\n', '?', 'SECRET'), {
    maxLength: 6,
  })
  .map((parts) => `SECRET${parts.join('')}SECRET`)

const double = (text, quote) => text.replaceAll(quote, quote + quote)
const backslash = (text, quote) => double(text, '\\').replaceAll(quote, `\\${quote}`)
const oneLine = (text) => text.replaceAll('\n', '')
const flat = (text) => text.replaceAll('*', '')

const NUMBERS = [() => '7331', () => '-7331.5e-3', () => '.7331']
const WAYS = {
  postgres: [
    ...NUMBERS,
    (text) => `'${double(text, "'")}'`,
    (text) => `E'${backslash(text, "'")}'`,
    (text) => `e'a'\n'${backslash(text, "'")}'`,
    (text) => `$tag$${text}$tag$`,
    (text) => `1 -- ${oneLine(text)}\n`,
    (text) => `1 /* /* ${flat(text)} */ ${flat(text)} */`,
    () => "x'7331'",
  ],
  mysql: [
    ...NUMBERS,
    (text) => `'${backslash(text, "'")}'`,
    (text) => `'${double(double(text, '\\'), "'")}'`,
    (text) => `"${backslash(text, '"')}"`,
    (text) => `_utf8mb4'${backslash(text, "'")}'`,
    (text) => `1 # ${oneLine(text)}\n`,
    (text) => `1 /* ${flat(text)} */`,
    () => '1 /*!50000 + 7331 */',
    () => '0x7331',
  ],
}

/** In a SET, a quoted name or a bare word is a value too. */
const SETTING_WAYS = [
  (text) => `'${double(text, "'")}'`,
  (text) => `"${double(text, '"')}"`,
  (text) => `$tag$${text}$tag$`,
  () => 'SECRET',
  () => '7331',
]

const runs = {
  seed: Number(process.env.PROPERTY_SEED ?? 20261224),
  numRuns: Number(process.env.PROPERTY_RUNS ?? 300),
}
const written = (ways) => fc.tuple(fc.constantFrom(...ways), secret).map(([write, text]) => write(text))

export function describeNames(database, getUrl) {
  const ways = WAYS[database.name === 'postgres' ? 'postgres' : 'mysql']
  const prepare = () => setUp(database, getUrl(), librariesOn(database.name)[0])

  /** The name shows among the pending calls. */
  const summarize = (run) =>
    runInScope(async (scope) => {
      scope.set(unlogged, 'SECRET')
      for (let count = 0; count < 5; count++) await run()
      const { requestId, durationMs, calls, repeated, ...rest } = scope.summary()
      return { ...rest, names: repeated.map(({ name }) => name) }
    })

  it(`keeps literals, parameters and comments out of a summary on ${database.name}`, async () => {
    const { client } = await prepare()
    const property = fc.asyncProperty(
      fc.array(written(ways), { minLength: 1, maxLength: 4 }),
      secret,
      async (expressions, parameter) => {
        const list = expressions.map((each, index) => `${each} as c${index}`).join(', ')
        const summary = await summarize(() =>
          client.query(`select ${database.name === 'postgres' ? '$1::text' : '?'} as p, ${list}`, [parameter]),
        )
        expect(summary.names).toEqual([expect.stringMatching(/^select \?/)])
        expect(JSON.stringify(summary)).not.toMatch(/SECRET|7331/)
      },
    )
    await fc.assert(property, runs)
  })

  it(`keeps them out of the name of a text of several statements on ${database.name}`, async () => {
    const isPostgres = database.name === 'postgres'
    const url = isPostgres ? getUrl() : `${getUrl()}?multipleStatements=true`
    const { client } = await setUp(database, url, librariesOn(database.name)[0])
    const setters = isPostgres ? ['set local app.a =', 'SET app.b TO', '/* why */ set session app.c ='] : ['set @a =']
    const statement = fc.oneof(
      written(ways).map((expression) => `select ${expression} as c`),
      fc.tuple(fc.constantFrom(...setters), written(isPostgres ? SETTING_WAYS : ways)).map((parts) => parts.join(' ')),
    )
    const property = fc.asyncProperty(
      fc.array(statement, { minLength: 2, maxLength: 4 }),
      fc.constantFrom(';', '; ', ' ;\n'),
      async (statements, separator) => {
        const summary = await summarize(() => client.query(statements.join(separator)))
        expect(summary.names).toEqual([expect.stringMatching(/^se(lec)?t /i)])
        expect(JSON.stringify(summary)).not.toMatch(/SECRET|7331/)
      },
    )
    await fc.assert(property, runs)
  })

  it(`keeps them out of connections() and of our errors on ${database.name}`, async () => {
    const isPostgres = database.name === 'postgres'
    const url = isPostgres ? getUrl() : `${getUrl()}?multipleStatements=true`
    const setter = isPostgres ? 'set app.a =' : 'set sql_mode = @@sql_mode, @a ='
    const property = fc.asyncProperty(written(ways), written(isPostgres ? SETTING_WAYS : ways), async (read, value) => {
      const { db, connect, query, close } = openPool(database, url, { max: 2 })
      const text = `select ${read} as c; ${setter} ${value}`
      const earlier = await connect()
      const sent = query(earlier, text)
      const [{ statement }] = db.connections()
      await sent
      const error = await db.transaction(() => query(earlier, text)).catch((error) => error)
      expect([statement, error.code]).toEqual([expect.stringMatching(/^select /), 'ERR_OUTSIDE_TRANSACTION'])
      expect(`${statement} ${error.message}`).not.toMatch(/SECRET|7331/)
      earlier.release()
      await close()
    })
    await fc.assert(property, { ...runs, numRuns: Math.ceil(runs.numRuns / 10) })
  })

  it.for([
    [
      'select n  from locks\n where id in (1, -2, 3) and n is not null /* why */',
      'select n from locks where id in (?) and n is not null',
    ],
    [
      "insert into locks (id, n) select 0, 0 where 'a' = 'b' and true",
      'insert into locks (id, n) select ? where ? = ? and ?',
    ],
    ['select 1 from locks where (id, n) in ((1, 2), (3, null))', 'select ? from locks where (id, n) in ((?))'],
  ])(`names %j on ${database.name}`, async ([text, name]) => {
    const { client } = await prepare()
    expect((await summarize(() => client.query(text))).names).toEqual([name])
  })
}
