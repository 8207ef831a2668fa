// The server can cancel only "whatever is running", and the request for that may come late or never. So we cancel only what
// is harmless to lose, and the connection never serves another checkout.
import type { ConnectionControl } from '../connection/adapter.js'
import { type Call, ignore } from '../connection/call.js'
import { settlesWithin } from '../connection/timers.js'
import { mayWrite } from '../sql/built-ins.js'

const MAX_SILENCE_MS = 1000

/** Whether its text shows that it only reads. */
export function isHarmlessRead({ statement, isStream }: Call): boolean {
  return !isStream && statement.kind === 'plain' && !statement.sessionChange && !mayWrite(statement)
}

/** The read rejects with `reason`. `isAlone` tells whether closing the connection would still fail nothing else. */
export async function cancelRead(
  read: Call,
  control: ConnectionControl,
  reason: unknown,
  isAlone: () => boolean,
): Promise<void> {
  // Also in place of a result, since MySQL's SLEEP and GET_LOCK return one when they are killed.
  const answered = new Promise((resolve) => read.onAnswer(() => resolve(read.rejectWith(reason))))
  control.watchForLoss(ignore)
  void control.cancel('statement')
  if (!(await settlesWithin(MAX_SILENCE_MS, answered)) && isAlone()) await control.destroy()
}
