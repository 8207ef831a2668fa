// Run by Jest with its defaults. Its sandbox has a global object of its own, but Node's fetch.
const { once } = require('node:events')
const { createServer } = require('node:http')
const { runInScope } = require('@request-scope/core')
const { interceptHttp } = require('@request-scope/outgoing')

test('fetch gets the headers, and is counted', async () => {
  const server = createServer((req, res) => res.setHeader('connection', 'close').end(req.headers['x-request-id']))
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const url = `http://127.0.0.1:${server.address().port}`
  const stop = interceptHttp({ propagateTo: [url] })
  const call = async (scope) => [await (await fetch(url)).text(), scope.summary().calls.http?.count]
  const seen = await runInScope(call, { id: 'id-1' }).finally(() => server.close())
  stop()
  expect(seen).toEqual(['id-1', 1])
})
