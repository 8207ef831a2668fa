import { expect, it } from 'vitest'
import { decideOutcome } from '../../../packages/transaction/src/transaction/outcome.ts'
import { failure } from '../../support/waiting.js'

const [mistake, timeout, refusal, wrapped] = ['mistake', 'timeout', 'refusal', 'wrapped'].map((text) => new Error(text))
const usual = { work: { result: 'done' }, driver: 'resolved', hasActiveParent: false }
const server = (state, error) => ({ server: { state, failure: error } })
const failed = (error) => ({ driver: { error } })
const stop = { stop: { error: timeout } }
const committed = { outcome: 'committed', result: 'done' }
const rolledBack = (error) => ({ outcome: 'rolled back', error })
const unknown = { outcome: 'unknown', error: failure('ERR_COMMIT_UNKNOWN') }

it.for([
  ['the server has committed', server('committed'), committed],
  ['the library fails after the commit', { ...server('committed'), ...failed(wrapped) }, committed],
  ['the deadline passes during a COMMIT that succeeds', { ...server('committed'), ...stop }, committed],
  ['the work fails, and the driver hides that', { work: { error: mistake } }, rolledBack(mistake)],
  ['the work fails, and so does the rollback', { work: { error: mistake }, ...failed(wrapped) }, rolledBack(mistake)],
  ['the work rejects with undefined', { work: { error: undefined } }, rolledBack(undefined)],
  ['COMMIT is answered with ROLLBACK', server('aborted', refusal), rolledBack(failure('ERR_TRANSACTION_ROLLED_BACK'))],
  ['COMMIT is refused', { ...server('commit refused', refusal), ...failed(wrapped) }, rolledBack(wrapped)],
  ['COMMIT is refused, and the driver hides that', server('commit refused', refusal), rolledBack(refusal)],
  ['the connection is lost during COMMIT', { ...server('commit failed', refusal), ...failed(wrapped) }, unknown],
  ['we stop waiting for COMMIT', { ...server('committing'), ...stop, driver: 'abandoned' }, unknown],
  ['the deadline passes before COMMIT', { ...server('closing'), ...stop, ...failed(wrapped) }, rolledBack(timeout)],
  ['the library sends no COMMIT', server('rolled back'), rolledBack(failure('ERR_INVALID_ARGUMENT', 'driver'))],
  ['a driver of the user’s own resolves', {}, committed],
  ['a driver of the user’s own fails', failed(wrapped), rolledBack(wrapped)],
  [
    'such a driver finds the transaction aborted',
    failed({ code: '25P02' }),
    rolledBack(failure('ERR_TRANSACTION_ROLLED_BACK')),
  ],
  ['the driver skips the work', { work: undefined }, rolledBack(failure('ERR_INVALID_ARGUMENT', 'driver'))],
  ['BEGIN fails', { work: undefined, ...failed(refusal) }, rolledBack(refusal)],
  ['the deadline passes before the work', { work: undefined, ...stop, ...failed(refusal) }, rolledBack(timeout)],
  [
    'no savepoint can be opened',
    { work: undefined, ...failed(refusal), hasActiveParent: true },
    rolledBack(failure('ERR_SAVEPOINT_FAILED')),
  ],
  [
    'a procedure has committed',
    { work: { error: mistake }, server: { state: 'closing', mayBePartlyCommitted: true } },
    { outcome: 'partly committed', error: failure('ERR_PARTLY_COMMITTED') },
  ],
])('decides what the caller is told if %s', ([, facts, decision]) => {
  expect(decideOutcome({ ...usual, ...facts })).toEqual(decision)
})
