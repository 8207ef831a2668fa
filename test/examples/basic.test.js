import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { expect, it, onTestFinished } from 'vitest'
import '../support/built.js'
import { launch } from '../../examples/launch.js'

it.for(['express', 'koa', 'fastify'])('the %s example greets its caller, and cleans up', async (name) => {
  const server = await launch(`basic/${name}.js`)
  onTestFinished(server.stop)
  const response = await fetch(server.url, { headers: { 'x-user': 'tester' } })
  const id = response.headers.get('x-request-id')
  expect(await response.json()).toEqual({ id, user: 'tester' })
  expect(JSON.parse(await server.lineWith(id))).toEqual({ cleanedUp: id, notes: ['greeted tester'] })
})

it('the demo prints a line for each request, and exits with 0', async () => {
  const { stdout } = await promisify(execFile)(process.execPath, ['examples/demo.js'], {
    cwd: new URL('../..', import.meta.url),
  })
  expect(stdout.match(/sent (\S+) {2}read \1 {2}cleaned up/g)).toHaveLength(15)
  expect(stdout.match(/"outcome":"completed","status":200,.*"store":{"count":1/g)).toHaveLength(15)
})
