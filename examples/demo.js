// Sends overlapping requests to the three basic examples, and fails if any request sees another's value.
import { launch } from './launch.js'

const users = ['user-1', 'user-2', 'user-3', 'user-4', 'user-5']

async function visit(server, user) {
  const response = await fetch(server.url, { headers: { 'x-user': user } })
  const answer = await response.json()
  const { notes } = JSON.parse(await server.lineWith(answer.id))
  const isOwn =
    answer.user === user && answer.id === response.headers.get('x-request-id') && `${notes}` === `greeted ${user}`
  const summary = await server.lineWith(`"requestId":"${answer.id}"`)
  console.log(`  ${answer.id}  sent ${user}  read ${answer.user}  cleaned up [${notes}]  ${isOwn ? 'ok' : 'WRONG'}`)
  console.log(`    ${summary}`)
  return isOwn
}

const results = []
for (const name of ['express', 'koa', 'fastify']) {
  const server = await launch(`basic/${name}.js`)
  console.log(`${name} at ${server.url}`)
  try {
    results.push(...(await Promise.all(users.map((user) => visit(server, user)))))
  } finally {
    await server.stop()
  }
}

const wrong = results.filter((isOwn) => !isOwn).length
console.log(`${results.length} requests, ${wrong} of them with another's value.`)
process.exitCode = wrong === 0 ? 0 : 1
