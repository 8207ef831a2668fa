import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { fileURLToPath } from 'node:url'

const canPin = spawnSync('taskset', ['-c', '0', 'true']).status === 0
const file = fileURLToPath(new URL('subject.js', import.meta.url))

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
  // V8 shrinks the heap of a process that idles for eight seconds, which slowed the last subjects by a quarter.
  const command = [
    process.execPath,
    '--single-threaded',
    '--no-memory-reducer',
    '--expose-gc',
    file,
    JSON.stringify(setting),
  ]
  const [program, ...args] = canPin ? ['taskset', '-c', '0', ...command] : command
  const child = spawn(program, args, {
    stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
    env: { ...process.env, NODE_ENV: 'production' },
  })
  const answer = async () => (await once(child, 'message', { signal: AbortSignal.timeout(60_000) }))[0]
  await answer()
  return { ask: (...message) => child.send(message) && answer(), stop: () => child.kill() }
}

/** CPU per request for each setting, in alternating batches. Each set is new processes, since no two compile alike. */
export async function measureCpu(settings, { sets, rounds, warmUpMs }) {
  const samples = settings.map(() => [])
  for (let set = 0; set < sets; set++) {
    await withSubjects(settings, async (subjects) => {
      for (const [index, { ask }] of subjects.entries()) {
        if (settings[index].parked) await ask('crowd', settings[index].parked)
        await ask('batch', warmUpMs)
      }
      for (let round = 0; round < rounds; round++) {
        const order = round % 2 ? [...subjects.keys()] : [...subjects.keys()].reverse()
        for (const index of order) samples[index].push(await subjects[index].ask('batch', 50))
      }
    })
  }
  return samples
}
