import { createServer } from 'node:http'
import { createRequire } from 'node:module'
import { createResource, getScope, withRequestScope } from '@request-scope/core'
import { requestScope as forExpress } from '@request-scope/express'
import { requestScope as forFastify } from '@request-scope/fastify'
import { initTRPC } from '@trpc/server'
import { createExpressMiddleware } from '@trpc/server/adapters/express'
import DataLoader from 'dataloader'
import express from 'express'
import Fastify from 'fastify'
import { describe, expect, it } from 'vitest'
import { owner, paths, whose } from '../support/probe.js'
import { head, listen } from '../support/sockets.js'
import { aborted, allEnded, gate, turns } from '../support/waiting.js'

// All must load the same build of graphql.
const require = createRequire(import.meta.url)
const { ApolloServer } = require('@apollo/server')
const { expressMiddleware } = require('@as-integrations/express5')
const { createSchema, createYoga } = require('graphql-yoga')
const mercurius = require('mercurius')

const options = { graceMs: Infinity, setup: (scope, { headers }) => scope.set(owner, headers['x-user']) }
const users = createResource('users', {
  create: () => new DataLoader((ids) => turns().then(() => ids.map(() => `${whose()} in a batch of ${ids.length}`))),
})
const typeDefs = 'type Query { user(id: Int): String, slow: String }'
let onSlow
const resolvers = { Query: { user: (_parent, { id }) => getScope().use(users).load(id), slow: () => onSlow() } }
const yoga = () => createYoga({ schema: createSchema({ typeDefs, resolvers }), logging: false })

const servers = {
  async Apollo() {
    const apollo = new ApolloServer({ typeDefs, resolvers, stopOnTerminationSignals: false })
    await apollo.start()
    return createServer(express().use(forExpress(options), express.json(), expressMiddleware(apollo)))
  },
  async Mercurius() {
    const app = Fastify().register(forFastify, options).register(mercurius, { schema: typeDefs, resolvers })
    return (await app.ready()).server
  },
  Yoga: () => createServer(withRequestScope(yoga(), options)),
  'Yoga in Express': () => createServer(express().use(forExpress(options), yoga())),
}

describe.for(Object.keys(servers))('%s', (name) => {
  const headersFor = (user) => ({ 'content-type': 'application/json', 'x-user': user })

  it('batches each request’s loads by themselves, in its scope', async () => {
    const { ask } = await listen(await servers[name]())
    const body = JSON.stringify({ query: '{ a: user(id: 1) b: user(id: 2) }' })
    const answers = await Promise.all(
      paths.map((user) => ask('/graphql', { method: 'POST', headers: headersFor(user), body })),
    )
    expect(answers.map(({ text }) => JSON.parse(text).data.b)).toEqual(paths.map((user) => `${user} in a batch of 2`))
  })

  it('keeps the values for a resolver whose client has left, and then ends', async () => {
    const [arrived, seen] = [gate(), gate()]
    onSlow = async () => {
      arrived.open()
      await aborted(getScope().signal).then(() => turns(20))
      seen.open(whose())
    }
    const body = JSON.stringify({ query: '{ slow }' })
    const { open } = await listen(await servers[name]())
    const client = await open(head('POST /graphql', { ...headersFor('ada'), 'content-length': body.length }), body)
    await arrived.then(client.disconnect)
    expect(await seen).toBe('ada')
    await allEnded()
  })
})

it('tRPC gives each call of a batch its own branch', async () => {
  const t = initTRPC.create()
  const procedure = t.procedure.use(({ path, next }) => getScope().branch(path, () => next()))
  const answer = procedure.query(() => turns().then(() => `${whose()} ${getScope().name}`))
  const router = t.router({ a: answer, b: answer })
  const { ask } = await listen(createServer(express().use(forExpress(options), createExpressMiddleware({ router }))))
  const answers = await Promise.all(paths.map((user) => ask('/a,b?batch=1', { headers: { 'x-user': user } })))
  expect(answers.map(({ text }) => JSON.parse(text).map(({ result }) => result.data))).toEqual(
    paths.map((user) => [`${user} a`, `${user} b`]),
  )
})
