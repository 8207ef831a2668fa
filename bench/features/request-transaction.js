// A POST to Express whose handler writes a row: under requestTransaction(), or between a BEGIN and a COMMIT of its own.
// Both mount requestScope(), which changes the speed of Express itself on Node 20.
import { createServer } from 'node:http'
import * as adapter from '@request-scope/express'
import express from 'express'
import { createPool, ours, transactByHand } from '../database-tasks.js'
import { connectInMemory } from '../memory-socket.js'

const UNITS = 10
const REQUEST = Buffer.from('POST / HTTP/1.1\r\nhost: bench\r\ncontent-length: 0\r\n\r\n')

async function write(client) {
  const { rowCount } = await client.query('update counters set n = n + 1 where id = $1', [1])
  if (rowCount !== 1) throw new Error('The row was not written.')
}

export default async function buildTask({ isOurs, url }) {
  const pool = await createPool(url)
  const app = express().use(adapter.requestScope())
  if (isOurs) app.use(adapter.requestTransaction((await ours(pool, 'pgDriver')).db))
  app.post('/', async (_req, res) => {
    await (isOurs ? write(pool) : transactByHand(pool, write))
    res.send('ok')
  })

  let onAnswer
  const socket = connectInMemory(createServer({ keepAliveTimeout: 0 }, app), () => onAnswer())
  // Each request is sent from an immediate of this chain, so that it does not start in the context of the one before.
  const send = () =>
    new Promise((resolve) => {
      onAnswer = resolve
      setImmediate(() => socket.push(REQUEST))
    })
  return async () => {
    for (let count = 0; count < UNITS; count++) await send()
    return UNITS
  }
}
