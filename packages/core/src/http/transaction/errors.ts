import { RequestScopeError } from '../../support/errors.js'

export function noScope(): RequestScopeError {
  return new RequestScopeError(
    'ERR_NO_SCOPE',
    'requestTransaction() got a request that has no scope. Mount requestScope before it.',
  )
}

export function scopeEnded(): RequestScopeError {
  return new RequestScopeError(
    'ERR_SCOPE_ENDED',
    'requestTransaction() got a request whose scope has ended, by graceMs or purge(), so the request does not go on.',
  )
}

export function responseHasBegun(): RequestScopeError {
  return new RequestScopeError(
    'ERR_INVALID_ARGUMENT',
    'requestTransaction() got a request whose response has begun, so it cannot commit first. Mount it before the code ' +
      'that responds, or leave this request out with the option when.',
  )
}

export function successAfterRollback(status: number, reason: string): RequestScopeError {
  return new RequestScopeError(
    'ERR_TRANSACTION_ROLLED_BACK',
    `A response with the status ${status} was refused, because the request's writes had been rolled back: ${reason} ` +
      'Set the status and the body in code that runs after requestTransaction().',
  )
}

export function respondedOnSocket(): RequestScopeError {
  return new RequestScopeError(
    'ERR_TRANSACTION_ROLLED_BACK',
    "The request's transaction was rolled back, because the handler wrote to the socket itself, where the response " +
      'cannot wait for the commit. Respond through res or reply.raw, or leave this request out with the option when.',
  )
}

/** It has the code that a writer gets when its client disconnects, which apps already handle. */
export function responseNotSent(): Error {
  const message = "The response was not sent. The request's transaction failed, and an error response took its place."
  return Object.assign(new Error(message), { code: 'ERR_STREAM_PREMATURE_CLOSE' })
}
