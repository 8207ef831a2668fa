import { IncomingMessage } from 'node:http'
import { activeScopes, getScope, purge } from '@request-scope/core'
import { describe, expect, it, vi } from 'vitest'
import { marking, paths, whose } from '../support/probe.js'
import { head, start } from '../support/sockets.js'
import { targets } from '../support/targets.js'
import { aborted, allEnded, gate, turns, watchWarnings } from '../support/waiting.js'

const mark = () => marking.setup(getScope())

describe.for(targets)('$name', (target) => {
  it.for([
    ['is async', async () => await turns(3).then(mark)],
    ['returns a promise', () => turns(3).then(mark)],
    // biome-ignore lint/suspicious/noThenProperty: a query builder is a thenable
    ['returns a lazy thenable', () => ({ then: (resolve) => resolve(turns(3).then(mark)) })],
  ])('waits for a setup that %s', async ([, setup]) => {
    const { ask } = await start(target, { options: { setup }, handler: whose, twice: true })
    expect((await Promise.all(paths.map((path) => ask(path)))).map(({ text }) => text)).toEqual(paths)
  })

  it('loses none of a body that arrives during setup', async () => {
    const handler = async ({ req, body }) => JSON.stringify(body ?? JSON.parse(Buffer.concat(await req.toArray())))
    const { ask } = await start(target, { options: { setup: () => turns() }, parser: 'after', handler })
    const options = { method: 'POST', headers: { 'content-type': 'application/json' }, body: '{"a":1}' }
    expect((await ask('/', options)).text).toBe('{"a":1}')
  })

  it('reaches the handler in the same tick as a synchronous setup', async () => {
    let hasTicked
    function setup() {
      hasTicked = false
      queueMicrotask(() => {
        hasTicked = true
      })
    }
    const { ask } = await start(target, { options: { setup }, handler: () => `${hasTicked}` })
    expect((await ask()).text).toBe('false')
  })

  it.for([
    ['resolves', () => {}],
    ['rejects', () => getScope().signal.throwIfAborted()],
  ])('leaves no scope behind a setup that %s after a client disconnect', async ([, finish]) => {
    watchWarnings()
    const [arrived, disposed] = [gate(), gate()]
    async function setup(scope) {
      scope.defer(() => disposed.open(whose()))
      arrived.open()
      await aborted(scope.signal).then(() => turns())
      mark()
      finish()
    }
    const client = await (await start(target, { options: { setup }, handler: whose })).open(head('GET /a'))
    await arrived.then(client.disconnect).then(allEnded)
    expect(await disposed).toBe('/a')
  })

  it.for([
    ['graceMs', { graceMs: 10 }, (client) => client.disconnect()],
    ['purge', {}, () => purge(0)],
  ])('calls no handler after a setup that outlasts its scope, by %s', async ([, options, end]) => {
    watchWarnings()
    const [arrived, proceed, handler] = [gate(), gate(), vi.fn()]
    const setup = () => arrived.open() ?? proceed
    const client = await (await start(target, { options: { ...options, setup }, handler })).open(head())
    await arrived.then(() => end(client)).then(allEnded)
    proceed.open()
    await turns()
    expect(handler).not.toHaveBeenCalled()
    expect(activeScopes()).toEqual([])
  })

  it('goes on, with the signal aborted, after a setup that the deadline overtakes', async () => {
    const options = { timeoutMs: 5, setup: ({ signal }) => aborted(signal) }
    const { ask } = await start(target, { options, handler: () => getScope().signal.reason.name })
    expect((await ask()).text).toBe('TimeoutError')
    await allEnded()
  })

  it.runIf('signal' in IncomingMessage.prototype)('runs a listener of Node’s req.signal in the scope', async () => {
    const [arrived, heard] = [gate(), gate()]
    function handler({ req }) {
      req.signal.addEventListener('abort', () => heard.open(whose()))
      arrived.open()
      return heard
    }
    const client = await (await start(target, { options: marking, handler })).open(head('GET /a'))
    await arrived.then(client.disconnect)
    expect(await heard).toBe('/a')
  })
})
