import { EventEmitter, once } from 'node:events'
import { activeScopes, createResource, drain, getScope, purge } from '@request-scope/core'
import { describe, expect, it } from 'vitest'
import { marking, whose } from '../support/probe.js'
import { head, start } from '../support/sockets.js'
import { targets } from '../support/targets.js'
import { aborted, allEnded, gate, turns } from '../support/waiting.js'

function answerNow({ res, takeOver }) {
  takeOver()
  res.end('done')
}

describe.for(targets)('$name', (target) => {
  it('keeps values and resources for a handler that goes on after it has answered', async () => {
    const [proceed, events] = [gate(), []]
    const connection = createResource('connection', {
      create: () => 1,
      dispose: () => events.push(`disposed, interrupted: ${getScope().interrupted}`),
    })
    async function handler(call) {
      getScope().use(connection)
      answerNow(call)
      await proceed
      events.push(whose())
    }
    await (await start(target, { options: { ...marking, graceMs: 0 }, handler })).ask('/a')
    await turns(20).then(proceed.open).then(allEnded)
    expect(events).toEqual(['/a', 'disposed, interrupted: false'])
  })

  it('keeps the values for a loop of writes whose client disconnects', async () => {
    const seen = new Set()
    async function handler({ res, takeOver }) {
      takeOver()
      for (let left = 20; left > 0; left -= getScope().signal.aborted) {
        res.write('piece')
        await turns(1)
        seen.add(whose())
      }
    }
    const client = await (await start(target, { options: marking, handler })).open(head('GET /a'))
    await client.until(/piece/).then(client.disconnect).then(allEnded)
    expect([...seen]).toEqual(['/a'])
  })

  it('keeps the values for code that awaits close, and for the callback of end', async () => {
    const seen = []
    function handler({ res, takeOver }) {
      takeOver()
      once(res, 'close').then(async () => seen.push(await Promise.resolve().then(whose)))
      res.end(() => seen.push(whose()))
    }
    await (await start(target, { options: marking, handler })).ask('/a').then(allEnded)
    expect(seen).toEqual(['/a', '/a'])
  })

  it.for([
    ['graceMs', 5, () => {}],
    ['purge', Infinity, () => purge(0)],
  ])('tells a disposer that %s has interrupted the work', async ([, graceMs, end]) => {
    const [arrived, disposed, stuck] = [gate(), gate(), gate()]
    function handler() {
      getScope().defer(() => disposed.open(getScope().interrupted))
      arrived.open(getScope())
      return stuck
    }
    const client = await (await start(target, { options: { graceMs }, handler })).open(head())
    const { signal } = await arrived
    client.disconnect()
    await aborted(signal).then(end)
    expect(await disposed).toBe(true)
    stuck.open('late')
  })

  it.for([
    ['destroys the response', (res) => res.destroy()],
    ['writes the head alone', (res) => res.writeHead(204)],
    ['finds the response dead and gives up', (res) => res.destroyed],
  ])('ends promptly after a disconnect if the handler %s', async ([, answer]) => {
    const arrived = gate()
    async function handler({ res, takeOver }) {
      takeOver()
      arrived.open()
      await aborted(getScope().signal).then(() => turns())
      answer(res)
    }
    const client = await (await start(target, { options: { graceMs: Infinity }, handler })).open(head())
    await arrived.then(client.disconnect).then(allEnded)
  })

  it('lets a handler that has answered await drain, which still waits for waitUntil', async () => {
    const [work, drained, events] = [gate(), gate(), []]
    async function handler(call) {
      getScope().waitUntil(work.then(() => events.push('work')))
      answerNow(call)
      events.push(await drain(), whose())
      drained.open()
    }
    await (await start(target, { options: marking, handler })).ask('/a')
    await turns(20).then(work.open)
    await drained
    expect(events).toEqual(['work', 0, '/a'])
  })

  it.for([
    [0, 'ended'],
    [60_000, '/a'],
    [Infinity, '/a'],
  ])('with a lingerMs of %d, shows a listener that nobody awaits: %s', async ([lingerMs, expected]) => {
    const [proceed, seen] = [gate(), gate()]
    const bus = new EventEmitter().on('audit', () => proceed.then(() => seen.open(whose())))
    const handler = () => `${bus.emit('audit')}`
    await (await start(target, { options: { ...marking, lingerMs }, handler })).ask('/a').then(allEnded)
    proceed.open()
    expect([await seen, activeScopes()]).toEqual([expected, []])
  })
})
