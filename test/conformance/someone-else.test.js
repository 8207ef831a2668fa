import { AsyncLocalStorage } from 'node:async_hooks'
import { createServer } from 'node:http'
import { Script } from 'node:vm'
import { activeScopes, bindCallbacks, getScope, runInScope, scopeOf } from '@request-scope/core'
import { describe, expect, it } from 'vitest'
import { marking, sharedPool, whose } from '../support/probe.js'
import { head, start } from '../support/sockets.js'
import { targets } from '../support/targets.js'
import { aborted, allEnded, gate, turns } from '../support/waiting.js'

/** A place is warned of once in a process, so each test compiles its own copy of the line that answers. */
function answerFrom(file) {
  return new Script('(res, text) => {\n  res.end(text)\n}', { filename: file }).runInThisContext()
}

describe.for(targets)('$name', (target) => {
  async function askThrough(add, answer) {
    function handler({ req, res, takeOver }) {
      takeOver()
      add(() => answer(res, whose(), req))
    }
    const { ask } = await start(target, { options: marking, handler })
    return (await Promise.all(['/a', '/b', '/c'].map((path) => ask(path)))).map(({ text }) => text)
  }

  it('warns once, with the place, of answers from another request’s scope', async () => {
    const pool = sharedPool(3)
    expect(new Set(await askThrough(pool, answerFrom(`/app/${target.name}.js`))).size).toBe(1)
    const message = expect.stringMatching(`/app/${target.name}.js:2:7.*bindCallbacks`)
    expect(pool.warnings).toMatchObject([{ code: 'WARN_FOREIGN_SCOPE', message }])
  })

  it('gives each callback its own scope with bindCallbacks', async () => {
    const pool = sharedPool(3)
    const { add } = bindCallbacks({ add: pool }, ['add'])
    expect(await askThrough(add, answerFrom(`/app/bound ${target.name}.js`))).toEqual(['/a', '/b', '/c'])
    expect(pool.warnings).toEqual([])
  })

  it.for([
    ['that is marked as meant', (answer) => (res, text, req) => scopeOf(req).run(answer, res, text)],
    ['from a job', (answer) => (res, text) => runInScope(() => answer(res, text))],
  ])('does not warn of an answer %s', async ([name, wrap]) => {
    const pool = sharedPool(3)
    await askThrough(pool, wrap(answerFrom(`/app/${name} ${target.name}.js`)))
    expect(pool.warnings).toEqual([])
  })

  it('runs each request’s disposers in its own tracing context, also when requests end in one turn', async () => {
    const tracer = new AsyncLocalStorage()
    const paths = ['/a', '/b', '/c']
    const [seen, everyone] = [[], gate()]
    const { ask } = await start(target, {
      serve: (listener) => createServer((req, res) => tracer.run(req.url, listener, req, res)),
      async handler({ req: { url } }) {
        getScope().defer(() => seen.push(`${url} ${tracer.getStore()}`))
        if (activeScopes().length === paths.length) everyone.open()
        await everyone
        return 'ok'
      },
    })
    await Promise.all(paths.map((path) => ask(path)))
    await allEnded()
    expect(seen.sort()).toEqual(['/a /a', '/b /b', '/c /c'])
  })

  it('runs each request’s close listener on a shared socket in its own scope, and can still remove one', async () => {
    const [seen, arrived] = [[], []]
    async function handler({ req: { socket, url } }) {
      const [note, removed] = [() => seen.push(`${url} ${whose()}`), () => seen.push('removed')]
      socket.on('close', removed).once('close', removed).off('close', removed).off('close', removed)
      arrived.push(socket[url === '/a' ? 'on' : 'once']('close', note).listeners('close').includes(note))
      return aborted(getScope().signal).then(() => 'late')
    }
    const client = await (await start(target, { options: marking, handler })).open(head('GET /a'), head('GET /b'))
    await expect.poll(() => arrived, { interval: 2 }).toEqual([true, true])
    client.disconnect()
    await allEnded()
    expect(seen).toEqual(['/a /a', '/b /b'])
  })

  it('runs the write callback of a pipelined response in its own scope', async () => {
    const [written, seen] = [gate(), gate()]
    async function handler({ req, res, takeOver }) {
      if (req.url === '/slow') return written.then(() => turns()).then(() => 'slow')
      takeOver()
      res.write('piece', () => {
        seen.open(whose())
        return res.end()
      })
      written.open()
    }
    await (await start(target, { options: marking, handler })).open(head('GET /slow'), head('GET /fast'))
    expect(await seen).toBe('/fast')
  })
})
