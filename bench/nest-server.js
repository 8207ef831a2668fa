// A Nest app with an id and a store, from nestjs-cls or from us.
import 'reflect-metadata'
import { randomUUID } from 'node:crypto'
import { Controller, Get, Module } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'

const contenders = {
  async 'nestjs-cls'() {
    const { ClsModule, ClsServiceManager } = await import('nestjs-cls')
    const cls = ClsServiceManager.getClsService()
    return {
      module: ClsModule.forRoot({ middleware: { mount: true, generateId: true, idGenerator: () => randomUUID() } }),
      set: (value) => cls.set('value', value),
      get: (value) => cls.get('value') === value && cls.getId() !== undefined,
    }
  },
  async us() {
    const { getScope, RequestScopeModule } = await import('@request-scope/nestjs')
    return {
      // nestjs-cls sends no header.
      module: RequestScopeModule.forRoot({ responseHeader: false }),
      set: (value) => getScope().set('value', value),
      get: (value) => getScope().get('value') === value && getScope().id !== undefined,
    }
  },
}

export async function buildNestServer(platform, name, createWork) {
  const contender = await contenders[name]()
  const work = createWork(contender)
  class Routes {
    respond() {
      return work()
    }
  }
  Get()(Routes.prototype, 'respond', Object.getOwnPropertyDescriptor(Routes.prototype, 'respond'))
  Controller()(Routes)
  class App {}
  Module({ imports: [contender.module], controllers: [Routes] })(App)

  const { ExpressAdapter, FastifyAdapter } = await import(`@nestjs/platform-${platform}`)
  const app = await (await NestFactory.create(App, new (ExpressAdapter ?? FastifyAdapter)(), { logger: false })).init()
  await app.getHttpAdapter().getInstance().ready?.()
  return app.getHttpServer()
}
