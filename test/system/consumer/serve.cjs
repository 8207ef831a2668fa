// Serves one real request on each framework, with the packages that `load` finds by their short names.
const assert = require('node:assert')
const { once } = require('node:events')
const { createServer, get } = require('node:http')
const { text } = require('node:stream/consumers')

const builders = {
  express: (requestScope, answer) =>
    createServer(require('express')().use(requestScope(), (_req, res) => answer().then((body) => res.send(body)))),
  koa(requestScope, answer) {
    const app = new (require('koa'))().use(requestScope())
    return createServer(app.use(async (ctx) => Object.assign(ctx, { body: await answer() })).callback())
  },
  fastify: async (requestScope, answer) =>
    (await require('fastify')().register(requestScope).get('/', answer).ready()).server,
}

module.exports = async function serve(load, frameworks) {
  const core = await load('core')
  for (const name of frameworks) {
    const { requestScope, getScope } = await load(name)
    const answer = async () => {
      getScope().set('word', 'kept')
      await new Promise(setImmediate)
      return `${core.getScope().get('word')} ${core.getScope().id}`
    }
    const server = await builders[name](requestScope, answer)
    await once(server.listen(0, '127.0.0.1'), 'listening')
    const [response] = await once(get({ host: '127.0.0.1', port: server.address().port, agent: false }), 'response')
    assert.strictEqual(await text(response), `kept ${response.headers['x-request-id']}`)
    server.close()
  }
  await core.drain()
  return frameworks.join()
}
