// One contender in a process of its own, which does what its parent asks and answers with a figure.
import { once } from 'node:events'
import { buildServer } from './contenders.js'
import { connectInMemory, requestBytes } from './memory-socket.js'
import { buildTask } from './tasks.js'
import { burnAcrossAwaits } from './work.js'

const { framework, contender, stack, heavy, job, line, database, feature, isNest, sampleRate } = JSON.parse(
  process.argv[2],
)
const server =
  framework && (await buildServer(framework, contender, { work: heavy ? burnAcrossAwaits : undefined, stack, isNest }))
const task = await buildTask({ job, line, database, feature })
const profiler = sampleRate && (await import('@request-scope/profiler')).startProfiler({ sampleRate })

const request = requestBytes('/')
let unanswered = 0
let answered = 0
let unitsDone = 0
let onNextAnswer
let variant
const sockets = Array.from({ length: task ? 0 : heavy ? 4 : 16 }, () => connectInMemory(server, onAnswer))
const parkOne = () => connectInMemory(server).push(requestBytes('/idle'))

const commands = {
  /** Microseconds of CPU for each request. Each round is sent from this chain of immediates, outside any context. */
  batch(ms) {
    if (task) return repeatTask(ms)
    const [startCpu, end] = [process.cpuUsage(), performance.now() + ms]
    let sent = 0
    return new Promise((resolve) => {
      setImmediate(function round() {
        if (unanswered === 0 && sent > 0 && performance.now() >= end) {
          answered += sent
          return resolve(cpuSince(startCpu) / sent)
        }
        setImmediate(round)
        if (unanswered > 0) return
        unanswered = sockets.length
        sent += sockets.length
        for (const socket of sockets) socket.push(request)
      })
    })
  },

  /** For a task that has several variants. Each needs its own warm-up. */
  select(name) {
    variant = name
    unitsDone = 0
    return name
  },

  /** Runs the task for at least `ms`. Tells how many units that was, and the microseconds on the clock for each. */
  async time(ms) {
    const [start, doneBefore] = [performance.now(), unitsDone]
    await repeatTask(ms)
    const units = unitsDone - doneBefore
    return { units, latency: ((performance.now() - start) * 1000) / units }
  },

  /** By count as well as by time, or a slow machine would measure the compiler. A heavy handler never gets that far. */
  async warmUp({ ms, requests, maxMs = Infinity }) {
    const end = performance.now() + maxMs
    await commands.batch(ms)
    while (!task && !heavy && answered < requests) await commands.batch(50)
    while ((database || feature) && unitsDone < requests && performance.now() < end) await commands.batch(50)
    return answered
  },

  /**
   * A batch during a capture, with the capture's start and its report. It starts while requests are in flight, as in a
   * busy server. The pause at that start is in CPU time, since another process shares the core.
   */
  async capture(options) {
    const [startCpu, sentBefore] = [process.cpuUsage(), answered]
    let capture
    let pauseMs
    onNextAnswer = () => {
      const start = process.cpuUsage()
      capture = profiler.capture(options)
      pauseMs = cpuSince(start) / 1000
    }
    await commands.batch(options.durationMs)
    ;(await capture).report()
    return { cpu: cpuSince(startCpu) / (answered - sentBefore), pauseMs }
  },

  /** Loaded on demand, so that the other subjects run without the inspector. */
  async sample(ms) {
    const { countOwnSamples } = await import('./own-samples.js')
    return countOwnSamples(() => commands.batch(ms))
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

function onAnswer() {
  unanswered--
  onNextAnswer?.()
  onNextAnswer = undefined
}

function cpuSince(start) {
  const { user, system } = process.cpuUsage(start)
  return user + system
}

/** Microseconds of CPU for each unit of the task, which tells how many it has done. */
async function repeatTask(ms) {
  const [startCpu, end] = [process.cpuUsage(), performance.now() + ms]
  let done = 0
  do done += await task(variant)
  while (performance.now() < end)
  unitsDone += done
  return cpuSince(startCpu) / done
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
