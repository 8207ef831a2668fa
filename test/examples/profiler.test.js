import { expect, it, onTestFinished } from 'vitest'
import '../support/built.js'
import { launch } from '../../examples/launch.js'

it('the profiler example names the route and the branch that block', async () => {
  const server = await launch('profiler/server.js')
  onTestFinished(server.stop)
  const get = (path) => fetch(server.url + path)
  await Promise.all(['/reports/1', '/orders/1', '/reports/2', '/orders/2'].map(get))

  const { groups } = await (await get('/profile.json')).json()
  expect(groups.map(({ name, count }) => [name, count])).toEqual([
    ['GET /reports/:id', 2],
    ['GET /orders/:id', 2],
  ])
  expect(groups[0].branches[0].name).toBe('sign')
  expect(await (await get('/profile')).text()).toContain('GET /reports/:id')
})
