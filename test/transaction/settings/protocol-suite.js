import { Readable } from 'node:stream'
import { text as readText } from 'node:stream/consumers'
import { pipeline } from 'node:stream/promises'
import { getScope, runOutsideScope } from '@request-scope/core'
import { createTransactional, pgDriver } from '@request-scope/transaction'
import pg from 'pg'
import copy from 'pg-copy-streams'
import Cursor from 'pg-cursor'
import QueryStream from 'pg-query-stream'
import pg811 from 'pg811'
import { describe, expect, it, onTestFinished } from 'vitest'
import { query } from '../../support/postgres.js'
import { as, createTables, NOBODY, settings, storedItems, useTestScope, WHO, wanted, withSettings } from './tenants.js'

const ADA = 'tenant_user:ada'
const CLIENTS = [
  { name: 'pg', module: pg },
  { name: 'pg 8.11', module: pg811 },
  { name: 'pg with pipeline', module: pg, config: { pipeline: true } },
]

/** `getProxyUrl` is for a pooler in transaction mode, where a session's own state does not last. */
export function describeSettingsOnTheWire(getUrl, getProxyUrl) {
  describe.for(CLIENTS)('settings on a client of $name', ({ module, config }) => {
    useTestScope()

    async function setUp() {
      await createTables(getUrl())
      const pool = new module.Pool({ connectionString: (getProxyUrl ?? getUrl)(), max: 1, ...config })
      const db = createTransactional(pool, pgDriver, { intercept: true, settings })
      const client = await pool.connect()
      const who = async () => (await client.query(WHO)).rows[0].who
      onTestFinished(async () => {
        try {
          expect(await db.withoutSettings(who), 'what the next user gets').toBe(NOBODY)
          await expect(client.query('savepoint outside')).rejects.toHaveProperty('code', '25P01')
        } finally {
          client.release()
          await pool.end()
        }
      })
      return { client, db, who, send: (tenant, ...args) => as(tenant, () => client.query(...args)) }
    }
    const outcome = (sent) =>
      sent.then(
        (result) =>
          [result].flat().map(({ command, rowCount, rows, fields }) => [command, rowCount, rows, fields.length]),
        ({ code, message, position }) => ({ code, message, position }),
      )

    it('gives the same results, errors and positions as without them', async () => {
      const { send } = await setUp()
      for (const args of [
        ['select 1 as one'],
        ['select $1::int as one', [1]],
        [{ text: 'select 1, 2', rowMode: 'array' }],
        [''],
        ['-- nothing'],
        ['select 1 where false;;'],
        ["select ';' as one; select 2 as two"],
        ['select missing'],
        ["select '😀'; select missing"],
        ["begin; select '😀'; commit; select missing"],
        ['select 1; selec 2'],
        ['begin isolation level serializable; show transaction_isolation; commit'],
        ['begin; set constraints all deferred; set transaction isolation level serializable; select 1; commit'],
        ['do $$ begin perform 1; end $$'],
        ['do $$ begin perform missing; end $$'],
        ['copy (select 1) to stdout'],
        ['copy checks from stdin'],
        ['commit'],
      ]) {
        expect(await outcome(send('ada', ...args)), args[0]).toEqual(await outcome(send(undefined, ...args)))
      }
    })

    it('passes any text as it is', async () => {
      const { client } = await setUp()
      const read = "select current_setting('app.value') as value"
      for (const value of ["'); drop table items; --", "\\' $1 $$ é😀\n", '', 1.5, 2n ** 70n, false]) {
        await withSettings({ 'app.value': value }, async () => {
          const results = [await client.query(read), ...(await client.query(`${read}; ${read}`))]
          expect(results.map(({ rows }) => rows[0].value)).toEqual(Array(3).fill(String(value)))
        })
      }
    })

    it('holds for each statement of a text that begins and ends transactions', async () => {
      const { send, who } = await setUp()
      const text = `${WHO}; commit; ${WHO}; begin; savepoint a; reset all; ${WHO}; rollback to a; ${WHO}; rollback; begin; ${WHO}`
      const results = await send('ada', text)
      expect(results.flatMap(({ rows }) => rows)).toEqual(Array(5).fill({ who: ADA }))
      expect(await who()).toBe(NOBODY)
      await send('ada', 'commit')
      await expect(send('ada', "select 'a\\', 'b'; select 1 --'")).rejects.toHaveProperty(
        'code',
        'ERR_INVALID_ARGUMENT',
      )
    })

    it('reads them when the statement is sent, though it waits behind others', async () => {
      const { client, who } = await setUp()
      const seen = await as('ada', () => {
        const sent = [client.query('begin isolation level repeatable read'), who(), as(undefined, who), who()]
        getScope().set(wanted, { 'app.tenant': 'bob' })
        sent.push(
          who(),
          client.query('commit'),
          client.query('begin'),
          client.query('set transaction isolation level serializable'),
        )
        return Promise.all([...sent, as(undefined, who), client.query('commit')])
      })
      expect(seen.filter((each) => typeof each === 'string')).toEqual([ADA, NOBODY, ADA, 'postgres:bob', NOBODY])
    })

    it('rejects only the statement whose setting the server refuses', async () => {
      const { client, who } = await setUp()
      for (const args of [
        ["insert into items values ('a', 'b')"],
        ['select $1::int', [1]],
        ['select 1; select 2'],
        ['call add_item($1, false)', ['a']],
      ]) {
        const [refused, next] = await Promise.allSettled([
          withSettings({ role: 'missing' }, () => client.query(...args)),
          as('ada', who),
        ])
        expect([refused.reason?.code, next.value]).toEqual(['22023', ADA])
      }
      expect(await storedItems(getUrl())).toEqual([])
    })

    it('ends a transaction that is aborted, or whose COMMIT has a bad setting', async () => {
      const { client, send } = await setUp()
      await send('ada', 'begin')
      await send('ada', 'savepoint a')
      await expect(send('ada', 'select 1 / 0')).rejects.toHaveProperty('code', '22012')
      await expect(send('bob', 'select 1')).rejects.toHaveProperty('code', '25P02')
      await send('bob', 'rollback to a')
      await expect(send('ada', 'select 1 / 0')).rejects.toHaveProperty('code', '22012')
      expect(await send('bob', 'commit')).toHaveProperty('command', 'ROLLBACK')

      await send('ada', "begin; insert into items (text) values ('lost')")
      await expect(withSettings({ role: 'missing' }, () => client.query('commit'))).rejects.toHaveProperty(
        'code',
        '22023',
      )
      expect(await storedItems(getUrl())).toEqual([])
    })

    it('gives deferred triggers the right settings after a rollback to a savepoint', async () => {
      const { send } = await setUp()
      await send('ada', "begin; insert into items (text) values ('deferred'); savepoint a")
      await send('bob', 'select 1')
      await send('bob', 'rollback to a')
      await send('bob', 'commit')
      await send('ada', "begin; insert into items (text) values ('deferred')")
      await send('bob', 'set constraints all deferred; set local lock_timeout = 0; commit')
      expect(await query(getUrl(), 'select who from checks')).toEqual(Array(2).fill({ who: 'tenant_user:bob' }))
    })

    it('sets the role last, and gives it up first', async () => {
      const { client, who } = await setUp()
      // Only a superuser may set `log_statement`.
      const privileged = { role: 'tenant_user', log_statement: 'none', 'app.tenant': 'ada' }
      expect(await withSettings(privileged, who)).toBe(ADA)
      await client.query('begin')
      for (let count = 0; count < 2; count++) expect(await withSettings(privileged, who)).toBe(ADA)
      expect(await withSettings({ session_authorization: 'tenant_user' }, who)).toBe('tenant_user:')
      expect(await who()).toBe(NOBODY)
      await client.query('commit')
    })

    it('refuses a statement outside any scope, but not transaction control', async () => {
      const { client, send, who } = await setUp()
      const outside = (text) => runOutsideScope(() => client.query(text))
      await outside('begin')
      await send('ada', "insert into items (text) values ('deferred')")
      for (const text of ['delete from items', 'set role postgres', 'savepoint a; delete from items', 'lock items'])
        await expect(outside(text), text).rejects.toHaveProperty('code', 'ERR_NO_SETTINGS')
      await outside('savepoint a')
      await outside('commit')
      expect(await storedItems(getUrl())).toEqual(['ada:deferred'])
      expect(await query(getUrl(), 'select who from checks')).toEqual([{ who: ADA }])
      expect(await as('bob', who)).toBe('tenant_user:bob')
    })

    it('refuses SQL that sets a name which they give, and stays usable', async () => {
      const { send } = await setUp()
      await send('ada', 'begin')
      for (const args of [
        ['set local role secret'],
        ['SET SESSION AUTHORIZATION secret'],
        ['reset role'],
        ['/* why */ set "App".tenant to secret'],
        ["select 1; set session app.tenant = 'secret'"],
        ["select pg_catalog.set_config('app.tenant', $1, true)", ['secret']],
        ['select set_config($1::text, $2, true)', ['APP.tenant', 'secret']],
        ['do $$ begin if true then set local role secret; end if; end $$'],
        ["do $body$ begin perform set_config('role', 'secret', true); end $body$"],
      ]) {
        const error = await send('ada', ...args).catch((error) => error)
        expect(error.code, args[0]).toBe('ERR_SETTING_CONFLICT')
        expect(error.message).not.toContain('secret')
      }
      await send('ada', "set local app.other = 'kept'")
      const { rows } = await send('ada', `${WHO}, current_setting('app.other'), 'set_config(''role'',' as searched`)
      expect(rows).toMatchObject([{ who: ADA, current_setting: 'kept' }])
      await send('ada', 'commit')
    })

    it('fails the transaction in which a function has changed one of them', async () => {
      const { send } = await setUp()
      await send(
        undefined,
        `create or replace function switch() returns text return set_config('app.tenant', 'bob', true)`,
      )
      await send('ada', 'begin')
      await send('ada', 'select switch()')
      await expect(send('ada', 'table items')).rejects.toHaveProperty('code', 'ERR_SETTING_CONFLICT')
      await send('ada', 'rollback')
    })

    it.for([
      ['one at a time', (texts) => texts],
      ['as one text', (texts) => [texts.join('; ')]],
    ])('takes no snapshot ahead of LOCK TABLE, for statements that are sent %s', async ([, group]) => {
      const { send } = await setUp()
      const holder = new pg.Client(getUrl())
      await holder.connect()
      onTestFinished(() => holder.end())
      await holder.query("begin; lock table items; insert into items values ('ada', 'first')")
      async function count() {
        const results = []
        const texts = ['begin isolation level repeatable read', 'listen news', 'lock items', 'select text from items']
        for (const text of group(texts)) results.push(await send('ada', text))
        return results.flat().at(-1).rows
      }
      const counting = count()
      const waiting = "select 1 from pg_stat_activity where wait_event_type = 'Lock' and datname = current_database()"
      await expect.poll(() => query(getUrl(), waiting)).toHaveLength(1)
      await holder.query('commit')
      expect(await counting).toEqual([{ text: 'first' }])
      expect((await send(undefined, WHO)).rows).toEqual([{ who: NOBODY }])
      await send('ada', 'rollback')
    })

    it("takes a first LOCK TABLE with the sender's role and search path", async () => {
      const { client, send } = await setUp()
      const schema = pg.escapeIdentifier("It's, \\é")
      await send(undefined, `drop schema if exists ${schema} cascade; create schema ${schema} create table own ()`)
      await client.query('begin; savepoint a')
      await expect(send('ada', `lock ${schema}.own`)).rejects.toHaveProperty('code', '42501')
      await client.query('rollback to a')
      await withSettings({ search_path: `Missing, ${schema}` }, () => client.query('lock own'))
      expect((await send(undefined, 'table items')).rows).toEqual([])
      await client.query('commit')
    })

    it('applies the settings of PostgreSQL itself', async () => {
      const { client } = await setUp()
      const send = (values, text) => withSettings(values, () => client.query(text))
      await expect(send({ statement_timeout: 10 }, 'select pg_sleep(5)')).rejects.toHaveProperty('code', '57014')
      await expect(send({ search_path: 'nowhere' }, 'table items')).rejects.toHaveProperty('code', '42P01')
      await expect(send({ transaction_read_only: true }, 'delete from items')).rejects.toHaveProperty('code', '25006')
    })

    it('says what to do about a statement that cannot run in a transaction', async () => {
      const { client, db, send } = await setUp()
      for (const args of [
        ['vacuum items'],
        ['create index concurrently on items (text)'],
        ["call add_item('lost', true)"],
        ['call add_item($1, true)', ['lost']],
        ["do $$ begin commit; insert into items values ('bob', 'lost'); end $$"],
      ]) {
        await expect(send('ada', ...args), args[0]).rejects.toThrow('db.withoutSettings()')
      }
      await as('ada', () => db.withoutSettings(() => client.query('vacuum items')))
      await send('ada', 'call add_item($1, false)', ['kept'])
      await expect(send('ada', 'call add_item($1, false)', ['deferred, bad'])).rejects.toThrow('refused at commit')
      expect(await storedItems(getUrl())).toEqual(['ada:kept'])
    })

    it.skipIf(getProxyUrl)("goes back to the session's own value, and not to the server's", async () => {
      const { client, send, who } = await setUp()
      await send(undefined, 'set role tenant_user')
      await send(undefined, "set app.tenant = 'session'")
      await client.query('begin')
      expect(await withSettings({ role: 'postgres', 'app.tenant': 'ada' }, who)).toBe('postgres:ada')
      expect(await who()).toBe('tenant_user:session')
      await client.query('commit')
      await send('ada', 'discard all')
    })

    it.skipIf(getProxyUrl)('holds for named statements, also after one has failed to parse', async () => {
      const { send } = await setUp()
      const named = { name: 'who', text: `${WHO} from later` }
      await expect(send('ada', named)).rejects.toHaveProperty('code', '42P01')
      await send(undefined, 'create temp table later as select 1; grant select on later to tenant_user')
      expect((await send('ada', named)).rows).toEqual([{ who: ADA }])
      await expect(send('ada', { name: 'who', text: 'select 2' })).rejects.toThrow('must be unique')
      expect((await send('bob', { name: 'who' })).rows).toEqual([{ who: 'tenant_user:bob' }])
    })

    // pg refuses them in a pipeline.
    describe.for(config?.pipeline ? [] : ['outside', 'inside'])('%s a transaction', (where) => {
      async function setUpStreams() {
        const { client, send, who } = await setUp()
        if (where === 'inside') await send('other', 'begin; select 1')
        const open = (values, stream) => withSettings(values, () => client.query(stream))
        return { client, open, who, end: () => where === 'inside' && send('ada', 'commit') }
      }
      const ada = { role: 'tenant_user', 'app.tenant': 'ada' }

      it('holds for a cursor that another scope reads later', async () => {
        const { client, open, end } = await setUpStreams()
        const text = `${WHO} from generate_series(1, 3)`
        const cursor = await open(ada, new Cursor(text))
        expect([...(await cursor.read(1)), ...(await as('bob', () => cursor.read(1)))]).toEqual(
          Array(2).fill({ who: ADA }),
        )
        await cursor.close()
        const stream = await open(ada, new QueryStream(text, [], { batchSize: 1 }))
        expect(await stream.toArray()).toEqual(Array(3).fill({ who: ADA }))
        expect((await as('ada', () => client.query({ text, rows: 1 }))).rows).toEqual(Array(3).fill({ who: ADA }))
        await end()
      })

      it("holds for a submittable of the app's own, which shows no text", async () => {
        const { client, end } = await setUpStreams()
        const read = () =>
          new Promise((resolve, reject) => {
            const rows = []
            client.query({
              submit: (connection) => connection.query(WHO),
              handleRowDescription() {},
              handleDataRow: ({ fields }) => rows.push(...fields),
              handleCommandComplete() {},
              handleError: reject,
              handleReadyForQuery: () => resolve(rows),
            })
          })
        expect(await as('ada', read)).toEqual([ADA])
        await expect(withSettings({ role: {} }, read)).rejects.toHaveProperty('code', 'ERR_INVALID_ARGUMENT')
        await end()
      })

      it('holds for COPY', async () => {
        const { open, end, who } = await setUpStreams()
        await pipeline(
          Readable.from(['one\n']),
          await open({ 'app.tenant': 'ada' }, copy.from('copy items (text) from stdin')),
        )
        await pipeline(
          Readable.from(['two\n']),
          await open({ 'app.tenant': 'bob' }, copy.from('copy items (text) from stdin')),
        )
        expect(await readText(await open(ada, copy.to('copy items to stdout')))).toBe('ada\tone\n')
        expect(await who()).toBe(NOBODY)
        await end()
        expect(await storedItems(getUrl())).toEqual(['ada:one', 'bob:two'])
      })

      it.for([
        ['a refused setting', { role: 'missing' }, 'items', '22023'],
        ['a bad value', { role: {} }, 'items', 'ERR_INVALID_ARGUMENT'],
        ['a bad text', ada, 'missing', '42P01'],
      ])('fails a stream with %s', async ([, values, table, code]) => {
        const readers = [
          (client) => readText(client.query(copy.to(`copy ${table} to stdout`))),
          (client) => pipeline(Readable.from(['a\tb\n']), client.query(copy.from(`copy ${table} from stdin`))),
          (client) => client.query(new Cursor(`table ${table}`)).read(1),
        ]
        const { client, end } = await setUpStreams()
        for (const read of readers) {
          if (where === 'inside') await client.query('savepoint a')
          await expect(withSettings(values, () => read(client))).rejects.toHaveProperty('code', code)
          if (where === 'inside') await client.query('rollback to a')
        }
        await end()
      })
    })
  })
}
