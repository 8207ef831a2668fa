import { isDeepStrictEqual } from 'node:util'
import { type RunOptions, runInScope, type Scope, tryGetScope } from '@request-scope/core'
import { isThenable, rootOf } from '@request-scope/core/internal'
import { metadata } from './patches/metadata.js'

const KEY = Symbol('request-scope.scoped-method')

/** What a scope was opened with, ahead of the call that it is for. */
export interface ExpectedCall {
  readonly args: unknown[]
  readonly options: RunOptions
}

/** A method that has `@WithScope()`. Each call opens a scope, unless one was opened for that call ahead of its guards. */
export class ScopedMethod {
  readonly optionsFor: (self: unknown, args: unknown[]) => RunOptions
  readonly #expected = new WeakMap<Scope, ExpectedCall>()

  constructor(optionsFor: ScopedMethod['optionsFor']) {
    this.optionsFor = optionsFor
  }

  static of(fn: unknown): ScopedMethod | undefined {
    return typeof fn === 'function' ? (metadata.getOwnMetadata(KEY, fn) as ScopedMethod | undefined) : undefined
  }

  /** As metadata, which a decorator that wraps `fn` copies along with Nest's own. */
  attachTo(fn: object): void {
    metadata.defineMetadata(KEY, this, fn)
  }

  expect(scope: Scope, call: ExpectedCall): void {
    this.#expected.set(scope, call)
  }

  run(self: unknown, args: unknown[], work: () => unknown): unknown {
    const current = tryGetScope()
    const scope = current && rootOf(current)
    const expected = scope && !scope.ended ? this.#expected.get(scope) : undefined
    if (!scope || !expected) return runInScope(work, this.optionsFor(self, args))
    if (args.some((arg, index) => arg !== expected.args[index])) {
      // A pipe has changed an argument, and may have changed whose scope this is.
      const options = this.optionsFor(self, args)
      if (!isSameScope(options, expected.options)) return runInScope(work, options)
    }
    return this.#join(scope, expected, work)
  }

  /** Runs the call in the scope that was opened for it. A recursive call gets a new one, and a retry joins again. */
  #join(scope: Scope, expected: ExpectedCall, work: () => unknown): unknown {
    const expectAgain = () => this.expect(scope, expected)
    this.#expected.delete(scope)
    let result: unknown
    try {
      result = work()
      return result
    } finally {
      // An interceptor may give up on the method, whose scope must outlive it all the same.
      if (isThenable(result)) scope.waitUntil(Promise.resolve(result).then(expectAgain, expectAgain))
      else expectAgain()
    }
  }
}

/** Compares the options but for their callbacks, which a function of options makes anew each time. */
function isSameScope(one: RunOptions, other: RunOptions): boolean {
  const noCallbacks = { onEnd: undefined, onError: undefined }
  return isDeepStrictEqual({ ...one, ...noCallbacks }, { ...other, ...noCallbacks })
}
