import { exchangeOf } from '@request-scope/core/adapter'
import type { Request } from 'express'

/** Express keeps only the last part of a route's pattern. The mount paths before it are gathered layer by layer. */
interface Trail {
  /** Each `baseUrl` that the request has had, but for the empty one, and its pattern. */
  bases: Map<string, string> | undefined
  route: unknown
  pattern: string | undefined
}

/** On the exchange, since a `WeakMap` would carry each request's trail into the old generation. */
const TRAIL = Symbol('request-scope.trail')
type Carrier = { [TRAIL]?: Trail }

/** The whole pattern of the latest route that the request matched. */
export function routeOf(req: Request): string | undefined {
  const carrier = exchangeOf(req) as Carrier
  // This call finds the route where the adapter is mounted on it, with no layer after it yet.
  if (!carrier[TRAIL]) noteLayer(req)
  return carrier[TRAIL]?.pattern
}

/** Called before each layer's handler. `matched` is the layer's own pattern, if the router tells it. */
export function noteLayer(req: Request, matched?: unknown): void {
  const carrier = exchangeOf(req) as Carrier
  carrier[TRAIL] ??= { bases: undefined, route: undefined, pattern: undefined }
  const trail = carrier[TRAIL]
  const { baseUrl = '', route } = req
  const isNewRoute = route !== trail.route

  if (baseUrl !== '' && !trail.bases?.has(baseUrl)) {
    trail.bases ??= new Map()
    const parent = [...trail.bases.keys()].findLast((base) => baseUrl.startsWith(`${base}/`)) ?? ''
    const own =
      matched && !Array.isArray(matched) && !isNewRoute
        ? String(matched)
        : nameParams(baseUrl.slice(parent.length), req.params)
    trail.bases.set(baseUrl, `${trail.bases.get(parent) ?? ''}${own.replace(/\/$/, '')}`)
  }
  if (!isNewRoute) return
  const base = trail.bases?.get(baseUrl) ?? ''
  trail.route = route
  trail.pattern = [route.path]
    .flat()
    .map((path) => (base && path === '/' ? base : `${base}${path}`))
    .join(' | ')
}

/** Turns `/users/7` into `/users/:id`, given `{ id: '7' }`. */
function nameParams(path: string, params: object = {}): string {
  const segments = path.split('/')
  for (const [name, value] of Object.entries(params).reverse()) {
    const index = segments.findLastIndex((segment) => segment !== '' && decode(segment) === value)
    if (index !== -1) segments[index] = `:${name}`
  }
  return segments.join('/')
}

function decode(segment: string): string {
  try {
    return decodeURIComponent(segment)
  } catch {
    return segment
  }
}
