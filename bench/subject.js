// One contender in a process of its own, which does what its parent asks and answers with a figure.
import { once } from 'node:events'
import { buildServer } from './contenders.js'
import { connectInMemory, requestBytes } from './memory-socket.js'
import { burnAcrossAwaits } from './work.js'

const { framework, contender, heavy, profiled } = JSON.parse(process.argv[2])
const server = await buildServer(framework, contender, heavy ? burnAcrossAwaits : undefined)
if (profiled) (await import('@request-scope/profiler')).startProfiler()

const request = requestBytes('/')
let unanswered = 0
const sockets = Array.from({ length: heavy ? 4 : 16 }, () => connectInMemory(server, () => unanswered--))
const parkOne = () => connectInMemory(server).push(requestBytes('/idle'))

const commands = {
  /** Microseconds of CPU for each request. Each round is sent from this chain of immediates, outside any context. */
  batch(ms) {
    const [startCpu, end] = [process.cpuUsage(), performance.now() + ms]
    let sent = 0
    return new Promise((resolve) => {
      setImmediate(function round() {
        if (unanswered === 0 && sent > 0 && performance.now() >= end) {
          const { user, system } = process.cpuUsage(startCpu)
          return resolve((user + system) / sent)
        }
        setImmediate(round)
        if (unanswered > 0) return
        unanswered = sockets.length
        sent += sockets.length
        for (const socket of sockets) socket.push(request)
      })
    })
  },

  /** Leaves requests unanswered, and tells how many bytes of heap each one takes. */
  park: (count) => bytesEach(count, parkOne),

  /**
   * Leaves requests unanswered amid others that are answered. If nearly all survived, V8 would go on to make every
   * request's objects in its old space, which slows a server with no middleware too.
   */
  async crowd(count) {
    for (let parked = 1; parked <= count; parked++) {
      parkOne()
      if (parked % 4 === 0) await commands.batch(0)
    }
    return count
  },

  async parkScopes(count) {
    const { runInScope } = await import('@request-scope/core')
    return bytesEach(count, () => runInScope((scope) => new Promise(() => scope.set('value', 1))))
  },

  async listen() {
    await once(server.listen(0, '127.0.0.1'), 'listening')
    return server.address().port
  },
}

async function bytesEach(count, add) {
  const heap = async () => {
    await new Promise((resolve) => setTimeout(resolve, 50))
    globalThis.gc()
    return process.memoryUsage().heapUsed
  }
  const before = await heap()
  for (let index = 0; index < count; index++) add()
  return ((await heap()) - before) / count
}

process.on('message', async ([command, argument]) => process.send(await commands[command](argument)))
process.on('disconnect', () => process.exit())
process.send('ready')
