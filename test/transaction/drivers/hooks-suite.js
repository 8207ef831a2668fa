// A library's hooks see our transaction, and hear of the commit only when it is real. None of these programs gets a warning.
import { getScope, runInScope } from '@request-scope/core'
import { createTransactional, drizzleDriver } from '@request-scope/transaction'
import { beforeEach, describe, expect, it, vi } from 'vitest'
import { aborted, failure, gate, watchWarnings } from '../../support/waiting.js'
import { drizzle, isOldest, Sequelize } from '../versions.js'
import { openOrms } from './open-orms.js'

const mistake = new Error('a mistake')
const ignore = () => {}
const fail = () => Promise.reject(mistake)
const endings = { commit: ignore, rollback: fail }
const unlessMistake = (error) => expect(error).toBe(mistake)
const _isControl = (sql) => /^(?:begin|start transaction|commit|rollback)/i.test(sql)

/**
 * Each notes what its hooks see, and returns the library's `own` transaction, `db`, and the `work`. That gets the client of
 * its transaction, or nothing if it is to use the handles from start-up.
 */
const programs = {
  async TypeORM(orms, note) {
    const { source, db } = await orms.typeorm()
    const runners = new Set()
    const subscriber = { afterQuery: ({ query }) => note('afterQuery', query) }
    const ofEntities = ['Insert', 'Remove'].flatMap((name) => [`before${name}`, `after${name}`])
    const ofTransactions = ['Start', 'Commit', 'Rollback'].flatMap((name) => [
      `beforeTransaction${name}`,
      `afterTransaction${name}`,
    ])
    for (const name of [...ofEntities, ...ofTransactions]) {
      subscriber[name] = async ({ queryRunner, manager, entity }) => {
        runners.add(queryRunner)
        note(name, entity?.text, queryRunner.isTransactionActive, runners.size)
        note(await manager.query('select text from notes order by text'), await orms.committed())
      }
    }
    source.subscribers.push(subscriber)
    async function work(manager = source.manager) {
      const notes = manager.getRepository('Note')
      await notes.save({ text: 'saved' })
      await notes.insert({ text: 'inserted' })
      await notes.remove({ text: 'saved' })
    }
    return { db, work, own: (fn) => source.transaction(fn), reset: () => runners.clear() }
  },

  Sequelize(orms, note) {
    const { sequelize, Note, db } = orms.sequelize()
    const transactions = new Set()
    const names = ['Validate', 'Create', 'Save', 'Upsert', 'BulkCreate', 'BulkUpdate', 'Destroy', 'BulkDestroy']
    for (const name of [...names.flatMap((name) => [`before${name}`, `after${name}`]), 'beforeCount']) {
      Note.addHook(name, async (...args) => {
        const { transaction } = args.at(-1)
        transactions.add(transaction)
        const rows = await Note.findAll({ transaction, lock: transaction.LOCK.UPDATE, order: ['text'], raw: true })
        note(name, transaction instanceof Sequelize.Transaction, transaction.finished, transactions.size, rows)
        transaction.afterCommit(async (own) =>
          note(`${name} committed`, own === transaction, own.finished, await Note.findAll({ raw: true })),
        )
      })
    }
    Note.afterFind((_rows, { transaction }) => note('afterFind', transactions.has(transaction)))
    sequelize.addHook(
      'afterQuery',
      ({ transaction }, { sql }) => sql?.includes('notes') && note(sql, Boolean(transaction)),
    )
    async function work(transaction) {
      const first = await Note.create({ text: 'a' }, { transaction })
      await Note.bulkCreate([{ text: 'b' }, { text: 'c' }], { transaction })
      await Note.upsert({ text: 'c' }, { transaction })
      await Note.update({ text: 'd' }, { where: { text: 'c' }, transaction })
      await Note.destroy({ where: { text: 'b' }, transaction })
      await first.destroy({ transaction })
      await Note.count({ transaction })
      await sequelize.query('select count(*) from notes', { transaction })
    }
    return {
      db,
      work,
      own: (fn) => sequelize.transaction(fn),
      reset: () => transactions.clear(),
      ours: (fn) => db.transaction(() => fn()),
    }
  },

  Knex(orms, note) {
    const { root, db } = orms.knex()
    root.on('query', ({ sql, bindings }) => note('query', sql, bindings))
    root.on('query-response', (response, { sql }) => note('query-response', sql, sql.startsWith('select') && response))
    let handled
    async function work(client = root) {
      const read = async (...args) => note(...args, await root('notes'))
      handled = (client.isTransaction ? client : db.current).executionPromise.then(
        () => read('resolved'),
        (error) => read('rejected', error),
      )
      await client('notes').insert({ text: 'a' })
      await client('notes')
    }
    return { db, work, own: async (fn) => root.transaction(fn), reset: () => handled }
  },

  Kysely(orms, note) {
    const plugin = {
      transformQuery: ({ node }) => note('transformQuery', node.kind) ?? node,
      transformResult: async ({ result }) => note('transformResult', result.rows) ?? result,
    }
    // Our BEGIN and COMMIT go to the pool, and not through Kysely.
    const log = ({ level, query }) => query.sql.includes('notes') && note(level, query.sql)
    const pool = orms.createPool()
    const root = orms.createKysely(pool, {}, { log, plugins: [plugin] })
    const db = orms.interceptPool(pool)
    async function work(client = root) {
      await client.insertInto('notes').values({ text: 'a' }).execute()
      await client.selectFrom('notes').selectAll().execute()
    }
    return { db, work, own: (fn) => root.transaction().execute(fn), ours: (fn) => db.transaction(() => fn(root)) }
  },

  Drizzle(orms, note) {
    const root = (orms.isPg ? drizzle.onPg : drizzle.onMysql)(orms.createPool(), { logger: { logQuery: note } })
    async function work(client = root) {
      await client.execute(drizzle.sql`insert into notes values (${'a'})`)
    }
    return {
      db: createTransactional(root, drizzleDriver, { intercept: true }),
      work,
      own: (fn) => root.transaction(fn),
    }
  },
}

