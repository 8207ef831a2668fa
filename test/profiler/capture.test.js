// Which group a function is in. How many of its samples are is for the benchmark to show.
import { execFile } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { Session } from 'node:inspector'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { runInScope } from '@request-scope/core'
import { expect, it, onTestFinished, vi } from 'vitest'
import { root, run } from '../support/commands.js'
import { profile } from '../support/profiling.js'
import { start } from '../support/sockets.js'
import { targetsOf } from '../support/targets.js'
import { countTimers, failure, turns } from '../support/waiting.js'

const { hashPassword, resizeImage, shared } = createRequire(import.meta.url)('./fixtures/hot.cjs')

async function takeTurns(own) {
  for (let slice = 0; slice < 10; slice++) await turns(1).then(own).then(shared)
  return 'ok'
}

/** Captures for as long as `work` takes. */
async function captureDuring(work, options) {
  const { profiler } = profile(options)
  const capture = profiler.capture({ durationMs: 300_000, intervalMs: 1 })
  await work()
  profiler.stop()
  return capture
}

const topTwo = (capture, group) =>
  capture
    .report()
    .groups.find(({ name }) => name === group)
    .functions.slice(0, 2)
    .map(({ name }) => name)
    .sort()

it.for(targetsOf('express', 'koa', 'fastify'))(
  '$name names the functions of overlapping routes, unsampled',
  async (target) => {
    const { ask } = await start(target, {
      handler: ({ req }) => takeTurns(req.url === '/' ? hashPassword : resizeImage),
    })
    await Promise.all([ask('/'), ask('/image')])
    const capture = await captureDuring(() => Promise.all([ask('/'), ask('/image')]), { sampleRate: 0 })
    expect([topTwo(capture, 'GET /'), topTwo(capture, 'GET /:name')]).toEqual([
      ['hashPassword', 'shared'],
      ['resizeImage', 'shared'],
    ])
  },
)

it('takes in a scope that was open before, work outside any, and the collector, and leaves out idle time', async () => {
  const earlier = runInScope(() => takeTurns(hashPassword), { name: 'worker' })
  const capture = await captureDuring(async () => {
    await Promise.all([earlier, takeTurns(resizeImage)])
    for (let count = 0; count < 5; count++) globalThis.gc()
    await new Promise((resolve) => setTimeout(resolve, 200))
  })
  const { groups, durationMs } = capture.report()
  expect(groups.map(({ name }) => name).sort()).toEqual(['(garbage collection)', '(outside any scope)', 'worker'])
  expect(groups.reduce((sum, { totalMs }) => sum + totalMs, 0)).toBeLessThan(durationMs - 100)
  expect(groups.find(({ name }) => name === 'worker').functions).toContainEqual(
    expect.objectContaining({ name: 'hashPassword', file: join(import.meta.dirname, 'fixtures/hot.cjs'), line: 3 }),
  )
})

it('has each group as a root frame of a .cpuprofile', async () => {
  const capture = await captureDuring(() => runInScope(() => takeTurns(hashPassword), { name: 'job' }))
  const { nodes, samples, timeDeltas } = JSON.parse(JSON.stringify(capture.toCpuProfile()))
  const byId = new Map(nodes.map((node) => [node.id, node]))
  expect(nodes[0].children.map((id) => byId.get(id).callFrame.functionName)).toEqual(
    capture.report().groups.map(({ name }) => name),
  )
  expect([samples.every((id) => byId.has(id)), timeDeltas.length]).toEqual([true, samples.length])
})

it('finds the source through a source map', async () => {
  const folder = mkdtempSync(join(root, 'test/node_modules/.mapped-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const source = `import { runInScope } from '@request-scope/core'
    import { startProfiler } from '@request-scope/profiler'
    interface Erased {
      line: 4
    }
    function slow(): void { for (const end = Date.now() + 100; Date.now() < end; ); }
    const capture = startProfiler().capture({ durationMs: 1, intervalMs: 1 })
    runInScope(slow, { name: 'job' })
    const job = (await capture).report().groups.find(({ name }) => name === 'job')
    console.log(JSON.stringify(job?.functions.find(({ name }) => name === 'slow')))`
  writeFileSync(join(folder, 'app.mts'), source)
  const flags = ['--ignoreConfig', '--sourceMap', '--noCheck', '--module', 'nodenext', 'app.mts']
  await run(folder, process.execPath, join(root, 'node_modules/typescript/bin/tsc'), ...flags)
  // Node maps files under node_modules only when it is told to by this flag.
  const found = JSON.parse(await run(folder, process.execPath, '--enable-source-maps', 'app.mjs'))
  expect(found).toMatchObject({ file: join(folder, 'app.mts'), line: 6 })
})

it('does not deadlock the process if its start brings on a garbage collection', async () => {
  const args = ['--expose-gc', 'fixtures/many-lines.js']
  const { stdout } = await promisify(execFile)(process.execPath, args, { cwd: import.meta.dirname, timeout: 60_000 })
  expect(stdout).toBe('first\nsecond\n')
})

it("leaves another session's debugger working", async () => {
  const pause = new Function('debugger')
  const other = new Session()
  const reasons = []
  other.connect()
  onTestFinished(() => other.disconnect())
  other.on('Debugger.paused', ({ params }) => reasons.push(params.reason))
  other.post('Debugger.enable')
  other.post('Debugger.setPauseOnExceptions', { state: 'all' })
  await captureDuring(pause)
  pause()
  expect(reasons).toEqual(['other', 'other'])
})

it('refuses a second capture while one runs, and any after stop, and leaves no timer', async () => {
  const { profiler } = profile()
  const timers = countTimers()
  const first = profiler.capture()
  await expect(profiler.capture()).rejects.toEqual(failure('ERR_CAPTURE_RUNNING'))
  profiler.stop()
  expect([countTimers() <= timers, (await first).toHtml()]).toEqual([true, expect.stringContaining('<h1>')])
  await expect(profiler.capture()).rejects.toEqual(failure('ERR_CAPTURE_UNAVAILABLE', 'stopped'))
})

it.for([{ durationMs: 300_001 }, { durationMs: 0 }, { intervalMs: 0.5 }, { intervalMs: 1001 }, { duration: 5 }])(
  'refuses %j',
  async (options) => {
    await expect(profile().profiler.capture(options)).rejects.toEqual(
      failure('ERR_INVALID_OPTION', Object.keys(options)[0]),
    )
  },
)

it('says so in a runtime without the inspector, and can try again', async () => {
  const { profiler } = profile()
  vi.spyOn(process, 'getBuiltinModule').mockReturnValueOnce(undefined)
  await expect(profiler.capture()).rejects.toEqual(failure('ERR_CAPTURE_UNAVAILABLE', 'node:inspector'))
  vi.restoreAllMocks()
  expect((await profiler.capture({ durationMs: 1 })).report().durationMs).toBeGreaterThan(0)
})
