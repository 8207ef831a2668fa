import timers from 'node:timers'

/** Node's own timers, for housekeeping that must go on while a test has faked the global ones. */
export const realTimers = {
  setImmediate: timers.setImmediate,
  clearImmediate: timers.clearImmediate,
  setTimeout: timers.setTimeout,
  clearTimeout: timers.clearTimeout,
}

/** The longest delay that `setTimeout` honours. It turns a longer one into 1 ms. */
export const MAX_DELAY_MS = 2 ** 31 - 1
