import { once } from 'node:events'
import { connect, constants, createServer } from 'node:http2'
import { Readable } from 'node:stream'
import { text } from 'node:stream/consumers'
import { activeScopes, getScope, withRequestScope } from '@request-scope/core'
import { describe, expect, it, onTestFinished } from 'vitest'
import { marking, whose } from '../support/probe.js'
import { listen, start } from '../support/sockets.js'
import { targetsOf } from '../support/targets.js'
import { aborted, allEnded, gate, turns } from '../support/waiting.js'

describe.for(targetsOf('node', 'koa', 'fastify'))('$name over HTTP/2', (target) => {
  async function open(handler) {
    const ends = []
    const setup = (scope) => {
      marking.setup(scope)
      scope.defer(() => ends.push(`${whose()} ${scope.signal.aborted ? 'aborted' : 'complete'}`))
    }
    const { url } = await start(target, { serve: createServer, options: { setup }, handler })
    const session = connect(url).on('error', () => {})
    onTestFinished(() => session.destroy())
    const request = (path, headers) => session.request({ ':path': path, ...headers }).on('error', () => {})
    return { session, request, ends: () => allEnded().then(() => turns().then(() => ends.sort())) }
  }

  it('keeps the streams of one connection apart', async () => {
    const both = gate()
    const { request, ends } = await open(async () => {
      if (activeScopes().length === 2) both.open()
      await both
      return whose()
    })
    expect(await Promise.all([text(request('/a')), text(request('/b'))])).toEqual(['/a', '/b'])
    expect(await ends()).toEqual(['/a complete', '/b complete'])
  })

  // Koa 2 itself never answers HEAD over HTTP/2.
  it.skipIf(target.name === 'Koa 2')('sends the id, and ends after HEAD', async () => {
    const { request, ends } = await open(() => 'body')
    const [headers] = await once(request('/a', { ':method': 'HEAD' }).resume(), 'response')
    expect(headers).toHaveProperty('x-request-id')
    expect(await ends()).toEqual(['/a complete'])
  })

  it('runs the listeners of an upload in the scope', async () => {
    const listening = gate()
    const { request } = await open(({ req }) => {
      listening.open()
      return new Promise((resolve) => req.resume().on('end', () => resolve(whose())))
    })
    const stream = request('/a', { ':method': 'POST', 'content-type': 'text/x-unread' })
    await listening
    expect(await text(stream.end('piece'))).toBe('/a')
  })

  it.for([
    ['a stream reset', 'GET', ({ stream }) => stream.close(constants.NGHTTP2_CANCEL)],
    ['a reset without an error code', 'GET', ({ stream }) => stream.close()],
    ['a reset of HEAD', 'HEAD', ({ stream }) => stream.close(constants.NGHTTP2_CANCEL)],
    ['the loss of the connection', 'GET', ({ session }) => session.destroy()],
  ])('keeps the values after %s until the handler answers, and ends once', async ([, method, leave]) => {
    const arrived = gate()
    let seen
    const { session, request, ends } = await open(async () => {
      arrived.open()
      await aborted(getScope().signal).then(() => turns())
      seen = whose()
      return 'too late'
    })
    const stream = request('/a', { ':method': method })
    await arrived
    leave({ session, stream })
    expect(await ends()).toEqual(['/a aborted'])
    expect(seen).toBe('/a')
  })

  it('ends promptly when a download is reset', async () => {
    const { request, ends } = await open(() => {
      const body = new Readable({ read() {} })
      body.push('first')
      return body
    })
    const stream = request('/a')
    await once(stream, 'data')
    stream.close(constants.NGHTTP2_CANCEL)
    expect(await ends()).toEqual(['/a aborted'])
  })
})

it('keeps the scope for a callback that answers HEAD over HTTP/2 after a reset', async () => {
  const arrived = gate()
  const scoped = withRequestScope((_req, res) => arrived.open({ res, scope: getScope() }))
  const { url } = await listen(createServer((req, res) => turns().then(() => scoped(req, res))))
  const session = connect(url)
  onTestFinished(() => session.destroy())
  const stream = session.request({ ':method': 'HEAD' })
  const { res, scope } = await arrived
  stream.close(constants.NGHTTP2_CANCEL)
  await aborted(scope.signal).then(() => turns())
  expect(scope.ended).toBe(false)
  res.end()
})
