import { runInScope } from '@request-scope/core'
import { interceptHttp } from '@request-scope/outgoing'
import axios from 'axios'
import { expect, it, onTestFinished } from 'vitest'

it('works with nock, whether that is started before or after', async () => {
  const origin = 'http://orders.test'
  const stopEarlier = interceptHttp({ propagateTo: [origin] })
  const { default: nock } = await import('nock')
  nock.disableNetConnect()
  onTestFinished(() => nock.restore())

  async function work(scope) {
    nock(origin, { reqheaders: { 'x-request-id': 'id-1' } })
      .get('/')
      .reply(200, 'by axios')
    nock(origin).get('/fetched').reply(200, 'by fetch')
    const { data } = await axios.get(origin, { proxy: false })
    return [data, scope.summary().calls.http.count, await (await fetch(`${origin}/fetched`)).text()]
  }
  expect(await runInScope(work, { id: 'id-1' })).toEqual(['by axios', 1, 'by fetch'])
  stopEarlier()
  onTestFinished(interceptHttp({ propagateTo: [origin] }))
  expect(await runInScope(work, { id: 'id-1' })).toEqual(['by axios', 1, 'by fetch'])
})
