import asyncHooks from 'node:async_hooks'
import { once } from 'node:events'
import { connect, createServer } from 'node:http2'
import { syncBuiltinESMExports } from 'node:module'
import { getScope, runInScope } from '@request-scope/core'
import { startProfiler } from '@request-scope/profiler'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { profile } from '../support/profiling.js'
import { start } from '../support/sockets.js'
import { targets } from '../support/targets.js'
import { allEnded, failure, turns, watchWarnings } from '../support/waiting.js'

it.for([
  ['sampleRate', 1.5],
  ['sampleRate', Number.NaN],
  ['serverTiming', 'yes'],
  ['onProfile', {}],
  ['maxGroups', -1],
  ['maxBranches', Infinity],
  ['samplerate', 1],
])('refuses %s: %s', ([name, value]) => {
  expect(() => startProfiler({ [name]: value })).toThrow(failure('ERR_INVALID_OPTION', `'${name}'`))
})

it.for([
  [0, 0],
  [0.25, 25],
  [1, 100],
])('samples whole trees at the rate %d', ([sampleRate, expected]) => {
  let draws = 0
  const spy = vi.spyOn(Math, 'random').mockImplementation(() => (draws++ % 100) / 100)
  onTestFinished(() => spy.mockRestore())
  const { profiles } = profile({ sampleRate })
  for (let count = 0; count < 100; count++) runInScope((scope) => scope.branch('part', () => {}))
  expect(profiles.map(({ branches }) => branches.length)).toEqual(Array(expected).fill(1))
})

it('has its hook on only while a sampled scope is live or a capture runs', () => {
  const { createHook } = asyncHooks
  const enabled = new Set()
  const spy = vi.spyOn(asyncHooks, 'createHook').mockImplementation((callbacks) => {
    const hook = createHook(callbacks)
    return { enable: () => enabled.add(hook.enable()), disable: () => enabled.delete(hook.disable()) }
  })
  syncBuiltinESMExports()
  onTestFinished(() => {
    spy.mockRestore()
    syncBuiltinESMExports()
  })
  const count = () => enabled.size

  const { profiler: never } = profile({ sampleRate: 0 })
  expect([count(), runInScope(count)]).toEqual([0, 0])
  never.capture()
  expect(count()).toBe(1)
  never.stop()
  expect(count()).toBe(0)
  const { profiler } = profile()
  expect([
    count(),
    runInScope(count),
    count(),
    runInScope(() => {
      profiler.stop()
      return count()
    }),
  ]).toEqual([0, 1, 0, 0])
})

it('measures only the scopes that open and end while it runs, and keeps its report', async () => {
  const earlier = runInScope((scope) => turns().then(() => scope.branch('part', () => {})))
  const { profiler, profiles } = profile()
  await earlier
  runInScope(() => {}, { name: 'measured' })
  runInScope(profiler.stop)
  runInScope(() => {})
  expect([profiles.length, profiler.report().groups]).toMatchObject([1, [{ name: 'measured' }]])
})

it.for([
  ['throws', () => JSON.parse('{')],
  ['rejects', async () => JSON.parse('{')],
])('breaks no request when onProfile %s', async ([, onProfile]) => {
  const warnings = watchWarnings()
  profile({ onProfile })
  const { ask } = await start(targets[0], { handler: () => 'ok' })
  expect([(await ask()).text, (await ask()).text]).toEqual(['ok', 'ok'])
  await allEnded().then(turns)
  expect(warnings.map(({ cause }) => cause.name)).toEqual(['SyntaxError', 'SyntaxError'])
})

const ENTRY = /^[\w.-]+;dur=\d+(\.\d+)?(;desc="[ !#-[\]-~]*")?$/

describe.for(targets)('Server-Timing on $name', (target) => {
  it('is valid for any branch name, and keeps the app’s entries', async () => {
    profile({ serverTiming: true })
    const names = ['load user', 'a"b\\c,d;e', 'line\r\nx-forged: 1', 'på 日本 \ud800', 'x'.repeat(20_000)]
    const { ask } = await start(target, {
      twice: true,
      handler({ res }) {
        res.setHeader('server-timing', ['db;dur=5', 'cache;dur=1'])
        for (const name of names) getScope().branch(name, () => {})
        return 'ok'
      },
    })
    const entries = (await ask()).headers['server-timing'].split(', ')
    expect(entries.filter((entry) => !ENTRY.test(entry))).toEqual([])
    expect(entries.map((entry) => entry.split(/[;.]/)[0])).toEqual([
      'db',
      'cache',
      'busy',
      'wall',
      ...names.map(() => 'busy'),
    ])
    expect(entries).toContainEqual(expect.stringMatching(/^busy.load_user;.*desc="load user"$/))
  })

  it('keeps entries that are given to writeHead, and is off by default', async () => {
    const handler = ({ res, takeOver }) => {
      takeOver()
      res.writeHead(200, { 'Server-Timing': 'db;dur=5' }).end()
    }
    const { ask } = await start(target, { handler })
    profile()
    expect((await ask()).headers['server-timing']).toBe('db;dur=5')
    profile({ serverTiming: true })
    expect((await ask()).headers['server-timing']).toMatch(/^db;dur=5, busy;dur=[\d.]+, wall;dur=[\d.]+$/)
  })
})

it('sends Server-Timing over HTTP/2', async () => {
  profile({ serverTiming: true })
  const session = connect((await start(targets[0], { serve: createServer, handler: () => 'ok' })).url)
  onTestFinished(() => session.destroy())
  const [headers] = await once(session.request().resume(), 'response')
  expect(headers['server-timing']).toMatch(/^busy;dur=/)
})
