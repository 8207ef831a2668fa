import type { Recording } from '../record/recorder.js'

/** An event in Chrome's trace event format. Times are in microseconds since the process started. */
export interface TraceEvent {
  name: string
  /** `X` for a stretch of time, `M` for the name of a track. */
  ph: 'X' | 'M'
  pid: number
  tid: number
  ts: number
  dur?: number
  cat?: string
  args: Record<string, string | number>
}

/** Each recording is a process and each span a thread, since events on one thread must nest and branches overlap. */
export function toTraceEvents(recordings: readonly Pick<Recording, 'id' | 'span'>[]): TraceEvent[] {
  const events: TraceEvent[] = []
  let tid = 0
  for (const { id, span: root } of recordings) {
    // A process has the number of its first thread, as viewers expect.
    const pid = tid + 1
    events.push({ name: 'process_name', ph: 'M', pid, tid: pid, ts: 0, args: { name: `${root.name} ${id}` } })
    for (const { span } of root.flatten()) {
      const { name, start, wallMs, busyMs, longestBlockMs } = span
      const track = { pid, tid: ++tid }
      const args = { id, busyMs, longestBlockMs }
      events.push({ name: 'thread_name', ph: 'M', ...track, ts: 0, args: { name } })
      events.push({ name, cat: 'scope', ph: 'X', ...track, ...during(start, span.end ?? start + wallMs), args })
      for (const stretch of span.stretches) {
        events.push({ name: 'busy', cat: 'busy', ph: 'X', ...track, ...during(stretch.start, stretch.end), args: {} })
      }
    }
  }
  return events
}

function during(startMs: number, endMs: number): { ts: number; dur: number } {
  const ts = Math.round(startMs * 1000)
  return { ts, dur: Math.round(endMs * 1000) - ts }
}
