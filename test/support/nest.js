import 'reflect-metadata'
import { Inject, Module } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import { ExpressAdapter } from '@nestjs/platform-express'
import { FastifyAdapter } from '@nestjs/platform-fastify'
import { Test } from '@nestjs/testing'
import { transform } from 'sucrase'
import { onTestFinished } from 'vitest'
import { readSamples } from './samples.js'
import { clientOf } from './sockets.js'

export const platforms = [
  { name: 'Express', createAdapter: () => new ExpressAdapter() },
  { name: 'Fastify', createAdapter: () => new FastifyAdapter() },
]

/** Plain JavaScript has no decorator syntax. Each list is in the order in which it would be written above its target. */
export function decorate(Class, own = [], methods = {}, injected = []) {
  for (const [name, decorators] of Object.entries(methods)) {
    const descriptor = Object.getOwnPropertyDescriptor(Class.prototype, name)
    Object.defineProperty(Class.prototype, name, Reflect.decorate(decorators, Class.prototype, name, descriptor))
  }
  for (const [index, token] of injected.entries()) Inject(token)(Class, undefined, index)
  return own.length > 0 ? Reflect.decorate(own, Class) : Class
}

export const createModule = (metadata, Class = class App {}) => decorate(Class, [Module(metadata)])

/** Starts an app until the test is over. `prepare` does what a `main.ts` would. */
export async function startApp(platform, root, { isTest = false, prepare, appOptions, host = '127.0.0.1' } = {}) {
  const options = { logger: false, abortOnError: false, ...appOptions }
  const app = isTest
    ? (await Test.createTestingModule({ imports: [root] }).compile()).createNestApplication(
        platform.createAdapter(),
        options,
      )
    : await NestFactory.create(root, platform.createAdapter(), options)
  onTestFinished(() => app.close())
  await prepare?.(app)
  await app.listen(0, host)
  return { app, ...clientOf(app.getHttpServer().address().port) }
}

/** Runs the sample of docs/nestjs.md that has `text` in it, and resolves with its variable or class `name`. */
export function runNestSample(text, names, name) {
  const { code } = readSamples('docs/nestjs.md').find((sample) => sample.code.includes(text))
  const body = transform(code.replace(/^import .*\n|^export /gm, ''), { transforms: ['typescript'] }).code
  return new Function(...Object.keys(names), `return (async () => { ${body}; return ${name} })()`)(
    ...Object.values(names),
  )
}
