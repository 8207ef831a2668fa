export { type Profiler, type ProfilerOptions, startProfiler } from './profiler.js'
export type { Percentiles, Report, ReportRow } from './report.js'
export type { Profile } from './span.js'
export type { TraceEvent } from './trace-events.js'
