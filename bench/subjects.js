import { spawn, spawnSync } from 'node:child_process'
import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'

/** Reads or sets the list of cores that this process may use, where `taskset` exists. */
const taskset = (...list) => spawnSync('taskset', ['-cp', ...list, String(process.pid)], { encoding: 'utf8' }).stdout
const allowedCores = taskset()?.match(/: (\S+)/)?.[1]
const core = allowedCores?.match(/\d+/)[0]
const file = fileURLToPath(new URL('subject.js', import.meta.url))
const STALL_MS = 60_000
const REPORT_WAIT_MS = 5000

/** Pins the processes that `start` spawns to the subjects' core. Waking up across cores would count as a subject's CPU. */
export async function onSubjectsCore(start) {
  if (core) taskset(core)
  try {
    return await start()
  } finally {
    if (core) taskset(allowedCores)
  }
}

/** Starts a subject for each setting, pinned to one core where that is possible, and ends them after `use`. */
export async function withSubjects(settings, use) {
  const subjects = []
  try {
    for (const setting of settings) subjects.push(await startSubject(setting))
    return await use(subjects)
  } finally {
    for (const { stop } of subjects) stop()
  }
}

async function startSubject(setting) {
  const reportName = `bench-subject-${randomUUID()}.json`
  const command = [
    process.execPath,
    '--single-threaded',
    // V8 shrinks the heap of a process that waits for its turn, and grows that of a busy one in steps. Either adds page
    // faults to some subjects' samples. So the young generation starts at V8's own maximum, and stays there.
    '--no-memory-reducer',
    '--min-semi-space-size=64',
    '--expose-gc',
    // As flags, these also cover a stall while the subject's imports load.
    '--report-on-signal',
    '--report-exclude-network',
    `--report-directory=${tmpdir()}`,
    `--report-filename=${reportName}`,
    file,
    JSON.stringify(setting),
  ]
  const [program, ...args] = core ? ['taskset', '-c', core, ...command] : command
  const child = spawn(program, args, {
    stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
    env: { ...process.env, NODE_ENV: 'production' },
  })
  const exited = once(child, 'exit').then(([code, signal]) => `ended with ${signal ?? code}`)
  async function nextMessage(awaited) {
    const message = once(child, 'message', { signal: AbortSignal.timeout(STALL_MS) })
    const outcome = await Promise.race([exited, message.catch(() => 'stalled')])
    if (Array.isArray(outcome)) return outcome[0]
    if (outcome === 'stalled') console.error(await diagnose(child, join(tmpdir(), reportName)))
    child.kill('SIGKILL')
    throw new Error(`The subject ${JSON.stringify(setting)} ${outcome} during ${awaited}.`)
  }
  function ask(command, argument) {
    child.send([command, argument])
    return nextMessage(`'${command}'`)
  }
  await nextMessage('its start-up')
  return { ask, stop: () => child.kill() }
}

/** The parts of Node's diagnostic report that tell what a process waits for. The rest has its environment variables. */
async function diagnose(child, reportPath) {
  child.kill('SIGUSR2')
  await sleep(REPORT_WAIT_MS)
  try {
    const { resourceUsage, javascriptHeap, libuv } = JSON.parse(readFileSync(reportPath, 'utf8'))
    return JSON.stringify({ resourceUsage, usedHeap: javascriptHeap.usedMemory, libuv }, null, 2)
  } catch (error) {
    return `The subject wrote no diagnostic report, so its event loop is blocked (${error.message}).`
  } finally {
    rmSync(reportPath, { force: true })
  }
}

/** The entries of `list`, backwards in every other round, so that a drift in the machine's speed favours none. */
export function inTurn(list, round) {
  return round % 2 ? [...list.entries()] : [...list.entries()].reverse()
}

/** CPU per request for each setting, in alternating batches. Each set is new processes, since no two compile alike. */
export async function measureCpu(settings, { sets, rounds, warmUp }) {
  const samples = settings.map(() => [])
  for (let set = 0; set < sets; set++) {
    await withSubjects(settings, async (subjects) => {
      for (const [index, { ask }] of subjects.entries()) {
        if (settings[index].parked) await ask('crowd', settings[index].parked)
        await ask('warmUp', warmUp)
      }
      for (let round = 0; round < rounds; round++) {
        for (const [index, { ask }] of inTurn(subjects, round)) samples[index].push(await ask('batch', 50))
      }
    })
  }
  return samples
}
