import { expect, it, onTestFinished, vi } from 'vitest'
import { mysql } from '../../../packages/transaction/src/sql/mysql.ts'
import { postgres } from '../../../packages/transaction/src/sql/postgres.ts'
import { Scanner } from '../../../packages/transaction/src/sql/scanner.ts'
import { readStatement } from '../../../packages/transaction/src/sql/statement.ts'
import { heapGrowth } from '../../support/waiting.js'

const name = (dialect, text) => readStatement(text, { postgres, mysql }[dialect]).name

it.for([
  ['postgres', 'SELECT  "a b"\n FROM t WHERE id = $1 -- why', 'SELECT "a b" FROM t WHERE id = ?'],
  ['postgres', 'select 1 where a in (1, -2, +3) and b - 1 > -4', 'select ? where a in (?) and b - ? > ?'],
  ['postgres', "insert into t values (1, 'a'), (2, null), (3, true)", 'insert into t values (?)'],
  ['postgres', 'select a is null, b is not true, c = false', 'select a is null, b is not true, c = ?'],
  ['postgres', 'update t set a = b', 'update t set a = b'],
  ['postgres', ' /* only this */ ', '(empty)'],
  ['postgres', `set local a = 'x'; set local b = "ann@example.com"`, 'set local a = ?; set local b = ?'],
  ['postgres', 'set a to ann;; SET b TO ann, bob; select c from t', 'set a to ?;; SET b TO ?; select c from t'],
  ['postgres', 'set local role ann; set role to ann', 'set local role ?; set role to ?'],
  ['postgres', 'set session authorization "ann"', 'set session authorization ?'],
  ['postgres', 'set time zone "Europe/Oslo"', 'set time zone ?'],
  ['postgres', 'alter role app set app.owner = "ann"', 'alter role app set app.owner = ?'],
  ['postgres', 'alter table t set schema s, rename a to b', 'alter table t set schema s, rename a to b'],
  ['postgres', 'set transaction read only', 'set transaction read only'],
  ['mysql', 'select `a`, "ann" from t /*!50000 where b = 7 */ # why', 'select `a`, ? from t'],
  ['mysql', 'set @a := ann; set @b = `ann`', 'set @a := ?; set @b = ?'],
  ['mysql', "select 'a\\', ann, -- '\n b", 'select ? …'],
])('on %s names %j', ([dialect, text, expected]) => {
  expect([name(dialect, text), name(dialect, text)]).toEqual([expected, expected])
})

it('keeps the table of a SELECT with as many columns as MySQL allows', () => {
  const columns = Array.from({ length: 4096 }, (_, index) => `t.c${index} as t_c${index}`)
  expect(name('mysql', `select ${columns.join(', ')} from orders`)).toMatch(/ from orders$/)
})

it('names one text by the rules of each dialect', () => {
  expect(['postgres', 'mysql'].map((dialect) => name(dialect, 'select "a"'))).toEqual(['select "a"', 'select ?'])
})

/** A text that is in the cache is not scanned again. */
function isCached(dialect, text) {
  name(dialect, text)
  const next = vi.spyOn(Scanner.prototype, 'next')
  onTestFinished(() => next.mockRestore())
  name(dialect, text)
  return next.mock.calls.length === 0
}

it.for([
  ['postgres', 'select a1 from t2 where id = $1 and b = $23'],
  ['postgres', 'select a from t LIMIT 1'],
  ['postgres', 'select a from t limit 50 offset 100'],
  ['postgres', 'select a from t fetch first 10 rows only'],
  ['postgres', 'select count(1) from t where 1 = 0 or a = true or b is null'],
  ['mysql', 'select `a` from t where id = ? limit 20, 10'],
])('on %s caches the name of %j', ([dialect, text]) => {
  expect(isCached(dialect, text)).toBe(true)
})

it.for([
  ['postgres', "select a from t where b = 'ann' limit 1"],
  ['postgres', 'select a from t where pin = 7331 limit 1'],
  ['postgres', 'select a from t where credit_limit in (7331)'],
  ['postgres', 'select a from t limit 4111111111111111'],
  ['postgres', 'select $$ann$$'],
  ['postgres', 'select a /* ann */'],
  ['postgres', 'select a -- ann'],
  ['postgres', 'select 1; set app.user = ann'],
  ['postgres', '(select 1); set role ann'],
  ['mysql', 'select "ann"'],
  ['mysql', 'select a # ann'],
  ['mysql', 'select a /*! , 7331 */'],
])('on %s does not cache %j, which may hold data', ([dialect, text]) => {
  expect(isCached(dialect, text)).toBe(false)
})

it('keeps nothing of a script that a cached text was cut from, and no more than a few texts', async () => {
  const grown = await heapGrowth(() => {
    for (let count = 0; count < 5000; count++) name('postgres', `select ${'a'.repeat(2000)}${count}`)
    for (let count = 0; count < 40; count++) {
      const script = [`select a from table${count} limit 1`, `select '${'x'.repeat(500_000)}'`].join(';')
      name('postgres', script.slice(0, script.indexOf(';')))
    }
  })
  expect(grown).toBeLessThan(4_000_000)
})
