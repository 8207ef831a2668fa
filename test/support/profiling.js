import { startProfiler } from '@request-scope/profiler'
import { onTestFinished } from 'vitest'

/** Holds the event loop for at least `ms`. */
export function burn(ms) {
  const end = performance.now() + ms
  while (performance.now() < end);
}

/** Runs a profiler until the test is over, and collects its profiles. */
export function profile(options) {
  const profiles = []
  const profiler = startProfiler({ onProfile: (each) => profiles.push(each), ...options })
  onTestFinished(profiler.stop)
  return { profiler, profiles }
}
