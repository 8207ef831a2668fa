import { describe, expect, it } from 'vitest'
import { mysql } from '../../../packages/transaction/src/sql/mysql.ts'
import { postgres } from '../../../packages/transaction/src/sql/postgres.ts'
import { readStatement } from '../../../packages/transaction/src/sql/statement.ts'

const common = [
  ['select 1', { kind: 'plain', effect: [], sessionChange: undefined }],
  ["select 'commit'; -- ; rollback", { kind: 'plain' }],
  ['select count(*) from notes for update', { effect: ['count'] }],
  ['with gone as (delete from notes returning 1) select * from gone', { effect: 'write' }],
  ['/* first */ BEGIN;', { kind: 'begin', isBare: true, isControl: true }],
  ['start transaction read only', { kind: 'begin', isBare: false, modes: { readOnly: true } }],
  [
    'set transaction isolation level repeatable read',
    { modes: { isolationLevel: 'repeatable read' }, sessionChange: undefined },
  ],
  ['commit and chain', { kind: 'commit', isBare: false, isControl: true, beginsTransaction: true }],
  ['rollback work and chain /* again */;', { beginsTransaction: true }],
  ['commit; begin; savepoint a; select 1', { kind: 'commit', beginsTransaction: true }],
  ['begin; select 1; commit and no chain', { beginsTransaction: false }],
  ['savepoint a', { beginsTransaction: false }],
  ['insert into notes values (1); commit', { kind: 'commit', isControl: false }],
  ['rollback work to savepoint a', { kind: 'rollback to' }],
  ['release savepoint a', { kind: 'savepoint', isControl: true }],
  ['update notes set text = 1', { sessionChange: undefined }],
  ['create temporary table a (id int)', { kind: 'plain', sessionChange: 'state' }],
]

describe.for([
  {
    name: 'PostgreSQL',
    dialect: postgres,
    cases: [
      ['end', { kind: 'commit', isBare: true }],
      ['abort', { kind: 'rollback', isBare: true }],
      ["prepare transaction 'a'", { kind: 'commit', sessionChange: undefined }],
      ['drop table notes', { kind: 'plain', effect: 'write' }],
      ['do $$ begin commit; end $$', { kind: 'plain' }],
      ['select 1; set search_path = north', { sessionChange: 'setting' }],
      ['listen jobs', { sessionChange: 'setting' }],
      ['set local role north; set constraints all deferred', { sessionChange: undefined }],
      ["select set_config('a.b', $1, true)", { sessionChange: undefined }],
      ["select set_config('a.b', $1, false), set_config('a.c', $2, true)", { sessionChange: 'setting' }],
      ["select set_config('a.b', $1, $2)", { sessionChange: 'clean-up' }],
      ['select pg_advisory_lock(1)', { sessionChange: 'state' }],
      ['select pg_advisory_xact_lock(1)', { sessionChange: undefined }],
      ['reset role', { sessionChange: 'clean-up' }],
    ],
  },
  {
    name: 'MySQL',
    dialect: mysql,
    cases: [
      ['drop table notes', { kind: 'implicit commit' }],
      ['/*!40101 SET autocommit = 1 */', { kind: 'implicit commit' }],
      ['begin; drop table notes', { beginsTransaction: false }],
      ['call archive()', { kind: 'opaque' }],
      ['set statement max_statement_time = 1 for select 1', { kind: 'plain', sessionChange: undefined }],
      ['use north', { sessionChange: 'setting' }],
      ["set @@time_zone = '+01:00'", { sessionChange: 'setting' }],
      ['set @tenant = 1', { sessionChange: 'setting' }],
      ["select get_lock('a', 1)", { sessionChange: 'state' }],
      ["do release_lock('a')", { sessionChange: 'clean-up' }],
    ],
  },
])('on $name', ({ dialect, cases }) => {
  it.for([...common, ...cases])('%j is %j', ([text, expected]) => {
    const statement = readStatement(text, dialect)
    expect(Object.fromEntries(Object.keys(expected).map((name) => [name, statement[name]]))).toEqual(expected)
  })
})
