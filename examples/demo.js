// Sends overlapping requests to the three basic examples, and fails if any request sees or logs another's user.
import { launch } from './launch.js'

const frameworks = ['express', 'koa', 'fastify']
const users = ['ada', 'grace', 'linus']

const printRow = (...cells) => console.log(`  ${cells.map((cell) => `${cell}`.padEnd(15)).join('')}`.trimEnd())

async function visit(server, sent) {
  const response = await fetch(server.url, { headers: { 'x-user': sent } })
  const id = response.headers.get('x-request-id')
  const { user: read } = await response.json()
  const { user: logged } = JSON.parse(await server.lineWith(`"requestId":"${id}"`))
  return { id, sent, read, logged }
}

let wrong = 0
for (const name of frameworks) {
  const server = await launch(`basic/${name}.js`)
  const visits = await Promise.all(users.map((user) => visit(server, user))).finally(server.stop)
  console.log(`\nexamples/basic/${name}.js`)
  printRow('request id', 'signed in as', 'handler read', 'log line has')
  for (const { id, sent, read, logged } of visits) {
    printRow(`${id.slice(0, 8)}...`, sent, read, logged)
    if (read !== sent || logged !== sent) wrong++
  }
}

console.log(`\n${frameworks.length * users.length} requests, ${users.length} at a time. ${wrong} had the wrong user.`)
process.exitCode = wrong === 0 ? 0 : 1
