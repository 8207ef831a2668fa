import { createServer } from 'node:http'
import { RestApplication } from '@loopback/rest'
import { withRequestScope } from '@request-scope/core'
import { expect, it } from 'vitest'
import { marking, paths, whose } from '../support/probe.js'
import { listen } from '../support/sockets.js'
import { turns } from '../support/waiting.js'

it('LoopBack 4 has the scope in its handlers when its request handler is wrapped', async () => {
  const app = new RestApplication({ rest: { listenOnStart: false } })
  app.route('post', '/{name}', { responses: {} }, () => turns().then(whose))
  await app.start()
  const { ask } = await listen(createServer(withRequestScope(app.requestHandler, marking)))
  const answers = await Promise.all(paths.map((path) => ask(path, { method: 'POST' })))
  expect(answers.map(({ text }) => text)).toEqual(paths)
})
