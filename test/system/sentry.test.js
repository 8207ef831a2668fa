import { createRequire } from 'node:module'
import * as Sentry from '@sentry/node'
import { expect, it } from 'vitest'
import { paths } from '../support/probe.js'
import { start } from '../support/sockets.js'
import { targets } from '../support/targets.js'
import { turns } from '../support/waiting.js'

const events = []
Sentry.init({
  dsn: 'http://key@127.0.0.1/1',
  transport: () => ({ send: async () => ({}), flush: async () => true }),
  beforeSend: (event) => {
    events.push(event)
    return null
  },
})
// The instrumentation takes hold when the module is required.
createRequire(import.meta.url)('http')

it.for(targets)('$name tags each of Sentry’s events with its own request’s id', async (target) => {
  const options = {
    generateId: ({ url }) => url,
    setup: (scope) => Sentry.getIsolationScope().setTag('request_id', scope.id),
  }
  const handler = ({ req }) => turns(40).then(() => Sentry.captureMessage(req.url))
  const { ask } = await start(target, { options, handler })
  await Promise.all(paths.map((path) => ask(path)))
  await Sentry.flush()
  expect(
    events
      .splice(0)
      .map(({ message, tags }) => [message, tags.request_id])
      .sort(),
  ).toEqual(paths.map((path) => [path, path]).sort())
})
