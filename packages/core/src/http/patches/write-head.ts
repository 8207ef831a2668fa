// The id is set on the response at once, so that the app can read, change or remove it. But once any header has been
// set, Node's `writeHead` no longer takes its argument as it is: it loses repeated names, and refuses a list of pairs.
import type { ServerResponse } from 'node:http'

export type WriteHead = (this: ServerResponse, status: number, reason?: unknown, headers?: unknown) => unknown

let setHeadersSymbol: symbol | undefined

/** Calls `writeHead`. If the id is the only header that has been set, Node acts as if none had been. */
export function writeHeadBesideId(res: ServerResponse, writeHead: WriteHead, idName: string, args: unknown[]): unknown {
  const place = typeof args[1] === 'string' || args[2] != null ? 2 : 1
  const given = args[place]
  const id = given && typeof given === 'object' ? res.getHeader(idName) : undefined
  if (id === undefined || res.headersSent || res.getHeaderNames().length > 1) return Reflect.apply(writeHead, res, args)

  setHeadersSymbol ??= Object.getOwnPropertySymbols(res).find(({ description }) => description === 'kOutHeaders')
  const state = res as unknown as Record<symbol, unknown>
  const setHeaders = setHeadersSymbol && state[setHeadersSymbol]
  if (!setHeadersSymbol || !setHeaders) return Reflect.apply(writeHead, res, args)

  state[setHeadersSymbol] = null
  try {
    return Reflect.apply(writeHead, res, args.with(place, withHeader(given as object, idName, id)))
  } finally {
    state[setHeadersSymbol] ??= setHeaders
  }
}

/** A copy of the headers, in the form that they have, with one more unless they name it themselves. */
function withHeader(headers: object, name: string, value: unknown): object {
  const isOurs = (other: unknown) => String(other).toLowerCase() === name.toLowerCase()
  if (!Array.isArray(headers)) return Object.keys(headers).some(isOurs) ? headers : { [name]: value, ...headers }
  if (Array.isArray(headers[0]))
    return headers.some((pair) => isOurs(pair?.[0])) ? headers : [[name, value], ...headers]
  // Node's error for an odd list prints it.
  const isFinal = headers.length % 2 === 1 || headers.some((item, index) => index % 2 === 0 && isOurs(item))
  return isFinal ? headers : [name, value, ...headers]
}
