// For Node 20 to 26, through public methods alone.
// The id is set on the response at once, so that the app can read, change or remove it. But once any header has been
// set, Node's `writeHead` treats its argument differently: it drops repeated names, and refuses a list of pairs.
import type { ServerResponse } from 'node:http'

export type WriteHead = (this: ServerResponse, ...args: unknown[]) => unknown

/** Where the headers are among the arguments of `writeHead`, which may have a status message before them. */
export function headersIndex(args: unknown[]): 1 | 2 {
  return typeof args[1] === 'string' || args[2] != null ? 2 : 1
}

/** Headers in any of the three forms that `writeHead` takes, as pairs. `undefined` for anything else. */
export function headerEntries(headers: unknown): [string, unknown][] | undefined {
  if (typeof headers !== 'object' || headers === null) return undefined
  if (!Array.isArray(headers)) return Object.entries(headers)
  if (Array.isArray(headers[0])) return headers
  if (headers.length % 2 === 1) return undefined
  return Array.from({ length: headers.length / 2 }, (_, pair) => [headers[2 * pair], headers[2 * pair + 1]])
}

/** Calls `writeHead`. If the id is the only header that has been set, the given ones go out as if none had been. */
export function writeHeadWithId(res: ServerResponse, writeHead: WriteHead, idName: string, args: unknown[]): unknown {
  const index = headersIndex(args)
  const id = args[index] && !res.headersSent ? res.getHeader(idName) : undefined
  const isIdAlone = id !== undefined && res.req?.httpVersionMajor !== 2 && res.getHeaderNames().length === 1
  const entries = isIdAlone && typeof res.appendHeader === 'function' ? headerEntries(args[index]) : undefined
  if (!entries) return writeHead.apply(res, args)

  try {
    if (entries.some(([name]) => String(name).toLowerCase() === idName.toLowerCase())) res.removeHeader(idName)
    // An array is copied, because Node would append later values to the caller's own.
    for (const [name, value] of entries) res.appendHeader(name, Array.isArray(value) ? [...value] : (value as string))
    return writeHead.apply(res, args.slice(0, index))
  } catch (error) {
    // A call that fails must leave no headers behind for the error response.
    if (!res.headersSent) restoreId(res, idName, id as string)
    throw error
  }
}

function restoreId(res: ServerResponse, idName: string, id: string): void {
  for (const name of res.getHeaderNames()) res.removeHeader(name)
  res.setHeader(idName, id)
}
