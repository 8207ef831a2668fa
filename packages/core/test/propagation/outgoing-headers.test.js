import { createServer } from 'node:http'
import { getScope, outgoingHeaders, withRequestScope } from '@request-scope/core'
import { expect, it } from 'vitest'
import { listen } from '../../../../test/support/sockets.js'
import { aborted, allEnded } from '../../../../test/support/waiting.js'

const readTimeout = () => outgoingHeaders()['x-timeout-ms']
/** What a timer that is started here would send later. */
const bindRead = () => getScope().bind(readTimeout)

async function inRequest(work, timeoutMs = 60_000) {
  let result
  async function handler(_req, res) {
    result = await work(getScope())
    res.end()
  }
  const { ask } = await listen(createServer(withRequestScope(handler, { timeoutMs, timeoutHeader: 'x-timeout-ms' })))
  await ask()
  await allEnded()
  return result
}

it('sends no timeout from a request that has completed in time, or from a branch of it', async () => {
  const reads = await inRequest((scope) => [
    bindRead(),
    scope.branch('part', bindRead),
    scope.branch('timed', bindRead, { timeoutMs: 30_000 }),
  ])
  expect(reads.map((read) => read())).toEqual([undefined, undefined, undefined])
})

it('sends the request’s timeout from a branch that has ended, while the request goes on', async () => {
  expect(Number(await inRequest((scope) => scope.branch('part', bindRead)()))).toBeGreaterThan(30_000)
})

it('sends 0 from a request that has missed its deadline, until its response is complete', async () => {
  const [sent, read] = await inRequest((scope) => aborted(scope.signal).then(() => [readTimeout(), bindRead()]), 20)
  expect(sent).toBe('0')
  expect(read()).toBeUndefined()
})
