// The recipes in examples/recipes that count the commands of other clients.
import { once } from 'node:events'
import { getScope, runInScope, tryGetScope } from '@request-scope/core'
import { Redis } from 'ioredis'
import { MongoClient } from 'mongodb'
import { expect, it, onTestFinished } from 'vitest'
import { startMongodb } from '../support/mongodb.js'
import { startRedis } from '../support/redis.js'
import { loadRecipe } from '../support/samples.js'
import { start } from '../support/sockets.js'
import { targets } from '../support/targets.js'
import { allEnded, gate } from '../support/waiting.js'

const ignore = () => {}
const numbers = Array.from({ length: 100 }, (_, number) => number)
const readsOf = (number) => 1 + (number % 7)

/** Runs `work(number)` in 100 requests, all of which have arrived before any begins. Resolves with their summaries. */
async function overlap(work) {
  const [summaries, allArrived] = [[], gate()]
  let arrived = 0
  const { ask } = await start(targets[0], {
    options: { generateId: ({ url }) => url.slice(1), onEnd: (summary) => (summaries[summary.requestId] = summary) },
    async handler() {
      if (++arrived === numbers.length) allArrived.open()
      await allArrived
      await work(Number(getScope().id))
      return 'done'
    },
  })
  const responses = await Promise.all(numbers.map((number) => ask(`/${number}`)))
  expect(responses.map(({ text }) => text)).toEqual(numbers.map(() => 'done'))
  await allEnded()
  return summaries
}

function expectCounts(summaries, kind, readName, otherCalls) {
  expect(summaries).toMatchObject(
    numbers.map((number) => ({
      calls: { [kind]: { count: readsOf(number) + otherCalls, failed: 1 } },
      repeated: readsOf(number) < 5 ? [] : [{ kind, name: readName, count: readsOf(number) }],
      pending: [],
    })),
  )
  expect(JSON.stringify(summaries)).not.toContain('SECRET')
}

it.for(['connected', 'reconnecting'])('counts the ioredis commands of 100 requests while it is %s', async (state) => {
  const redis = new Redis(await startRedis())
  onTestFinished(() => redis.disconnect())
  loadRecipe('ioredis.ts', { tryGetScope }).countCommands(redis)
  await once(redis, 'ready')

  const summaries = await overlap(async (number) => {
    if (state === 'reconnecting' && number === 0) redis.disconnect(true)
    const key = `SECRET${number}`
    await redis.set(key, 'text')
    for (let count = 0; count < readsOf(number); count++) expect(await redis.get(key)).toBe('text')
    await expect(redis.incr(key)).rejects.toThrow('not an integer')
    await redis.pipeline().exists(key).ttl(key).exec()
    await redis.multi().del(key).exec()
    await new Promise((resolve) => redis.ping(resolve))
  })
  expectCounts(summaries, 'redis', 'get', 8)

  await runInScope((scope) => {
    redis.blpop('empty', 0).catch(ignore)
    expect(scope.summary().pending).toMatchObject([{ kind: 'redis', name: 'blpop' }])
  })
})

it('leaves the rejection of an ioredis command that nobody awaits unhandled, as it is without the recipe', async () => {
  const redis = new Redis(await startRedis())
  onTestFinished(() => redis.disconnect())
  loadRecipe('ioredis.ts', { tryGetScope }).countCommands(redis)
  await redis.set('key', 'text')

  const unhandled = once(process, 'unhandledRejection', { signal: AbortSignal.timeout(10_000) })
  await runInScope(async (scope) => {
    redis.incr('key')
    const [error] = await unhandled
    expect(error.message).toContain('not an integer')
    expect(scope.summary().calls.redis).toMatchObject({ count: 1, failed: 1 })
  })
})

it.skipIf(!process.env.MONGOD)('counts the MongoDB commands of 100 requests on a pool of three', async () => {
  const mongo = new MongoClient(await startMongodb(process.env.MONGOD), { monitorCommands: true, maxPoolSize: 3 })
  onTestFinished(() => mongo.close())
  loadRecipe('mongodb.ts', { tryGetScope }).countCommands(mongo)
  const orders = mongo.db('shop').collection('orders')

  const summaries = await overlap(async (number) => {
    const filter = { owner: `SECRET${number}` }
    await orders.insertMany([{ ...filter }, { ...filter }, { ...filter }])
    for (let count = 0; count < readsOf(number); count++) expect(await orders.findOne(filter)).toMatchObject(filter)
    await expect(orders.aggregate([{ $unknown: 1 }]).toArray()).rejects.toThrow('$unknown')
    // The command, and one getMore.
    expect(await orders.aggregate([{ $match: filter }], { batchSize: 2 }).toArray()).toHaveLength(3)
  })
  expectCounts(summaries, 'mongodb', 'find orders', 4)
})
