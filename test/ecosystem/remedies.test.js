// The limit of AsyncLocalStorage, and the remedies that the docs give for it.
import { EventEmitter } from 'node:events'
import { createResource, getScope, runInScope, runOutsideScope, scopeOf } from '@request-scope/core'
import DataLoader from 'dataloader'
import { expect, it } from 'vitest'
import { createDatabase, createPool } from '../support/postgres.js'
import { marking, owner, whose } from '../support/probe.js'
import { start } from '../support/sockets.js'
import { targets } from '../support/targets.js'
import { turns } from '../support/waiting.js'

const asBoth = (work) =>
  Promise.all(
    ['a', 'b'].map((name) =>
      runInScope((scope) => {
        scope.set(owner, name)
        return work(scope)
      }),
    ),
  )

it('a pool’s callback needs bind, and its promise does not', async () => {
  const pool = createPool(await createDatabase(), { max: 1 })
  const inCallback = (wrap) =>
    new Promise((resolve) =>
      pool.query(
        'select 1',
        wrap(() => resolve(whose())),
      ),
    )
  expect(await asBoth(() => inCallback((callback) => callback))).not.toEqual(['a', 'b'])
  expect(await asBoth((scope) => inCallback((callback) => scope.bind(callback)))).toEqual(['a', 'b'])
  expect(await asBoth(() => pool.query('select 1').then(whose))).toEqual(['a', 'b'])
})

it('a queued task needs bind for the scope, and waitUntil for its values', async () => {
  const tasks = []
  const seen = []
  await asBoth((scope) => {
    tasks.push(() => seen.push(whose()))
    scope.waitUntil(new Promise((resolve) => tasks.push(scope.bind(() => resolve(seen.push(whose()))))))
  })
  await turns()
  for (const task of tasks) task()
  expect(seen).toEqual(['no scope', 'a', 'no scope', 'b'])
})

it('a batching loader needs to be a resource', async () => {
  const createLoader = () => new DataLoader(async (keys) => keys.map(whose))
  const shared = createLoader()
  const perRequest = createResource('loader', { create: createLoader })
  expect(await asBoth((scope) => shared.load(scope.id))).toEqual(['a', 'a'])
  expect(await asBoth((scope) => scope.use(perRequest).load(1))).toEqual(['a', 'b'])
})

it('a timer that requests share needs runOutsideScope', async () => {
  const inTimer = () => new Promise((resolve) => setTimeout(() => resolve(whose())))
  expect(await asBoth(() => runOutsideScope(inTimer))).toEqual(['no scope', 'no scope'])
})

it('an emitter that passes the request along needs scopeOf', async () => {
  const bus = new EventEmitter()
  const handler = ({ req }) =>
    new Promise((resolve) => {
      bus.once('audit', (request) => resolve(`${whose()}, ${scopeOf(request).run(() => getScope().get(owner))}`))
      runOutsideScope(() => bus.emit('audit', req))
    })
  expect((await (await start(targets[0], { options: marking, handler })).ask('/a')).text).toBe('no scope, /a')
})
