import { describeType, RequestScopeError, show } from '../support/errors.js'

export const DEFAULT_HEADER = 'x-request-id'

/** Wide enough for what proxies and tracers send; safe in a header and on one line of a log. */
const VALID_ID = /^[\w\-.:=+/@;|{}#~]{1,255}$/

/** Returns `id` if it is valid. `source` tells the reader of the error where it came from. */
export function checkId(source: string, id: unknown): string {
  if (typeof id === 'string' && VALID_ID.test(id)) return id
  throw new RequestScopeError(
    'ERR_INVALID_ID',
    `${source} is ${typeof id === 'object' ? describeType(id) : show(id)}, which is not a valid id. ` +
      'An id is a string of 1 to 255 ASCII letters, digits and - _ . : = + / @ ; | { } # ~',
  )
}

/** The first value of a header that may be repeated or comma-joined, if that is a valid id. */
export function idFromHeader(header: string | string[] | undefined): string | undefined {
  const text = Array.isArray(header) ? header[0] : header
  const first = typeof text === 'string' ? text.split(',', 1)[0]?.trim() : undefined
  return first !== undefined && VALID_ID.test(first) ? first : undefined
}
