import { Controller, Injectable, Post, Scope } from '@nestjs/common'
import { Test } from '@nestjs/testing'
import { getRepositoryToken, TypeOrmModule } from '@nestjs/typeorm'
import { RequestScopeModule, Transactional, WithScope } from '@request-scope/nestjs'
import { createTransactional, pgDriver, typeormDriver } from '@request-scope/transaction'
import { of } from 'rxjs'
import { DataSource, EntitySchema } from 'typeorm'
import { beforeAll, beforeEach, describe, expect, it, onTestFinished } from 'vitest'
import { createModule, decorate, platforms, startApp } from '../support/nest.js'
import { createDatabase, createNotesTable, createPool } from '../support/postgres.js'
import { failure } from '../support/waiting.js'

const Note = new EntitySchema({
  name: 'Note',
  tableName: 'notes',
  columns: { text: { type: 'varchar', primary: true } },
})
let url
let committed
let db
beforeAll(async () => {
  url = await createDatabase()
})
beforeEach(async () => {
  committed = await createNotesTable(url)
})

function createRoot(order) {
  class Notes {
    constructor(repository) {
      this.repository = repository
    }
    async add(text) {
      await this.repository.save({ text })
      if (text === 'refused') throw new Error('refused')
      return this.repository.count()
    }
    post() {
      return this.add('posted').then(() => this.add('refused'))
    }
  }
  decorate(Notes, [Controller()], { add: [Transactional()], post: order([Post(), Transactional()]) }, [
    getRepositoryToken(Note),
  ])
  const useFactory = (source) => {
    db = createTransactional(source.manager, typeormDriver, { intercept: true })
    return { db }
  }
  const imports = [
    TypeOrmModule.forRoot({ type: 'postgres', url, entities: [Note], poolSize: 1 }),
    TypeOrmModule.forFeature([Note]),
    RequestScopeModule.forRootAsync({ inject: [DataSource], useFactory }),
  ]
  return { Notes, root: createModule({ imports, controllers: [Notes] }) }
}

async function compile(options, providers) {
  const imports = options ? [RequestScopeModule.forRoot(options)] : []
  const app = await Test.createTestingModule({ imports, providers }).compile()
  await app.init()
  onTestFinished(() => app.close())
  return app
}

describe.for(platforms)('on $name', (platform) => {
  it.for([
    ['below', (list) => list],
    ['above', (list) => list.toReversed()],
  ])('rolls an injected repository back, with the decorator %s Nest’s own', async ([, order]) => {
    const { Notes, root } = createRoot(order)
    const { app, ask } = await startApp(platform, root)
    expect((await ask('/', { method: 'POST' })).status).toBe(500)
    await app.get(Notes).add('kept')
    expect(await committed()).toEqual(['kept'])
  })

  it('runs a testing module in db.sandbox()', async () => {
    const { Notes, root } = createRoot((list) => list)
    const { app, ask } = await startApp(platform, root, { isTest: true })
    const sandbox = await db.sandbox()
    await app.get(Notes).add('a')
    await ask('/', { method: 'POST' })
    expect([await app.get(Notes).add('b'), await committed()]).toEqual([2, []])
    await sandbox.rollback()
  })
})

it('gives two apps their own databases, for every kind of provider', async () => {
  const databases = [0, 1, 2].map(() => createTransactional(createPool(url), pgDriver))
  const which = () => databases.findIndex(({ inTransaction }) => inTransaction)
  const create = (injectable) =>
    decorate(
      class {
        main() {
          return which()
        }
      },
      [Injectable(injectable)],
      { main: [Transactional()] },
    )
  const [Singleton, PerRequest, Made] = [create(), create({ scope: Scope.REQUEST }), create()]
  class Named {
    async audit() {
      return [which(), (await databases[2].current.query('show transaction_read_only')).rows[0]]
    }
  }
  decorate(Named, [], { audit: [Transactional({ db: 'audit', readOnly: true })] })
  const providers = [Singleton, PerRequest, { provide: Made, useFactory: () => new Made() }]
  const apps = [
    await compile({ db: databases[0] }, providers),
    await compile({ db: { default: databases[1], audit: databases[2] } }, [...providers, Named]),
  ]
  for (const [index, app] of apps.entries()) {
    const instances = [app.get(Singleton), await app.resolve(PerRequest), app.get(Made)]
    expect(await Promise.all(instances.map((each) => each.main()))).toEqual([index, index, index])
  }
  expect(await apps[1].get(Named).audit()).toEqual([2, { transaction_read_only: 'on' }])
  await expect(new Made().main()).rejects.toEqual(failure('ERR_INVALID_ARGUMENT', 'which app'))
})

describe('bad use', () => {
  const withDb = () => ({ db: createTransactional(createPool(url), pgDriver) })
  const billing = (methods) =>
    decorate(
      class Billing {
        charge() {
          return of(1)
        }
        async *stream() {}
      },
      [],
      methods,
    )

  it.for([
    ['no db', () => ({}), () => ({ charge: [Transactional()] }), 'Billing.charge needs a database'],
    [
      'an unknown name',
      withDb,
      () => ({ charge: [Transactional({ db: 'audit' })] }),
      "Billing.charge needs the database 'audit'",
    ],
    ['a generator', withDb, () => ({ stream: [Transactional()] }), 'Billing.stream cannot wrap a generator'],
    ['a generator in a scope', () => ({}), () => ({ stream: [WithScope()] }), 'Billing.stream cannot wrap a generator'],
    ['no module', () => undefined, () => ({ charge: [Transactional()] }), 'Billing.charge needs RequestScopeModule'],
  ])('fails at start-up with %s', async ([, options, methods, words]) => {
    await expect(compile(options(), [billing(methods())])).rejects.toThrow(words)
  })

  it.for([Transactional, WithScope])('refuses an Observable under %o', async (decorator) => {
    const Billing = billing({ charge: [decorator()] })
    const app = await compile(withDb(), [Billing])
    await expect(async () => app.get(Billing).charge()).rejects.toEqual(
      failure('ERR_INVALID_ARGUMENT', 'Billing.charge got an Observable'),
    )
  })
})
