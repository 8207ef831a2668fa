import { RequestScopeError } from './errors.js'

export function checkNotProduction(owner: string, danger: string): void {
  if (process.env.NODE_ENV !== 'production') return
  throw new RequestScopeError('ERR_TEST_ONLY', `${owner} is for tests, but NODE_ENV is 'production'. ${danger}`)
}
