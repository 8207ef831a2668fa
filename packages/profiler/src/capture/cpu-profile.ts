import { Call, type CallTrees } from './call-tree.js'

/** The content of a `.cpuprofile` file. Times are in microseconds; lines and columns count from 0. */
export interface CpuProfile {
  nodes: {
    id: number
    callFrame: { functionName: string; scriptId: string; url: string; lineNumber: number; columnNumber: number }
    children: number[]
  }[]
  startTime: number
  endTime: number
  samples: number[]
  timeDeltas: number[]
}

/** Readers let each sample last until the next, so the idle time between them is closed up. */
export function toCpuProfile({ groups, timeline }: CallTrees): CpuProfile {
  const root = new Call({ name: '(root)', file: '', line: 0, column: 0 })
  const ids = new Map([[root, 1]])
  const scripts = new Map([['', '0']])
  const nodes: CpuProfile['nodes'] = []
  for (const [call, id] of ids) {
    const { name, file, line, column } = call.frame
    const scriptId = scripts.get(file) ?? String(scripts.size)
    scripts.set(file, scriptId)
    const children = Array.from(
      call === root ? groups : call.callees.values(),
      (each) => ids.set(each, ids.size + 1).size,
    )
    const callFrame = { functionName: name, scriptId, url: file, lineNumber: line - 1, columnNumber: column - 1 }
    nodes.push({ id, callFrame, children })
  }

  const lengths = timeline.map(({ ms }) => Math.round(ms * 1000))
  return {
    nodes,
    startTime: 0,
    endTime: lengths.reduce((sum, length) => sum + length, 0),
    samples: timeline.map(({ call }) => ids.get(call) as number),
    timeDeltas: lengths.map((_length, index) => lengths[index - 1] ?? 0),
  }
}
