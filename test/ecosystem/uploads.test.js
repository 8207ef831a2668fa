import { once } from 'node:events'
import { createServer } from 'node:http'
import multipart from '@fastify/multipart'
import koaMulter from '@koa/multer'
import { requestScope as forExpress } from '@request-scope/express'
import { requestScope as forFastify } from '@request-scope/fastify'
import { requestScope as forKoa } from '@request-scope/koa'
import multer from 'multer'
import { describe, expect, it } from 'vitest'
import { marking, whose } from '../support/probe.js'
import { head, listen } from '../support/sockets.js'
import { targetsOf } from '../support/targets.js'
import { turns } from '../support/waiting.js'

const pieces = [
  '--cut\r\nContent-Disposition: form-data; name="file"; filename="a.txt"\r\n\r\nfirst',
  ' second',
  '\r\n--cut--\r\n',
]

/** Sends two uploads whose pieces take turns, and returns what stands in brackets in the answers. */
async function uploadTwice(server, type = 'multipart/form-data; boundary=cut') {
  const { open } = await listen(server)
  const headers = { 'content-type': type, 'content-length': pieces.join('').length }
  const clients = []
  for (const path of ['/a', '/b'])
    clients.push((await Promise.all([open(head(`POST ${path}`, headers)), once(server, 'request')]))[0])
  for (const piece of pieces) for (const client of clients) await turns().then(() => client.send(piece))
  return Promise.all(clients.map(async (client) => (await client.until(/\[.*\]/)).match(/\[(.*)\]/)[1]))
}

describe.for(targetsOf('express'))('$name', ({ framework: express }) => {
  describe.for(['before', 'after'])('with the parser %s us', (place) => {
    const withParser = (parser) =>
      express().use(place === 'before' ? [parser, forExpress(marking)] : [forExpress(marking), parser])

    it('keeps the scope through multer', async () => {
      const app = withParser(multer().single('file')).use((req, res) => res.send(`[${req.file.buffer} ${whose()}]`))
      expect(await uploadTwice(createServer(app))).toEqual(['first second /a', 'first second /b'])
    })

    it('keeps the scope through the raw parser', async () => {
      const app = withParser(express.raw()).use((req, res) => res.send(`[${req.body.includes('second')} ${whose()}]`))
      expect(await uploadTwice(createServer(app), 'application/octet-stream')).toEqual(['true /a', 'true /b'])
    })
  })

  it('runs multer’s fileFilter, and the handler of its error, in the scope', async () => {
    const fileFilter = (_req, _file, done) => done(new Error(whose()))
    const app = express().use(forExpress(marking), multer({ fileFilter }).single('file'))
    app.use((error, _req, res, _next) => res.send(`[${error.message} ${whose()}]`))
    expect(await uploadTwice(createServer(app))).toEqual(['/a /a', '/b /b'])
  })
})

it.for(targetsOf('koa'))('$name keeps the scope through @koa/multer', async ({ framework: Koa }) => {
  const app = new Koa().use(forKoa(marking)).use(koaMulter().single('file'))
  app.use((ctx) => {
    ctx.body = `[${ctx.file.buffer} ${whose()}]`
  })
  expect(await uploadTwice(createServer(app.callback()))).toEqual(['first second /a', 'first second /b'])
})

describe.for(targetsOf('fastify').filter(({ name }) => name !== 'Fastify 4'))(
  '$name with @fastify/multipart',
  ({ framework: Fastify }) => {
    it('keeps the scope in a file stream’s listeners', async () => {
      const app = Fastify().register(forFastify, marking).register(multipart)
      app.post('/:name', async (request) => {
        const seen = new Set()
        const { file } = await request.file()
        await once(
          file.on('data', () => seen.add(whose())),
          'end',
        )
        return `[${[...seen]} ${whose()}]`
      })
      expect(await uploadTwice((await app.ready()).server)).toEqual(['/a /a', '/b /b'])
    })

    it('keeps the scope when it fills the body', async () => {
      const app = Fastify().register(multipart, { attachFieldsToBody: 'keyValues' }).register(forFastify, marking)
      app.post('/:name', (request) => `[${request.body.file} ${whose()}]`)
      expect(await uploadTwice((await app.ready()).server)).toEqual(['first second /a', 'first second /b'])
    })
  },
)
