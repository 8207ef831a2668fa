import { isThenable } from './thenable.js'

/** Calls `fn`, and hands its failure to `onFailure`, whether it throws or rejects. */
export function tryCall(fn: () => unknown, onFailure: (error: unknown) => void): Promise<unknown> | undefined {
  try {
    const result = fn()
    if (isThenable(result)) return Promise.resolve(result).then(undefined, onFailure)
  } catch (error) {
    onFailure(error)
  }
  return undefined
}
