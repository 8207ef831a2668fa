import { requestTransaction as forExpress } from '@request-scope/express'
import { requestTransaction as forFastify } from '@request-scope/fastify'
import { requestTransaction as forKoa } from '@request-scope/koa'
import { createTransactional, pgDriver } from '@request-scope/transaction'
import express from 'express'
import Fastify from 'fastify'
import Koa from 'koa'
import pg from 'pg'
import { expectTypeOf } from 'vitest'

const db = createTransactional(new pg.Pool(), pgDriver)

express().use(forExpress(db, { isolationLevel: 'serializable', when: (req) => req.path !== '/login' }))
new Koa().use(forKoa(db, { when: (ctx) => ctx.path !== '/login' }))
Fastify().addHook('preHandler', forFastify(db, { when: (request) => request.url !== '/login' }))
Fastify({ http2: true }).addHook('preHandler', forFastify(db))
Fastify().post<{ Body: { text: string } }>('/', { preHandler: forFastify(db) }, async (request) => {
  expectTypeOf(request.body.text).toBeString()
})

// @ts-expect-error: no such level
forExpress(db, { isolationLevel: 'strict' })
// @ts-expect-error: it is always the outermost transaction
forKoa(db, { propagation: 'new' })
// @ts-expect-error: it takes the result of createTransactional()
forFastify(new pg.Pool())
