import { defaults, openScope, type RunOptions, runInScope } from './run-in-scope.js'
import { enableFallback } from './scope/fallback.js'
import { currentScope } from './scope/storage.js'
import type { Scope } from './scope/types.js'
import { type CallListener, callListeners } from './summary/call-listeners.js'
import { checkNotProduction } from './support/environment.js'
import { checkFunction, RequestScopeError, show } from './support/errors.js'

// At once, so that what a `beforeAll` starts in `runOutsideScope` stays outside the scopes of the tests.
if (process.env.NODE_ENV !== 'production') enableFallback()

/** A scope that is current for the length of one test. */
export interface TestScope extends AsyncDisposable {
  readonly scope: Scope
  /** Resolves when the scope's `waitUntil` work and its disposers have finished. A second call returns the same promise. */
  end(): Promise<void>
}

/**
 * Opens a scope that is the current one wherever no other is, until `end()`. It is for tests that run one at a time in
 * their process. A request still gets a scope of its own.
 *
 * @example
 * beforeEach(() => { test = startTestScope({ id: 'test-1' }); test.scope.set(user, tester) })
 * afterEach(() => test.end())
 */
export function startTestScope(options: RunOptions = {}): TestScope {
  checkNotProduction('startTestScope()', 'All code outside a request would share its values.')
  const fallback = enableFallback()
  if (fallback.scope) {
    throw new RequestScopeError(
      'ERR_ALREADY_OPEN',
      `The test scope ${show(fallback.scope.id)} is still open. Call its end() first. Tests that run concurrently ` +
        'in one process need runInScope() instead.',
    )
  }
  const lifetime = openScope('startTestScope()', options, { ...defaults, isTestScope: true })
  fallback.scope = lifetime.scope
  fallback.reclaimContext()
  let ended: Promise<void> | undefined

  function end(): Promise<void> {
    if (ended) return ended
    fallback.scope = undefined
    fallback.reclaimContext()
    ended = lifetime.whenClosed()
    lifetime.endDeadline()
    lifetime.complete('completed')
    lifetime.releaseOpener()
    return ended
  }
  return { scope: lifetime.scope, end, [Symbol.asyncDispose]: end }
}

/**
 * Runs `fn` in the current scope, or in a new one. Resolves with the calls that any scope in the process began until `fn`
 * settled, in order, without transaction control. Rejects if `fn` does.
 *
 * @example
 * const calls = await captureCalls(() => request(app).get('/orders'))
 * expect(calls.filter(({ kind }) => kind === 'db')).toHaveLength(2)
 */
export async function captureCalls(fn: () => unknown): Promise<{ kind: string; name: string; requestId: string }[]> {
  checkNotProduction('captureCalls()', 'It would collect the calls of every request in the process.')
  checkFunction('The argument of captureCalls()', fn)
  const calls: Awaited<ReturnType<typeof captureCalls>> = []
  const listener: CallListener = (scope, kind, name) => calls.push({ kind, name, requestId: scope.id })
  // supertest and query builders start when they are awaited, which must be inside the scope.
  const run = async () => await fn()
  callListeners.add(listener)
  try {
    await (currentScope()?.ended === false ? run() : runInScope(run, { name: 'captureCalls' }))
    return calls
  } finally {
    callListeners.delete(listener)
  }
}
