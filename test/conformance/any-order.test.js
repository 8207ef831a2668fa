// Plays random orders of body pieces, disconnect, pipelining, errors, branches and late work on one connection.
import { once } from 'node:events'
import { Readable } from 'node:stream'
import { getScope } from '@request-scope/core'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { marking, owner, whose } from '../support/probe.js'
import { head, start } from '../support/sockets.js'
import { targets } from '../support/targets.js'
import { allEnded, turns } from '../support/waiting.js'

const pause = fc.nat(6)
const request = fc.record({
  pieces: fc.nat(3),
  steps: fc.array(
    fc.record({ action: fc.constantFrom('wait', 'branch', 'loose branch', 'waitUntil', 'defer', 'unawaited'), pause }),
    { maxLength: 4 },
  ),
  ending: fc.constantFrom('text', 'text', 'stream', 'error', 'goes on'),
  pause,
})
const connection = fc.record({
  requests: fc.array(request, { minLength: 1, maxLength: 4 }),
  pauses: fc.array(pause, { minLength: 1, maxLength: 5 }),
  leave: fc.option(fc.record({ how: fc.constantFrom('disconnect', 'reset'), afterWrites: fc.nat(8), pause }), {
    freq: 3,
  }),
})

const cases = targets.flatMap((target) => [0, 60_000].map((lingerMs) => ({ ...target, lingerMs })))

it.for(cases)(
  '$name, lingerMs $lingerMs, keeps the four promises in any order',
  { timeout: 120_000 },
  async (target) => {
    const { lingerMs } = target
    const unawaited = []
    const plans = new Map()
    const faults = []
    const opened = []
    const check = (expected, where) => whose() === expected || faults.push(`${where} of ${expected} saw ${whose()}`)

    function setup(scope) {
      marking.setup(scope)
      const record = { scope, disposed: 0 }
      opened.push(record)
      scope.defer(() => record.disposed++)
    }

    async function handler({ req, res, takeOver }) {
      const path = req.url
      const { steps, ending, pause } = plans.get(path)
      // A response that the client has cut off may emit after the end, but never in another's scope.
      const checkEvent = (event) => () =>
        (getScope().ended && getScope().signal.aborted && getScope().name.endsWith(path)) || check(path, event)
      for (const event of ['finish', 'close']) res.on(event, checkEvent(event))
      if (!req.destroyed)
        await new Promise((resolve) => req.on('data', checkEvent('data')).on('end', resolve).on('close', resolve))

      for (const { action, pause } of steps) {
        const later = (expected) => turns(pause).then(() => check(expected, action))
        const inBranch = (branch) => {
          branch.set(owner, `${path} branch`)
          return later(`${path} branch`)
        }
        if (action === 'wait') await later(path)
        else if (action === 'branch') await getScope().branch('part', inBranch)
        else if (action === 'loose branch') getScope().branch('part', inBranch)
        else if (action === 'waitUntil') getScope().waitUntil(later(path))
        else if (action === 'unawaited') lingerMs && unawaited.push(turns(pause * 5).then(() => check(path, action)))
        else getScope().defer(() => later(path))
      }
      check(path, 'the answer')
      if (ending === 'error') throw new Error('planned')
      if (ending !== 'goes on') return ending === 'stream' ? Readable.from(['one', 'two']) : 'text'
      takeOver()
      res.end('early')
      await turns(pause * 5)
      check(path, 'the work after the answer')
      if (opened.find(({ scope }) => scope === getScope())?.disposed !== 0) faults.push(`${path} was disposed early`)
    }

    const { open, server } = await start(target, { options: { setup, lingerMs }, handler })

    async function play({ requests, pauses, leave }) {
      const writes = requests.flatMap((plan, index) => {
        const path = `/${plans.size}`
        plans.set(path, plan)
        const headers = { 'content-type': 'text/x-unread', 'content-length': plan.pieces }
        if (index === requests.length - 1) headers.connection = 'close'
        return [head(`POST ${path}`, headers), ...'x'.repeat(plan.pieces)]
      })
      const [client, [accepted]] = await Promise.all([open(), once(server, 'connection')])
      const closedAtServer = new Promise((resolve) => accepted.once('close', resolve))
      for (const [index, data] of writes.slice(0, leave?.afterWrites).entries()) {
        client.send(data)
        await turns(pauses[index % pauses.length])
      }
      if (leave) await turns(leave.pause).then(client[leave.how])
      await closedAtServer.then(() => turns()).then(allEnded)

      await Promise.all(unawaited.splice(0))
      const records = opened.splice(0)
      expect(faults.splice(0)).toEqual([])
      expect(records.map(({ scope, disposed }) => [scope.ended, scope.getAll().size, disposed])).toEqual(
        records.map(() => (lingerMs ? [false, 1, 1] : [true, 0, 1])),
      )
      if (!leave) expect(records.map(({ scope }) => scope.signal.aborted)).toEqual(requests.map(() => false))
    }

    const { PROPERTY_SEED = 20261221, PROPERTY_RUNS = 100 } = process.env
    await fc.assert(fc.asyncProperty(connection, play), {
      seed: Number(PROPERTY_SEED),
      numRuns: Number(PROPERTY_RUNS),
      endOnFailure: true,
    })
  },
)
