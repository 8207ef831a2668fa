// Sorts the samples into one tree of calls for each group.
import type { Profiler, Runtime } from 'node:inspector'
import { findSourceMap, type SourceMapping } from 'node:module'
import { fileURLToPath } from 'node:url'
import type { SwitchLog } from '../record/switch-log.js'
import type { Samples } from './sampler.js'

/** A function. `line` and `column` count from 1, and are 0 for native code. */
export interface Frame {
  readonly name: string
  readonly file: string
  readonly line: number
  readonly column: number
}

/** A function, as reached by one chain of callers. At the top of a tree, the group. */
export class Call {
  readonly frame: Frame
  readonly callees = new Map<Frame, Call>()
  selfMs = 0
  totalMs = 0

  constructor(frame: Frame) {
    this.frame = frame
  }
}

export interface CallTrees {
  readonly durationMs: number
  /** The costliest first. */
  readonly groups: Call[]
  /** Each sample's call and length, in order. */
  readonly timeline: { call: Call; ms: number }[]
}

const OUTSIDE = '(outside any scope)'
const COLLECTION = '(garbage collection)'

export function buildTrees({ nodes, samples, start, end }: Samples, log: SwitchLog): CallTrees {
  const stacks = listStacks(nodes)
  const groups = new Map<string, Call>()
  const timeline: CallTrees['timeline'] = []
  const groupAt = log.reader()
  const until = Math.min(end, log.wholeUntil)

  for (const [index, { time, nodeId }] of samples.entries()) {
    const stack = stacks.get(nodeId) ?? []
    const top = stack.at(-1)?.name
    if (time > until || top === '(idle)') continue
    const name = top === '(garbage collector)' ? COLLECTION : (groupAt(time) ?? OUTSIDE)
    // A sample stands for the time from halfway back to the one before, to halfway on to the next.
    const ms = ((samples[index + 1]?.time ?? end) - (samples[index - 1]?.time ?? start)) / 2

    let call = groups.get(name) ?? new Call({ name, file: '', line: 0, column: 0 })
    groups.set(name, call)
    call.totalMs += ms
    for (const frame of stack) {
      const callee: Call = call.callees.get(frame) ?? new Call(frame)
      call.callees.set(frame, callee)
      callee.totalMs += ms
      call = callee
    }
    call.selfMs += ms
    timeline.push({ call, ms })
  }
  return { durationMs: until - start, groups: [...groups.values()].sort((a, b) => b.totalMs - a.totalMs), timeline }
}

/** For each node its frames, outermost first. One function is one frame, wherever it is called from. */
function listStacks(nodes: Profiler.ProfileNode[]): Map<number, Frame[]> {
  const byId = new Map(nodes.map((node) => [node.id, node]))
  const frames = new Map<string, Frame>()
  const stacks = new Map<number, Frame[]>(nodes[0] ? [[nodes[0].id, []]] : [])
  for (const [id, stack] of stacks) {
    for (const child of byId.get(id)?.children ?? []) {
      const { callFrame } = byId.get(child) as Profiler.ProfileNode
      const key = JSON.stringify([callFrame.functionName, callFrame.url, callFrame.lineNumber, callFrame.columnNumber])
      const frame = frames.get(key) ?? toFrame(callFrame)
      frames.set(key, frame)
      stacks.set(child, [...stack, frame])
    }
  }
  return stacks
}

function toFrame({ functionName, url, lineNumber, columnNumber }: Runtime.CallFrame): Frame {
  const name = functionName || '(anonymous)'
  const entry: Partial<SourceMapping> | undefined =
    url && process.sourceMapsEnabled ? findSourceMap(url)?.findEntry(lineNumber, columnNumber) : undefined
  if (entry?.originalSource) {
    return {
      name,
      file: toPath(entry.originalSource),
      line: (entry.originalLine ?? 0) + 1,
      column: (entry.originalColumn ?? 0) + 1,
    }
  }
  return { name, file: toPath(url), line: lineNumber + 1, column: columnNumber + 1 }
}

function toPath(url: string): string {
  // Most are not files, and each error would stop a debugger that pauses on caught exceptions.
  if (!url.startsWith('file:')) return url
  try {
    return fileURLToPath(url)
  } catch {
    return url
  }
}
