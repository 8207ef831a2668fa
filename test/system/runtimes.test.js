import { expect, it } from 'vitest'
import { root, run } from '../support/commands.js'

it.for([
  ['Bun', ['-p', 'bun@1.5', 'bun']],
  ['Deno', ['-p', 'deno@2.9', 'deno', 'run', '--allow-all', '--no-lock', '--no-config', '--node-modules-dir=manual']],
])('%s keeps overlapping requests apart on each framework, and ends their scopes', async ([, command]) => {
  const output = await run(`${root}/test`, 'npx', '-y', ...command, 'system/fixtures/smoke.js')
  expect(JSON.parse(output)).toEqual({ 'node:http': 'ok', 'Express 5': 'ok', 'Koa 3': 'ok', 'Fastify 5': 'ok' })
})
