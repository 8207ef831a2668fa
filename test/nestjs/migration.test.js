// One small app, written for nestjs-cls and its transactional plugin, and moved by the table in docs/migration.md.
import { Controller, Param, Post } from '@nestjs/common'
import { getDataSourceToken, TypeOrmModule } from '@nestjs/typeorm'
import * as plugin from '@nestjs-cls/transactional'
import { TransactionalAdapterTypeOrm } from '@nestjs-cls/transactional-adapter-typeorm'
import { getScope, RequestScopeModule, Transactional, tryGetScope, WithScope } from '@request-scope/nestjs'
import { createTransactional, typeormDriver } from '@request-scope/transaction'
import { ClsModule, ClsService, UseCls } from 'nestjs-cls'
import { DataSource } from 'typeorm'
import { expect, it } from 'vitest'
import { createModule, decorate, platforms, startApp } from '../support/nest.js'
import { createDatabase, createNotesTable } from '../support/postgres.js'

const INSERT = 'insert into notes values ($1)'

function withNestjsCls() {
  class Notes {
    constructor(cls, txHost) {
      Object.assign(this, { cls, txHost })
    }
    async add(text) {
      await this.txHost.tx.query(INSERT, [text])
      await this.audit(text)
      if (text === 'refused') throw new Error('refused')
      return [this.cls.getId(), this.cls.get('user'), this.cls.has('role'), this.txHost.isTransactionActive()].join()
    }
    async audit(text) {
      await this.txHost.tx.query(INSERT, [`${text} by ${this.cls.get('user')}`])
    }
    async job() {
      this.cls.set('user', 'cron')
      await this.txHost.withTransaction(() => this.audit('job'))
      return this.cls.isActive()
    }
  }
  const module = ClsModule.forRoot({
    global: true,
    middleware: {
      mount: true,
      generateId: true,
      idGenerator: (req) => req.headers['x-id'],
      setup: (cls, req) => cls.set('user', req.headers['x-user']),
    },
    plugins: [
      new plugin.ClsPluginTransactional({
        adapter: new TransactionalAdapterTypeOrm({ dataSourceToken: getDataSourceToken() }),
      }),
    ],
  })
  const methods = {
    add: [Post(':text'), plugin.Transactional()],
    audit: [plugin.Transactional(plugin.Propagation.RequiresNew)],
    job: [UseCls()],
  }
  return { module, Notes: decorate(Notes, [Controller()], methods, [ClsService, plugin.TransactionHost]) }
}

function withRequestScope() {
  class Notes {
    constructor(db) {
      this.db = db
    }
    async add(text) {
      await this.db.current.query(INSERT, [text])
      await this.audit(text)
      if (text === 'refused') throw new Error('refused')
      return [getScope().id, getScope().get('user'), getScope().has('role'), this.db.inTransaction].join()
    }
    async audit(text) {
      await this.db.current.query(INSERT, [`${text} by ${getScope().get('user')}`])
    }
    async job() {
      getScope().set('user', 'cron')
      await this.db.transaction(() => this.audit('job'))
      return tryGetScope() !== undefined
    }
  }
  const provider = {
    provide: 'db',
    inject: [DataSource],
    useFactory: (source) => createTransactional(source.manager, typeormDriver, { intercept: true }),
  }
  const database = createModule({ providers: [provider], exports: ['db'] })
  const module = RequestScopeModule.forRootAsync({
    imports: [database],
    inject: ['db'],
    useFactory: (db) => ({
      db,
      generateId: (req) => req.headers['x-id'],
      setup: (scope, req) => scope.set('user', req.headers['x-user']),
    }),
  })
  const methods = {
    add: [Post(':text'), Transactional()],
    audit: [Transactional({ propagation: 'new' })],
    job: [WithScope()],
  }
  return { module, database, Notes: decorate(Notes, [Controller()], methods, ['db']) }
}

async function observe({ module, database, Notes }) {
  const url = await createDatabase()
  const committed = await createNotesTable(url)
  Param('text')(Notes.prototype, 'add', 0)
  const imports = [TypeOrmModule.forRoot({ type: 'postgres', url }), module, ...(database ? [database] : [])]
  const { app, ask } = await startApp(platforms[0], createModule({ imports, controllers: [Notes] }))
  const post = (text) =>
    ask(`/${text}`, { method: 'POST', headers: { 'x-id': `id-${text}`, 'x-user': `user-${text}` } })
  const answers = await Promise.all(['a', 'refused', 'b'].map(post))
  return [answers.map(({ status, text }) => `${status} ${text}`), await app.get(Notes).job(), await committed()]
}

it('behaves the same after the move', async () => {
  const before = await observe(withNestjsCls())
  expect(before[2]).toEqual(['a', 'a by user-a', 'b', 'b by user-b', 'job by cron', 'refused by user-refused'])
  expect(await observe(withRequestScope())).toEqual(before)
})
