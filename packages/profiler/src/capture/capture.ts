import { RequestScopeError } from '@request-scope/core'
import { checkOptions, type OptionRule, realTimers } from '@request-scope/core/internal'
import { Names } from '../record/names.js'
import type { Recorder } from '../record/recorder.js'
import { SwitchLog } from '../record/switch-log.js'
import { buildTrees } from './call-tree.js'
import { type CpuProfile, toCpuProfile } from './cpu-profile.js'
import { toHtml } from './html.js'
import { type CaptureReport, toReport } from './report.js'
import { startSampler } from './sampler.js'

/** The options of `capture`. */
export interface CaptureOptions {
  /** How long to sample, up to 300,000. Defaults to 5,000. */
  durationMs?: number | undefined
  /** The time between samples, from 1 to 1,000. Defaults to 10. */
  intervalMs?: number | undefined
}

/** CPU samples, each given to the group of the scope that was running. */
export interface Capture {
  /** The functions of each group. */
  report(): CaptureReport
  /** One self-contained page, with the top functions and a flame graph for each group. */
  toHtml(): string
  /** Each group is a root frame. Save it as JSON in a `.cpuprofile` file, for speedscope or Chrome's DevTools. */
  toCpuProfile(): CpuProfile
}

const between = (min: number, max: number): OptionRule => [
  (value) => typeof value === 'number' && value >= min && value <= max,
  `a number of milliseconds from ${min} to ${max}`,
]
const rules: Record<keyof CaptureOptions, OptionRule> = {
  durationMs: between(1, 300_000),
  intervalMs: between(1, 1000),
}

let isRunning = false

/** Starts a capture. `finish` ends it early, with what it has. */
export function startCapture(
  recorder: Recorder,
  maxGroups: number,
  options: CaptureOptions,
): { result: Promise<Capture>; finish(): void } {
  checkOptions('capture()', options, rules)
  if (isRunning)
    throw new RequestScopeError('ERR_CAPTURE_RUNNING', 'A capture is running. Await it before you start another.')
  const { durationMs = 5000, intervalMs = 10 } = options
  // It fills up inside an async hook, which is no place to stop a sampler.
  const log = new SwitchLog(new Names(maxGroups), () => queueMicrotask(() => finish()))
  const stopSampler = startSampler(intervalMs)
  isRunning = true
  recorder.startLog(log)

  let finish = () => {}
  const result = new Promise<Capture>((resolve, reject) => {
    const timer = realTimers.setTimeout(() => finish(), durationMs)
    finish = () => {
      finish = () => {}
      isRunning = false
      realTimers.clearTimeout(timer)
      recorder.stopLog()
      try {
        resolve(present(buildTrees(stopSampler(), log)))
      } catch (error) {
        reject(error)
      }
    }
  })
  return { result, finish: () => finish() }
}

/** Apart, so that what it returns does not keep the log in memory. */
function present(trees: ReturnType<typeof buildTrees>): Capture {
  return { report: () => toReport(trees), toHtml: () => toHtml(trees), toCpuProfile: () => toCpuProfile(trees) }
}
