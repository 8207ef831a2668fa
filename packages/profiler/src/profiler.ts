import { runOutsideScope } from '@request-scope/core'
import { checkOptions, guard, type OptionRule, observe, optionRules, warn } from '@request-scope/core/adapter'
import { toHtml } from './html.js'
import { Recorder, type Recording } from './recorder.js'
import { type Report, Summary } from './report.js'
import type { Profile } from './span.js'
import { type TraceEvent, toTraceEvents } from './trace-events.js'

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
  /** How many branches are kept for one top-level scope, up to 1,000. Defaults to 100. */
  maxBranches?: number | undefined
  /** How many of the costliest profiles are kept for the timeline and the trace. Defaults to 50. */
  maxProfiles?: number | undefined
}

/** A running or stopped profiler. */
export interface Profiler {
  /** The figures for each route pattern and branch name. */
  report(): Report
  /** One self-contained page with the report and a timeline of the costliest requests. */
  toHtml(): string
  /** The costliest requests in Chrome's trace event format. Save it as JSON, and open it in Perfetto. */
  toTraceEvents(): { traceEvents: TraceEvent[]; displayTimeUnit: 'ms' }
  /** Removes the hooks, and forgets the scopes that have not ended. The three methods above go on working. */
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
  const summary = new Summary(maxGroups, maxProfiles)
  const recorder = new Recorder({ sampleRate, serverTiming, maxBranches, onRecording })
  const unobserve = observe(recorder)

  function onRecording(recording: Recording): void {
    // One scope can end in another's callback, which should not pay for this.
    runOutsideScope(() => {
      summary.add(recording)
      if (!onProfile) return
      guard(
        () => onProfile(recording.span.toProfile(recording.id)),
        (error) => warn('WARN_UNHANDLED_ERROR', 'onProfile failed.', error),
      )
    })
  }

  return {
    report: () => summary.report(),
    toHtml: () => toHtml(summary.report(), summary.kept),
    toTraceEvents: () => ({ traceEvents: toTraceEvents(summary.kept), displayTimeUnit: 'ms' }),
    stop() {
      unobserve()
      recorder.stop()
    },
  }
}
