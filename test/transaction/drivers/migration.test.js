// One small app for each library, written against it and again by the table in docs/migration.md. Both must do the same.
// These libraries patch their ORM's classes, so the app that has moved runs first.
import { createTransactional, sequelizeDriver, typeormDriver } from '@request-scope/transaction'
import { createNamespace } from 'cls-hooked'
import { Sequelize } from 'sequelize'
import { DataSource, EntitySchema } from 'typeorm'
import * as transactional from 'typeorm-transactional'
import { expect, it, onTestFinished } from 'vitest'
import { createDatabase, createNotesTable } from '../../support/postgres.js'
import { turns } from '../../support/waiting.js'

const refuse = () => Promise.reject(new Error('refused'))
const outcomeOf = (promise) =>
  promise.then(
    () => 'resolved',
    () => 'rejected',
  )

/** Places an order that succeeds and one that fails, side by side, and returns what the app noted and what it committed. */
async function observe(createApp) {
  const url = await createDatabase()
  const committed = await createNotesTable(url)
  const noted = []
  const order = await createApp(url, (text) => void noted.push(text))
  const outcomes = await Promise.all([order('good', () => {}), order('bad', refuse)].map(outcomeOf))
  await turns()
  return { outcomes, noted: noted.sort(), committed: await committed() }
}

it('typeorm-transactional', async () => {
  function withTheLibrary(source) {
    const { Propagation, runInTransaction } = transactional
    transactional.initializeTransactionalContext({ storageDriver: transactional.StorageDriver.ASYNC_LOCAL_STORAGE })
    transactional.addTransactionalDataSource(source)
    const using = (propagation) => (fn) => runInTransaction(fn, { propagation })
    return {
      wrap: transactional.wrapInTransaction,
      ...Object.fromEntries(Object.entries(Propagation).map(([name, propagation]) => [name, using(propagation)])),
      onCommit: transactional.runOnTransactionCommit,
      onRollback: transactional.runOnTransactionRollback,
      onComplete: transactional.runOnTransactionComplete,
    }
  }

  function withRequestScope(source) {
    const db = createTransactional(source.manager, typeormDriver, { intercept: true })
    const using = (propagation) => (fn) => db.transaction(fn, { propagation })
    return {
      wrap:
        (fn, options) =>
        (...args) =>
          db.transaction(() => fn(...args), options),
      REQUIRED: using('join'),
      REQUIRES_NEW: using('new'),
      NESTED: using('new'),
      NOT_SUPPORTED: using('none'),
      SUPPORTS: (fn) => fn(),
      MANDATORY: (fn) => (db.inTransaction ? fn() : refuse()),
      NEVER: (fn) => (db.inTransaction ? refuse() : fn()),
      onCommit: (fn) => db.afterCommit(fn),
      onRollback: (fn) => db.afterRollback(fn),
      onComplete(fn) {
        db.afterCommit(fn)
        db.afterRollback(fn)
      },
    }
  }

  const app = (setUp) => async (url, note) => {
    const Note = new EntitySchema({
      name: 'Note',
      tableName: 'notes',
      columns: { text: { type: 'text', primary: true } },
    })
    const source = new DataSource({ type: 'postgres', url, entities: [Note] })
    const library = setUp(source)
    await source.initialize()
    onTestFinished(() => source.destroy())
    const notes = source.getRepository(Note)

    async function order(id, finish) {
      library.onCommit(() => note(`${id} committed`))
      library.onRollback(() => note(`${id} rolled back`))
      library.onComplete(() => note(`${id} complete`))
      note(`${id} ${(await source.query('show transaction_isolation'))[0].transaction_isolation}`)
      for (const propagation of Object.keys(transactional.Propagation)) {
        const text = `${id} ${propagation}`
        await library[propagation](() => notes.insert({ text })).catch(() => note(`${text} refused`))
      }
      await finish()
    }
    return library.wrap(order, { isolationLevel: 'REPEATABLE READ' })
  }

  const moved = await observe(app(withRequestScope))
  const independent = ['NESTED', 'NOT_SUPPORTED', 'REQUIRES_NEW']
  expect(moved.committed.filter((text) => text.startsWith('bad'))).toEqual(independent.map((name) => `bad ${name}`))
  expect(moved.noted).toEqual(expect.arrayContaining(['bad rolled back', 'good committed', 'good repeatable read']))
  expect(moved).toEqual(await observe(app(withTheLibrary)))
})

it('Sequelize with cls-hooked', async () => {
  function withClsHooked(sequelize) {
    const namespace = createNamespace('orders')
    Sequelize.useCLS(namespace)
    return {
      outermost: (fn) => sequelize.transaction(fn),
      separate: (fn) => sequelize.transaction(fn),
      outside: (write) => write({ transaction: null }),
      inTransaction: () => Boolean(namespace.get('transaction')),
    }
  }

  function withRequestScope(sequelize) {
    const db = createTransactional(sequelize, sequelizeDriver, { intercept: true })
    return {
      outermost: (fn) => db.transaction(fn),
      separate: (fn) => db.transaction(fn, { propagation: 'new' }),
      outside: (write) => db.transaction(() => write(), { propagation: 'none' }),
      inTransaction: () => db.inTransaction,
    }
  }

  const app = (setUp) => (url, note) => {
    const sequelize = new Sequelize(url, { logging: false })
    onTestFinished(() => sequelize.close())
    const Note = sequelize.define('note', { text: { type: 'text', primaryKey: true } }, { timestamps: false })
    const library = setUp(sequelize)

    return (id, finish) => {
      note(`${id} before: ${library.inTransaction()}`)
      return library.outermost(async () => {
        await Note.create({ text: `${id} plain` })
        await library.separate(() => Note.create({ text: `${id} separate` }))
        await library.outside((options) => Note.create({ text: `${id} outside` }, options))
        await sequelize.transaction(() => Note.create({ text: `${id} undone` }).then(refuse)).catch(() => {})
        note(`${id} inside: ${library.inTransaction()}`)
        await finish()
      })
    }
  }

  const moved = await observe(app(withRequestScope))
  expect(moved.committed).toEqual(['bad outside', 'bad separate', 'good outside', 'good plain', 'good separate'])
  expect(moved).toEqual(await observe(app(withClsHooked)))
})
