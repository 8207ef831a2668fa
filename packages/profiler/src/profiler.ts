import { RequestScopeError, runOutsideScope } from '@request-scope/core'
import { checkOptions, type OptionRule, observe, optionRules, tryCall, warn } from '@request-scope/core/internal'
import { type Capture, type CaptureOptions, startCapture } from './capture/capture.js'
import { toHtml } from './output/html.js'
import { addServerTiming } from './output/server-timing.js'
import { type TraceEvent, toTraceEvents } from './output/trace-events.js'
import { Recorder, type Recording } from './record/recorder.js'
import type { Profile } from './record/span.js'
import { type Report, ReportBuilder } from './report/report.js'

/** The options of `startProfiler`. */
export interface ProfilerOptions {
  /** The share of top-level scopes to measure, from 0 to 1. Defaults to 1. */
  sampleRate?: number | undefined
  /** Whether measured responses get a `Server-Timing` header, which any client can read. Defaults to `false`. */
  serverTiming?: boolean | undefined
  /** Called when a measured top-level scope ends. Its failure becomes a process warning. */
  onProfile?: ((profile: Profile) => void) | undefined
  /** How many routes, and how many branch names, the report tells apart. Defaults to 200. */
  maxGroups?: number | undefined
  /** How many branches are kept in one profile, up to 1,000. The report counts all. Defaults to 100. */
  maxBranches?: number | undefined
  /** How many of the costliest profiles are kept for the timeline and the trace. Defaults to 50. */
  maxProfiles?: number | undefined
}

/** A running or stopped profiler. */
export interface Profiler {
  /** The figures for each route pattern and branch name, with the scopes that are still open as they are now. */
  report(): Report
  /** One self-contained page with the report and a timeline of the costliest requests. */
  toHtml(): string
  /** The costliest requests in Chrome's trace event format. Save it as JSON, and open it in Perfetto. */
  toTraceEvents(): { traceEvents: TraceEvent[]; displayTimeUnit: 'ms' }
  /** Samples the CPU for a while, in all scopes whatever `sampleRate` is, to name the functions that each group runs. */
  capture(options?: CaptureOptions): Promise<Capture>
  /** Removes the hooks, ends a capture early, and forgets the scopes that have not ended. The report stays. */
  stop(): void
}

const upTo = (max: number): OptionRule => [
  (value) => typeof value === 'number' && Number.isInteger(value) && value >= 0 && value <= max,
  `a whole number from 0 to ${max}`,
]

const rules: Record<keyof ProfilerOptions, OptionRule> = {
  sampleRate: [(value) => typeof value === 'number' && value >= 0 && value <= 1, 'a number from 0 to 1'],
  serverTiming: optionRules.boolean,
  onProfile: optionRules.function,
  maxGroups: upTo(100_000),
  // A profile is a tree, and must stay shallow enough for JSON.stringify.
  maxBranches: upTo(1000),
  maxProfiles: upTo(100_000),
}

/**
 * Measures the scopes that open from now on: how long each took, and how long it held the event loop.
 *
 * @example
 * const profiler = startProfiler({ sampleRate: 0.1 })
 * process.on('SIGUSR2', () => writeFileSync('profile.html', profiler.toHtml()))
 */
export function startProfiler(options: ProfilerOptions = {}): Profiler {
  checkOptions('startProfiler()', options, rules)
  const { sampleRate = 1, serverTiming = false, onProfile } = options
  const { maxGroups = 200, maxBranches = 100, maxProfiles = 50 } = options
  const builder = new ReportBuilder(maxGroups, maxProfiles)
  const recorder = new Recorder({
    sampleRate,
    onRequest: serverTiming ? addServerTiming : undefined,
    maxBranches,
    branchNames: builder.branchNames,
    onRecording,
  })
  const unobserve = observe(recorder)
  const busyAtStart = loopBusyMs()
  let busyAtStop: number | undefined
  let finishCapture: (() => void) | undefined
  const report = () => builder.report(recorder.listOpen(), (busyAtStop ?? loopBusyMs()) - busyAtStart)

  function onRecording(recording: Recording): void {
    // One scope can end in another's callback, which should not pay for this.
    runOutsideScope(() => {
      builder.add(recording)
      if (!onProfile) return
      tryCall(
        () => onProfile(recording.span.toProfile(recording.id)),
        (error) => warn('WARN_UNHANDLED_ERROR', 'onProfile failed.', error),
      )
    })
  }

  async function capture(options: CaptureOptions = {}): Promise<Capture> {
    if (busyAtStop !== undefined) {
      throw new RequestScopeError('ERR_CAPTURE_UNAVAILABLE', 'This profiler has been stopped. Start another one.')
    }
    const { result, finish } = runOutsideScope(() => startCapture(recorder, maxGroups, options))
    finishCapture = finish
    return result.finally(() => {
      if (finishCapture === finish) finishCapture = undefined
    })
  }

  return {
    report,
    capture,
    toHtml: () => toHtml(report(), builder.kept, sampleRate),
    toTraceEvents: () => ({ traceEvents: toTraceEvents(builder.kept), displayTimeUnit: 'ms' }),
    stop() {
      busyAtStop ??= loopBusyMs()
      finishCapture?.()
      unobserve()
      recorder.stop()
    },
  }
}

/** All of the thread's time but that in which its loop waited. */
function loopBusyMs(): number {
  return performance.now() - (performance.nodeTiming?.idleTime ?? 0)
}
