// A job runs after its request, as the same tenant. A real queue, such as pg-boss, would store the message through a pool
// of its own, and a worker would run it.
import { exportScope, runInScope, runOutsideScope } from '@request-scope/core'
import { addNote, listNotes } from './notes.js'

export function queueDigest() {
  const message = JSON.stringify({ scope: exportScope() })
  runOutsideScope(() => setImmediate(() => runDigest(JSON.parse(message)).catch(console.error)))
}

function runDigest(job) {
  const onEnd = (summary) => console.log(JSON.stringify(summary))
  const addDigest = async () => addNote(`Digest of ${(await listNotes()).length} notes`, null)
  return runInScope(addDigest, { name: 'digest job', from: job.scope, onEnd })
}
