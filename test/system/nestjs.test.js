import 'reflect-metadata'
import { Controller, Module, Post, UseGuards } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import { getScope, requestScope } from '@request-scope/express'
import { expect, it, onTestFinished } from 'vitest'
import { marking, whose } from '../support/probe.js'
import { turns } from '../support/waiting.js'

class Orders {
  async create() {
    await turns()
    if (whose() === '/fail') throw new Error('failed')
    return `${whose()} ${getScope().get('guarded')}`
  }
}
class App {}

// Plain JavaScript has no decorator syntax.
const guard = { canActivate: async () => getScope().set('guarded', whose()) ?? true }
const method = [Orders.prototype, 'create', Object.getOwnPropertyDescriptor(Orders.prototype, 'create')]
Post(':name')(...method)
UseGuards(guard)(...method)
Controller()(Orders)
Module({ controllers: [Orders] })(App)

it('reaches the guards, controllers and exception filters of a NestJS app', async () => {
  const app = await NestFactory.create(App, { logger: false, forceCloseConnections: true })
  onTestFinished(() => app.close())
  app.use(requestScope(marking))
  app.useGlobalFilters({ catch: (_error, host) => host.switchToHttp().getResponse().send(`caught ${whose()}`) })
  await app.listen(0, '127.0.0.1')
  const url = await app.getUrl()
  const post = async (path) =>
    (await fetch(url + path, { method: 'POST', headers: { 'content-type': 'application/json' }, body: '{}' })).text()
  expect(await Promise.all(['/a', '/b', '/fail'].map(post))).toEqual(['/a /a', '/b /b', 'caught /fail'])
})
