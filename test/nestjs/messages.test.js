// The guards, interceptors and pipes of a message handler, over real TCP.
import { Controller, UseGuards, UseInterceptors } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import {
  ClientProxyFactory,
  Ctx,
  EventPattern,
  MessagePattern,
  Payload,
  ServerTCP,
  Transport,
} from '@nestjs/microservices'
import { getScope, RequestScopeModule, runInScope, tryGetScope, WithScope } from '@request-scope/nestjs'
import { firstValueFrom, lastValueFrom, map, of, retry, timeout } from 'rxjs'
import { describe, expect, it, onTestFinished } from 'vitest'
import { freePort } from '../support/free-port.js'
import { createModule, decorate, platforms } from '../support/nest.js'
import { loadRecipe } from '../support/samples.js'
import { allEnded, gate, turns } from '../support/waiting.js'

const ids = ['a', 'b', 'c']
const guard = {
  async canActivate(context) {
    await turns(2)
    const data = context.switchToRpc().getData()
    tryGetScope()?.set('user', `user-${data.id}`)
    return data.id !== 'refused'
  },
}
const interceptor = {
  intercept: (_context, next) => next.handle().pipe(map((text) => `${text} ${getScope().get('user')}`)),
}
const describeScope = () => turns(2).then(() => `${getScope().id} ${getScope().get('user')}`)

const standalone = (root, transport) =>
  NestFactory.createMicroservice(root, { ...transport, logger: false }).then(async (app) => {
    await app.listen()
    return app
  })

async function hybrid(root, transport) {
  const app = await NestFactory.create(root, platforms[0].createAdapter(), { logger: false })
  app.connectMicroservice(transport)
  await app.startAllMicroservices()
  return app.init()
}

async function serve(decorators, { method = describeScope, parameters = [], create = standalone } = {}) {
  class Messages {
    prefix = 'own'
    handle(...args) {
      return method.apply(this, args)
    }
  }
  for (const [index, decorator] of parameters.entries()) decorator(Messages.prototype, 'handle', index)
  decorate(Messages, [Controller()], { handle: [...decorators, UseGuards(guard)] })
  const transport = { transport: Transport.TCP, options: { host: '127.0.0.1', port: await freePort() } }
  const app = await create(
    createModule({ imports: [RequestScopeModule.forRoot()], controllers: [Messages] }),
    transport,
  )
  const client = ClientProxyFactory.create(transport)
  onTestFinished(() => Promise.all([client.close(), app.close()]))
  return { client, ask: (id) => firstValueFrom(client.send('ask', { id })) }
}

describe.for([standalone, hybrid])('in %o', (create) => {
  it('shares one scope between the guard, the interceptor and the handler', async () => {
    const ended = []
    const withScope = WithScope(({ id }) => ({
      id,
      onEnd: ({ name, outcome }) => ended.push(`${id} ${name} ${outcome}`),
    }))
    const { ask } = await serve([MessagePattern('ask'), withScope, UseInterceptors(interceptor)], { create })
    expect(await Promise.all(ids.map(ask))).toEqual(ids.map((id) => `${id} user-${id} user-${id}`))
    await expect(ask('refused')).rejects.toMatchObject({ message: 'Forbidden resource' })
    await allEnded()
    expect(ended.toSorted()).toEqual([
      ...ids.map((id) => `${id} Messages.handle completed`),
      'refused Messages.handle failed',
    ])
  })

  it('does so for an event', async () => {
    const seen = gate()
    const method = () => describeScope().then(seen.open)
    const { client } = await serve([WithScope(({ id }) => ({ id })), EventPattern('told')], { method, create })
    client.emit('told', { id: 'a' })
    expect(await seen).toBe('a user-a')
    await allEnded()
  })
})

it("gives the function of the options the method's own arguments", async () => {
  const withScope = WithScope((context, id) => ({ id: `${context.getPattern()}-${id}` }))
  const { ask } = await serve([MessagePattern('ask'), withScope], { parameters: [Ctx(), Payload('id')] })
  expect(await ask('a')).toBe('ask-a user-a')
})

it.for([
  ['shares the scope if a pipe leaves the options as they were', (data) => ({ ...data }), 'a user-a'],
  ['gives the handler a scope of its own if a pipe changes the options', () => ({ id: 'piped' }), 'piped undefined'],
])('%s', async ([, transform, expected]) => {
  const { ask } = await serve([MessagePattern('ask'), WithScope(({ id }) => ({ id }))], {
    parameters: [Payload({ transform })],
  })
  expect(await ask('a')).toBe(expected)
})

it('gives the handler a scope of its own if the options need the instance', async () => {
  const withScope = WithScope(function () {
    return { id: this.prefix }
  })
  expect(await (await serve([MessagePattern('ask'), withScope])).ask('a')).toBe('own undefined')
})

it('shares the scope with a retry, and not with a call that the handler makes to itself', async () => {
  let attempts = 0
  async function method(data) {
    if (data === 'inner') return getScope().get('user') ?? 'nobody'
    if (++attempts === 1) throw new Error('again')
    return `${getScope().get('user')} ${await this.handle('inner')}`
  }
  const retrying = UseInterceptors({ intercept: (_context, next) => next.handle().pipe(retry(1)) })
  expect(await (await serve([MessagePattern('ask'), WithScope(), retrying], { method })).ask('a')).toBe('user-a nobody')
})

it('keeps the values for a handler that an interceptor has given up on', async () => {
  const [proceed, seen] = [gate(), gate()]
  const method = () => proceed.then(describeScope).then(seen.open)
  const impatient = UseInterceptors({
    intercept: (_context, next) => next.handle().pipe(timeout({ first: 5, with: () => of('late') })),
  })
  const { ask } = await serve([MessagePattern('ask'), WithScope(({ id }) => ({ id })), impatient], { method })
  expect(await ask('a')).toBe('late')
  proceed.open()
  expect(await seen).toBe('a user-a')
  await allEnded()
})

it('gives a handler without the decorator no scope', async () => {
  const { ask } = await serve([MessagePattern('ask')], { method: () => tryGetScope() === undefined })
  expect(await ask('a')).toBe(true)
})

it('shares a scope by the recipe for Nest 10 and 11', async () => {
  const { ScopedServer } = loadRecipe('nest-transport.ts', { ServerTCP, runInScope, lastValueFrom })
  const create = (root, { options }) => standalone(root, { strategy: new ScopedServer(options) })
  const method = () => turns(2).then(() => `${getScope().name} ${getScope().get('user')}`)
  const { ask } = await serve([MessagePattern('ask'), UseInterceptors(interceptor)], { method, create })
  expect(await Promise.all(ids.map(ask))).toEqual(ids.map((id) => `ask user-${id} user-${id}`))
})
