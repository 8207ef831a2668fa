import type { Call, CallTrees, Frame } from './call-tree.js'

/** What one function cost one group, in milliseconds. */
export interface CapturedFunction {
  name: string
  /** Empty for native code. */
  file: string
  /** Where the function begins, from 1. It is 0 for native code. */
  line: number
  /** In its own code. */
  selfMs: number
  /** With the functions that it called. */
  totalMs: number
}

/** Where the CPU went during a capture. Groups and functions come costliest first, the latter by `selfMs`. */
export interface CaptureReport {
  /** Less than was asked for if the profiler was stopped, or the log of scope switches filled up. */
  durationMs: number
  groups: { name: string; totalMs: number; functions: CapturedFunction[] }[]
}

export function toReport({ durationMs, groups }: CallTrees): CaptureReport {
  return {
    durationMs,
    groups: groups.map((group) => ({
      name: group.frame.name,
      totalMs: group.totalMs,
      functions: listFunctions(group),
    })),
  }
}

export function listFunctions(group: Call): CapturedFunction[] {
  const functions = new Map<Frame, CapturedFunction>()
  function visit({ frame, callees, selfMs, totalMs }: Call, callers: Frame[]): void {
    const { name, file, line } = frame
    const row = functions.get(frame) ?? { name, file, line, selfMs: 0, totalMs: 0 }
    functions.set(frame, row)
    row.selfMs += selfMs
    // A recursive call is in the total of the outer one already.
    if (!callers.includes(frame)) row.totalMs += totalMs
    for (const callee of callees.values()) visit(callee, [...callers, frame])
  }
  for (const call of group.callees.values()) visit(call, [])
  return [...functions.values()].sort((a, b) => b.selfMs - a.selfMs || b.totalMs - a.totalMs)
}
