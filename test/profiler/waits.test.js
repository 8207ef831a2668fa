import { getScope, runInScope } from '@request-scope/core'
import { expect, it } from 'vitest'
import { profile } from '../support/profiling.js'
import { start } from '../support/sockets.js'
import { targetsOf } from '../support/targets.js'
import { allEnded } from '../support/waiting.js'

const HOSTILE = 'select "<script>", \'é\';\r\n'

function query(count, name = HOSTILE) {
  for (let index = 0; index < count; index++) getScope().measure('db', name, () => {})
}

it('shows each route’s calls and repeated statements, as text', async () => {
  const { profiler } = profile({ serverTiming: true })
  const { ask } = await start(targetsOf('express').at(-1), {
    handler({ req }) {
      query(Number(req.url.slice(1)))
      getScope().measure('<b>', 'chat', () => {})
      return 'ok'
    },
  })
  const [, { headers }] = await Promise.all(['/2', '/6', '/7'].map((path) => ask(path)))
  await allEnded()
  expect(profiler.report().groups).toMatchObject([
    {
      name: 'GET /:name',
      calls: { db: { count: 15, failed: 0 }, '<b>': { count: 3 } },
      repeated: [{ kind: 'db', name: HOSTILE, count: 13, scopes: 2 }],
    },
  ])
  const entries = headers['server-timing']
    .replace(/dur=[\d.]+/g, 'dur')
    .split(', ')
    .slice(2)
  expect(entries.sort()).toEqual([
    'calls._b_;dur;desc="1 x <b>"',
    'calls.db;dur;desc="6 x db"',
    'repeated.db;dur;desc="6 x select %22<script>%22%2C \'%C3%A9\'%3B%0D%0A"',
  ])
  const page = profiler.toHtml()
  expect(page).toContain('&#60;script&#62;')
  expect(page).not.toMatch(/<script|<b>/)
})

it('counts an open scope once, and keeps a bounded number of statements', () => {
  const { profiler } = profile()
  for (let index = 0; index < 100; index++) runInScope(() => query(5, `statement ${index}`))
  const [{ calls, repeated }] = runInScope(() => {
    query(5, 'statement 0')
    profiler.report()
    return profiler.report().groups
  })
  expect([calls.db.count, repeated.length, repeated.reduce((sum, { count }) => sum + count, 0)]).toEqual([505, 21, 505])
})
