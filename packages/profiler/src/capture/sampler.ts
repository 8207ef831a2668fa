import type { Profiler, Session } from 'node:inspector'
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { RequestScopeError } from '@request-scope/core'

/** Where the CPU was at one moment, on the clock of `performance.now()`. */
export interface Sample {
  readonly time: number
  readonly nodeId: number
}

export interface Samples {
  readonly nodes: Profiler.ProfileNode[]
  /** In order of time. */
  readonly samples: Sample[]
  readonly start: number
  readonly end: number
}

/** Starts V8's sampler, and returns the function that stops it. A session with its own thread responds at once. */
export function startSampler(intervalMs: number): () => Samples {
  let session: Session | undefined
  function post<Result>(method: string, params: object = {}): { result: Result; before: number; after: number } {
    let response: { error: Error | null; result: unknown } | undefined
    const before = performance.now()
    session?.post(method, params, (error, result) => {
      response = { error, result }
    })
    if (!response || response.error) throw response?.error ?? new Error(`${method} got no response.`)
    return { result: response.result as Result, before, after: performance.now() }
  }

  try {
    // Not an import, which would fail for the whole package in a Node that was built without it.
    session = new (process.getBuiltinModule('node:inspector').Session)()
    session.connect()
    post('Profiler.enable')
    post('Profiler.setSamplingInterval', { interval: Math.round(intervalMs * 1000) })
    // V8's sampler starts by making each script's table of lines, while it holds a lock that the garbage collector also
    // takes. A collection just then deadlocks the process (nodejs/node#65140). The debugger makes them without that lock.
    post('Debugger.enable')
    post('Debugger.disable')
    dropUnnamedCode()
    const started = post('Profiler.start')

    return function stop() {
      try {
        const stopped = post<{ profile: Profiler.Profile }>('Profiler.stop')
        const { nodes, samples = [], timeDeltas = [], startTime, endTime } = stopped.result.profile
        let time = startTime / 1000 + findOffset([started, startTime / 1000], [stopped, endTime / 1000])
        const timed = samples.map((nodeId, index) => {
          time += (timeDeltas[index] ?? 0) / 1000
          return { time, nodeId }
        })
        // The rest are samples of the sampler's own start and stop.
        const within = timed.filter(({ time }) => time > started.after && time < stopped.before)
        return { nodes, samples: within.sort((a, b) => a.time - b.time), start: started.after, end: stopped.before }
      } finally {
        session?.disconnect()
      }
    }
  } catch (cause) {
    session?.disconnect()
    const message =
      "A capture needs the sampler of 'node:inspector', which this runtime lacks or forbids. Run it on Node."
    throw new RequestScopeError('ERR_CAPTURE_UNAVAILABLE', message, { cause })
  }
}

/**
 * What to add to the sampler's clock to get ours. Each of its stamps was taken during a call that we have timed. On
 * Linux its clock is that of `process.hrtime`, which gives the offset exactly, if that fits those bounds.
 */
function findOffset(...stamps: [call: { before: number; after: number }, stamp: number][]): number {
  const least = Math.max(...stamps.map(([{ before }, stamp]) => before - stamp))
  const most = Math.min(...stamps.map(([{ after }, stamp]) => after - stamp))
  // The first call of either is slow, so the closest of a few pairs counts.
  const exact = Math.max(...[1, 2, 3].map(() => performance.now() - Number(process.hrtime.bigint()) / 1e6))
  return exact >= least && exact <= most ? exact : (least + most) / 2
}

let collect: ((options: { type: 'major' }, ...roots: object[]) => void) | undefined

/**
 * From Node 22, the sampler cannot name code that V8 has compiled for a long loop before it started, which is just the
 * code that one looks for. V8 holds such code weakly, so after a collection it compiles it again, in the sampler's sight.
 */
function dropUnnamedCode(): void {
  if (Number.parseInt(process.versions.node, 10) < 22) return
  collect ??= runInNewContext('globalThis.gc')
  if (!collect) {
    setFlagsFromString('--expose-gc')
    collect = runInNewContext('globalThis.gc')
    setFlagsFromString('--no-expose-gc')
  }
  // A forced collection also drops each hidden class that has no object just now, and all code that was optimised for
  // it: most of an HTTP server. It spares those whose class and prototype are on the stack, as arguments are.
  const { IncomingMessage, ServerResponse } = process.getBuiltinModule('node:http')
  collect?.({ type: 'major' }, IncomingMessage, IncomingMessage.prototype, ServerResponse, ServerResponse.prototype)
}
