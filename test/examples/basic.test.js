import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { expect, it, onTestFinished } from 'vitest'
import '../support/built.js'
import { launch } from '../../examples/launch.js'

it.for(['express', 'koa', 'fastify'])('the %s example greets its caller, and logs the request', async (name) => {
  const server = await launch(`basic/${name}.js`)
  onTestFinished(server.stop)
  const response = await fetch(server.url, { headers: { 'x-user': 'tester' } })
  const fields = { requestId: response.headers.get('x-request-id'), user: 'tester' }
  expect(await response.json()).toEqual({ user: 'tester' })
  expect(JSON.parse(await server.lineWith('greeting'))).toMatchObject(fields)
  expect(JSON.parse(await server.lineWith('request ended'))).toMatchObject({ ...fields, summary: { status: 200 } })
})

it('the demo prints a row for each request and one summary, and exits with 0', async () => {
  const { stdout } = await promisify(execFile)(process.execPath, ['examples/demo.js'], {
    cwd: new URL('../..', import.meta.url),
  })
  expect(stdout.match(/^ {2}\w{8}\.{3} +(\w+) +\1 +\1$/gm)).toHaveLength(9)
  expect(stdout).toMatch(/\n9 requests, 3 at a time\. 0 had the wrong user\.\n$/)
})
