// It takes seconds of CPU to fill a capture's log.
import { runInScope } from '@request-scope/core'
import { expect, it } from 'vitest'
import { profile } from '../support/profiling.js'

it('ends by itself when its log is full', async () => {
  const { profiler } = profile({ sampleRate: 0 })
  let capture
  profiler.capture({ durationMs: 300_000, intervalMs: 100 }).then((result) => (capture = result))
  const spin = async () => {
    while (!capture) await null
  }
  await Promise.all([runInScope(spin), runInScope(spin)])
  expect(capture.report().durationMs).toBeLessThan(300_000)
})
