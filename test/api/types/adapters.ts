import { createServer } from 'node:http'
import * as http2 from 'node:http2'
import { withRequestScope } from '@request-scope/core'
import { requestScope as forExpress, getScope } from '@request-scope/express'
import { requestScope as forFastify, genReqId } from '@request-scope/fastify'
import { requestScope as forKoa } from '@request-scope/koa'
import express from 'express'
import Fastify from 'fastify'
import Koa from 'koa'
import { expectTypeOf } from 'vitest'

declare module '@request-scope/express' {
  interface ScopeValues {
    attempts: number
  }
}
expectTypeOf(getScope().require('attempts')).toBeNumber()

express().use(forExpress({ generateId: (req) => req.get('x-id') ?? 'none' }))
new Koa().use(forKoa({ trustHeader: (ctx) => ctx.ip === '::1' }))
Fastify({ genReqId: genReqId() }).register(forFastify, { generateId: (request) => request.id })
Fastify({ http2: true }).register(forFastify)
createServer(withRequestScope((req, res) => res.end(req.url)))
http2.createServer(
  withRequestScope((req: http2.Http2ServerRequest, res: http2.Http2ServerResponse) => res.end(req.authority)),
)

// @ts-expect-error: an id is a string
forExpress({ generateId: () => 7 })
// @ts-expect-error: no such option
forKoa({ trustHeaders: true })
// @ts-expect-error: graceMs is a number
Fastify().register(forFastify, { graceMs: '5s' })
// @ts-expect-error: it must be called
express().use(forExpress)
// @ts-expect-error: it must be called
new Koa().use(forKoa)

forExpress({ setup: async (scope, req) => scope.set('path', req.path), onEnd: (_summary, error) => error })