export function describeHooks(database, getUrl) {
  describe(`hooks on ${database.name}`, () => {
    let orms
    beforeEach(async ({ onTestFinished }) => {
      const warnings = watchWarnings()
      onTestFinished(() => expect(warnings).toEqual([]))
      orms = await openOrms(database, getUrl())
    })

    describe.for(Object.keys(programs))('%s', (name) => {
      it.for(Object.keys(endings))('runs them as in its own transaction, on %s', async (ending) => {
        const noted = []
        const { db, work, own, ours, reset } = await programs[name](orms, (...args) => void noted.push(args))
        async function observe(transact) {
          await openOrms(database, getUrl())
          await transact((client) => work(client).then(endings[ending])).catch(unlessMistake)
          await reset?.()
          return [...noted.splice(0), await orms.committed()]
        }
        const expected = await observe(own)
        expect(expected.length).toBeGreaterThan(3)
        expect(await observe(ours ?? ((fn) => db.transaction(() => fn(db.current))))).toEqual(expected)
        expect(await observe((fn) => db.transaction(() => fn())), 'with the handles from start-up').toEqual(expected)
      })
    })

    describe('a TypeORM subscriber that collects for each runner, and publishes at its commit', () => {
      async function prepare(settings) {
        const app = await orms.typeorm({}, settings)
        const published = []
        const pending = new Map()
        app.source.subscribers.push({
          afterTransactionStart: ({ queryRunner }) => void pending.set(queryRunner, []),
          afterInsert: ({ queryRunner, entity }) => void pending.get(queryRunner).push(entity.text),
          afterTransactionRollback: ({ queryRunner }) => void pending.delete(queryRunner),
          async afterTransactionCommit({ queryRunner, manager }) {
            expect([app.db.inTransaction, queryRunner.isTransactionActive]).toEqual([false, false])
            const stored = (await manager.find('Note')).map(({ text }) => text)
            published.push(
              ...pending.get(queryRunner).map((text) => (stored.includes(text) ? text : `missing ${text}`)),
            )
            pending.delete(queryRunner)
          },
        })
        return { ...app, published, pending }
      }

      const ways = {
        'save()': ({ notes }, text, finish) => Promise.resolve(finish()).then(() => notes.save({ text })),
        'save() with data': ({ notes }, text, finish) =>
          Promise.resolve(finish()).then(() => notes.save({ text }, { data: { by: 'ann' } })),
        'dataSource.transaction()': ({ source }, text, finish) =>
          source.transaction((own) => own.save('Note', { text }).then(finish)),
        'db.current.transaction()': ({ db, notes }, text, finish) =>
          db.current.transaction(() => notes.insert({ text }).then(finish)),
        "'nested'": ({ db }, text, finish) =>
          db.transaction(() => db.current.save('Note', { text }).then(finish), { propagation: 'nested' }),
        async 'a runner by hand'({ source }, text, finish) {
          const runner = source.createQueryRunner()
          await runner.startTransaction()
          await runner.manager
            .save('Note', { text })
            .then(finish)
            .then(
              () => runner.commitTransaction(),
              () => runner.rollbackTransaction(),
            )
          await runner.release()
        },
      }

      it.for(Object.keys(ways))('publishes only what is committed, with %s', async (way) => {
        const app = await prepare()
        const add = (text, finish = ignore) => ways[way](app, text, finish).catch(unlessMistake)
        await app.db.transaction(() => add('undone by ours').then(fail)).catch(unlessMistake)
        await app.db.transaction(async () => {
          await add('undone by its own', fail)
          await Promise.all([add('a'), add('b')])
          expect(app.published).toEqual([])
        })
        expect([app.published.sort(), await orms.committed(), app.pending.size]).toEqual([['a', 'b'], ['a', 'b'], 0])
      })

      it.for(['afterInsert', 'beforeInsert'])('publishes no row of a save() that its %s has failed', async (hook) => {
        const { source, notes, db, published } = await prepare()
        source.subscribers.push({
          [hook]: ({ entity }) => entity.text === 'bad' && notes.save({ text: 'audit' }).then(fail),
        })
        const saveBad = () => notes.save({ text: 'bad' })
        await expect(db.transaction(saveBad)).rejects.toBe(mistake)
        await expect(db.transaction(() => saveBad().catch(unlessMistake))).rejects.toEqual(
          failure('ERR_TRANSACTION_ROLLED_BACK', "'nested'"),
        )
        await db.transaction(async () => {
          await notes.save({ text: 'a' })
          await db.transaction(saveBad, { propagation: 'nested' }).catch(unlessMistake)
        })
        expect([published, await orms.committed()]).toEqual([['a'], ['a']])
      })

      it('lets the work go on after a failed save() that it has not heard of', async () => {
        const { source, notes, db, published } = await prepare()
        source.subscribers.push({ beforeInsert: ({ entity }) => entity.text === 'bad' && fail() })
        await db.transaction(async () => {
          await notes.save({ text: 'a' })
          await notes.save({ text: 'bad' }).catch(unlessMistake)
        })
        expect([published, await orms.committed()]).toEqual([['a'], ['a']])
      })

      it('does so without intercept', async () => {
        const { db, published } = await prepare({ intercept: false })
        const add = (text) => db.current.transaction((own) => own.save('Note', { text }))
        await db.transaction(() => add('undone').then(fail)).catch(unlessMistake)
        await db.transaction(() => add('a'))
        expect(published).toEqual(['a'])
      })
    })

    it('TypeORM: a hook that throws undoes only its save(), if no subscriber waits for the commit', async () => {
      const { source, notes, db } = await orms.typeorm()
      source.subscribers.push({ afterInsert: ({ entity }) => entity.text === 'bad' && fail() })
      await db.transaction(async () => {
        for (const text of ['a', 'bad']) await notes.save({ text }).catch(unlessMistake)
      })
      expect(await orms.committed()).toEqual(['a'])
    })

    it('TypeORM: each of two concurrent saves keeps its data', async () => {
      const { source, notes, db } = await orms.typeorm()
      const seen = []
      const see = ({ entity, queryRunner }) => void seen.push(entity.text + queryRunner.data.text)
      source.subscribers.push({ beforeInsert: see, afterInsert: see })
      await db.transaction(() => Promise.all(['a', 'b'].map((text) => notes.save({ text }, { data: { text } }))))
      expect(seen.sort()).toEqual(['aa', 'aa', 'bb', 'bb'])
    })

    it("TypeORM: a subscriber that runs past its deadline leaves the connection's next user alone", async () => {
      const { source, notes, db } = await orms.typeorm()
      await notes.count()
      const [committed, expired] = [gate(), gate()]
      async function afterTransactionCommit() {
        if (getScope().id !== 'first') return
        committed.open()
        await aborted(getScope().parent.signal)
        expired.open()
        await second
      }
      source.subscribers.push({ afterTransactionCommit })
      const first = runInScope(() => db.transaction(() => notes.insert({ text: 'a' })), {
        id: 'first',
        timeoutMs: 1000,
      })
      const work = () =>
        notes
          .insert({ text: 'b' })
          .then(() => expired)
          .then(() => notes.insert({ text: 'c' }))
      const second = committed.then(() => runInScope(() => db.transaction(work)))
      await Promise.all([first, second])
      expect(await orms.committed()).toEqual(['a', 'b', 'c'])
    })

    describe('Sequelize', () => {
      it('keeps a write with { transaction: null } outside, as under its own CLS', async () => {
        const { Note, db } = orms.sequelize({ pool: { max: 2 } })
        async function work() {
          await Note.create({ text: 'undone' })
          await Note.create({ text: 'audit' }, { transaction: null })
          if (!isOldest) await Note.findOrCreate({ where: { text: 'found' }, transaction: null })
          throw mistake
        }
        await expect(db.transaction(work)).rejects.toBe(mistake)
        expect(await orms.committed()).toEqual(isOldest ? ['audit'] : ['audit', 'found'])
      })

      it.runIf(database.name === 'postgres' && !isOldest).for(['findCreateFind', 'findOrCreate'])(
        'lets the loser of a race in %s go on',
        async (method) => {
          const { Note, db } = orms.sequelize({ pool: { max: 2 } })
          const bothHaveLooked = gate()
          let looks = 0
          Note.beforeCreate(() => (++looks === 2 ? bothHaveLooked.open() : bothHaveLooked))
          const find = () => db.transaction(() => Note[method]({ where: { text: 'a' } }))
          const results = await Promise.all([find(), find()])
          expect(results.map(([, isCreated]) => isCreated).sort()).toEqual([false, true])
        },
      )
    })

    describe('a Sequelize hook', () => {
      it('sends a receipt only for what is committed', async () => {
        const { sequelize, Note, db } = orms.sequelize()
        const receipts = []
        Note.afterCreate(({ text }, { transaction }) => transaction.afterCommit(() => receipts.push(text)))
        const nested = (fn) => db.transaction(fn, { propagation: 'nested' })
        async function work(id) {
          await Note.create({ text: `${id} plain` })
          await Note.findOrCreate({ where: { text: `${id} found` } })
          for (const transact of [nested, (fn) => sequelize.transaction(fn)]) {
            await transact(() => Note.create({ text: 'undone' }).then(fail)).catch(unlessMistake)
            await transact(() => Note.create({ text: `${id} ${transact === nested ? 'nested' : 'own'}` }))
          }
          expect(receipts).toEqual([])
        }
        await db.transaction(() => work(1).then(fail)).catch(unlessMistake)
        await db.transaction(() => work(2))
        expect(receipts).toEqual(['2 plain', '2 found', '2 nested', '2 own'])
      })

      it('passes its transaction on to savepoints, and cannot end it', async () => {
        const { sequelize, Note, db } = orms.sequelize()
        let kept
        Note.afterCreate(async ({ text }, { transaction }) => {
          if (text === 'stop') await transaction.rollback().catch(ignore)
          if (text !== 'a') return
          kept = transaction
          await Note.findOrCreate({ where: { text: 'b' }, transaction })
          const undone = (own) => Note.create({ text: 'undone' }, { transaction: own }).then(fail)
          await sequelize.transaction({ transaction }, undone).catch(unlessMistake)
        })
        await db.transaction(() => Note.create({ text: 'a' }))
        await expect(Note.create({ text: 'late' }, { transaction: kept })).rejects.toThrow('commit has been called')
        await expect(db.transaction(() => Note.create({ text: 'stop' }))).rejects.toEqual(
          failure('ERR_TRANSACTION_ROLLED_BACK', 'rollback()'),
        )
        expect(await orms.committed()).toEqual(['a', 'b'])
      })
    })

    describe("an ORM's default isolation level", () => {
      const writers = {
        async Sequelize(isolationLevel) {
          const { Note, db } = orms.sequelize({ isolationLevel })
          return { db, write: (text) => Note.findOrCreate({ where: { text } }) }
        },
        // TypeORM 0.3 has no such option.
        ...(!isOldest && {
          async TypeORM(isolationLevel) {
            const { notes, db } = await orms.typeorm({ isolationLevel })
            return { db, write: (text) => notes.save({ text }) }
          },
        }),
      }

      it.for(Object.keys(writers))('is accepted if ours satisfies it, with %s', async (name) => {
        const { db, write } = await writers[name]('READ COMMITTED')
        await db.transaction(() => write('a'), { isolationLevel: 'SERIALIZABLE' })
        await db.transaction(() => write('b'))
        expect(await orms.committed()).toEqual(['a', 'b'])
      })

      it("is compared with the server's default, if ours names none", async () => {
        const { source, db } = await orms.typeorm()
        const write = (level) => source.transaction(level, (own) => own.save('Note', { text: level }))
        await db.transaction(() => write('READ COMMITTED'))
        await expect(db.transaction(() => write('SERIALIZABLE'))).rejects.toThrow('isolationLevel')
        expect(await orms.committed()).toEqual(['READ COMMITTED'])
      })
    })

    describe('Knex', () => {
      it.for([{ isolationLevel: 'serializable' }, { readOnly: true }])(
        'runs nothing of a transaction with %o, which we refuse',
        async (config) => {
          const { root, db } = orms.knex()
          const callback = vi.fn()
          const refusal = expect.objectContaining({ code: 'ERR_INVALID_OPTION' })
          await db.transaction(async () => {
            for (const client of [root, db.current]) {
              await expect(Promise.resolve(client.transaction(callback, config))).rejects.toEqual(refusal)
              await expect(client.transaction(config)).rejects.toEqual(refusal)
            }
            await root('notes').insert({ text: 'a' })
          })
          expect(callback).not.toHaveBeenCalled()
          expect(await orms.committed()).toEqual(['a'])
        },
      )

      it("settles an inner transaction's executionPromise by the real outcome", async () => {
        const { root, db } = orms.knex()
        const events = []
        const add = (text, finish) =>
          root.transaction(async (own) => {
            own.executionPromise
              .then(async () => events.push([text, await root('notes')]))
              .catch((error) => events.push([text, error]))
            await own('notes').insert({ text }).then(finish)
          })
        await db.transaction(() => add('undone by ours').then(fail)).catch(unlessMistake)
        await db.transaction(async () => {
          await add('undone by its own', fail).catch(unlessMistake)
          await add('a')
        })
        expect(events).toEqual([
          ['undone by ours', failure('ERR_TRANSACTION_ROLLED_BACK')],
          ['undone by its own', mistake],
          ['a', [{ text: 'a' }]],
        ])
      })

      it('lets the work await executionPromise of a transaction with no callback, whose handlers still wait', async () => {
        const { root, db } = orms.knex()
        const handler = vi.fn()
        await db.transaction(async () => {
          const own = await root.transaction()
          own.executionPromise.then(handler)
          own('notes').insert({ text: 'a' }).then(own.commit, own.rollback)
          await own.executionPromise
          expect(handler).not.toHaveBeenCalled()
        })
        expect(handler).toHaveBeenCalledOnce()
      })

      // It takes five seconds, so it runs among the system tests.
      it.skipIf(database.name === 'postgres')('warns if the work awaits a handler of executionPromise', async () => {
        const warnings = watchWarnings()
        const { root, db } = orms.knex()
        const stuck = gate()
        async function work() {
          let published
          await root.transaction(async (own) => {
            published = own.executionPromise.then(() => 'published')
          })
          await Promise.race([published, stuck])
        }
        const job = db.transaction(work)
        await expect.poll(() => warnings, { timeout: 20_000 }).toMatchObject([{ code: 'WARN_LONG_WAIT' }])
        stuck.open()
        await job
      })

      it('lets the work await executionPromise after its own commit()', async () => {
        const { root, db } = orms.knex()
        await db.transaction(async () => {
          const own = await root.transaction()
          await own('notes').insert({ text: 'a' })
          own.commit()
          await own.executionPromise
        })
        expect(await orms.committed()).toEqual(['a'])
      })
    })
  })
}
