// A scope for each message of a connection, with the connection's user.
import { createServer } from 'node:http'
import { createRequire } from 'node:module'
import { getScope, runInScope } from '@request-scope/core'
import { Server } from 'socket.io'
import { io as connect } from 'socket.io-client'
import { expect, it, onTestFinished } from 'vitest'
import { WebSocket, WebSocketServer } from 'ws'
import { owner, paths, whose } from '../support/probe.js'
import { loadRecipe } from '../support/samples.js'
import { listen } from '../support/sockets.js'
import { allEnded, turns } from '../support/waiting.js'

const require = createRequire(import.meta.url)
const { buildSchema, execute, subscribe } = require('graphql')
const { createClient } = require('graphql-ws')
const { useServer } = require('graphql-ws/use/ws')

const imports = { runInScope, createKey: () => owner }
const describeScope = () => turns().then(() => [whose(), getScope().id].join(' '))

function expectOwnScopes(answers) {
  const parts = answers.flat().map((text) => text.split(' '))
  expect(parts.map(([user]) => user)).toEqual(paths.flatMap((user) => [user, user]))
  expect(new Set(parts.map(([, id]) => id)).size).toBe(2 * paths.length)
}

it.for(['polling', 'websocket'])('socket.io over %s', async (transport) => {
  const server = createServer()
  const { onMessage } = loadRecipe('socket-io.ts', imports)
  new Server(server).on('connection', (socket) => {
    socket.data.user = socket.handshake.auth.user
    onMessage(socket, 'who', async (reply) => reply(await describeScope()))
  })
  const { url } = await listen(server)
  function askTwice(user) {
    const socket = connect(url, { auth: { user }, transports: [transport], forceNew: true })
    onTestFinished(() => socket.close())
    return Promise.all([socket.emitWithAck('who'), socket.emitWithAck('who')])
  }
  expectOwnScopes(await Promise.all(paths.map(askTwice)))
})

it('graphql-ws, for queries and subscriptions', async () => {
  const server = createServer()
  const { inScope } = loadRecipe('graphql-ws.ts', imports)
  const schema = buildSchema('type Query { who: String } type Subscription { ticks(count: Int): String }')
  async function* ticks({ count }) {
    for (let tick = 0; tick < count; tick++) yield { ticks: await describeScope() }
  }
  const roots = { query: { who: describeScope }, subscription: { ticks } }
  const context = ({ connectionParams }) => connectionParams
  useServer(
    { schema, roots, context, execute: inScope(execute), subscribe: inScope(subscribe) },
    new WebSocketServer({ server }),
  )
  const { url } = await listen(server)

  async function askTwice(user, index) {
    const client = createClient({
      url: url.replace('http', 'ws'),
      webSocketImpl: WebSocket,
      connectionParams: { user },
      lazy: false,
    })
    onTestFinished(() => client.dispose())
    async function last(query, wanted) {
      const seen = []
      for await (const { data } of client.iterate({ query })) if (seen.push(Object.values(data)[0]) === wanted) break
      return seen.at(-1)
    }
    // Half of the subscriptions run out, and the client disconnects the others.
    return Promise.all([last('{ who }'), last(`subscription { ticks(count: ${index % 2 ? 2 : 1e6}) }`, 3)])
  }
  expectOwnScopes(await Promise.all(paths.map(askTwice)))
  await allEnded()
})
