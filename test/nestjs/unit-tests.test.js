// A `@Transactional()` service in a test that has no database.
import { Injectable } from '@nestjs/common'
import { Test } from '@nestjs/testing'
import { RequestScopeModule, Transactional } from '@request-scope/nestjs'
import { createTransactional } from '@request-scope/transaction'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { mock, mockDeep } from 'vitest-mock-extended'
import { decorate, runNestSample } from '../support/nest.js'
import { failure } from '../support/waiting.js'

function defineOrders(options) {
  class Orders {
    constructor(repository) {
      this.repository = repository
    }
    async place(during) {
      await this.repository.save('order')
      await during?.()
      return 'placed'
    }
  }
  return decorate(Orders, [Injectable()], { place: [Transactional(options)] }, ['repository'])
}

describe('the documented set-up', () => {
  async function setUp(Orders) {
    const names = { Test, RequestScopeModule, createTransactional, mockDeep, Orders }
    const { module, db } = await runNestSample('useMocker', names, '{ module, db }')
    onTestFinished(() => module.close())
    return { module, db, orders: module.get(Orders) }
  }

  it.for([{}, { isolationLevel: 'SERIALIZABLE' }, { propagation: 'new' }, { propagation: 'nested' }])(
    'runs a method with %j against its mocks, also inside another',
    async (options) => {
      const { orders } = await setUp(defineOrders(options))
      expect(await orders.place(() => orders.place())).toBe('placed')
      expect(orders.repository.save).toHaveBeenCalledTimes(2)
    },
  )

  it('runs afterCommit and afterRollback', async () => {
    const { orders, db } = await setUp(defineOrders())
    const events = []
    function listen() {
      db.afterCommit(() => events.push('commit'))
      db.afterRollback(() => events.push('rollback'))
    }
    await orders.place(listen)
    await expect(orders.place(() => Promise.reject(new Error('sold out', { cause: listen() })))).rejects.toThrow(
      'sold out',
    )
    await expect.poll(() => events).toEqual(['commit', 'rollback'])
  })

  it('serves an instance that the test makes itself, after init()', async () => {
    const Orders = defineOrders()
    const { module } = await setUp(Orders)
    const orders = new Orders({ save() {} })
    await expect(orders.place()).rejects.toEqual(failure('ERR_INVALID_ARGUMENT', 'call init()'))
    await module.init()
    expect(await orders.place()).toBe('placed')
  })
})

describe('a mock', () => {
  async function compile(imports, mocker) {
    const Orders = defineOrders()
    const module = await Test.createTestingModule({ imports, providers: [Orders] })
      .useMocker(mocker)
      .compile()
    return module.get(Orders)
  }
  const didNotRun = failure('ERR_INVALID_ARGUMENT', 'Orders.place did not run the method')

  it.for([
    ['deep', () => mockDeep()],
    ['shallow', () => mock()],
    ['empty', () => ({})],
    ['chained', () => ({ get: () => ({ transaction: async () => 'mocked' }) })],
    ['self-returning', () => mockDeep({ fallbackMockImplementation: () => mockDeep() })],
  ])('in place of the module makes the method reject, if it is %s', async ([, mocker]) => {
    await expect((await compile([], mocker)).place()).rejects.toEqual(didNotRun)
  })

  it('in place of db makes the method reject', async () => {
    const db = { transaction: vi.fn(), afterCommit: vi.fn() }
    await expect((await compile([RequestScopeModule.forRoot({ db })], () => mock())).place()).rejects.toEqual(didNotRun)
  })

  it('that runs the work is accepted', async () => {
    const db = { transaction: vi.fn((work) => work()), afterCommit: vi.fn() }
    expect(await (await compile([RequestScopeModule.forRoot({ db })], () => mock())).place()).toBe('placed')
  })
})
