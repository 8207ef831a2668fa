import { exchangeOf } from '@request-scope/core/adapter'
import type { Request } from 'express'

/** Express keeps only the last part of a route's pattern. The mount paths before it are gathered layer by layer. */
interface MountPaths {
  /** Each `baseUrl` that the request has had, but for the empty one, and its pattern. */
  bases: Map<string, string> | undefined
  route: unknown
  pattern: string | undefined
}

/** On the exchange, since a `WeakMap` would carry each request's paths into the old generation. */
const MOUNT_PATHS = Symbol('request-scope.paths')
type Carrier = { [MOUNT_PATHS]?: MountPaths }

/** The whole pattern of the latest route that the request matched. */
export function routePattern(req: Request): string | undefined {
  const carrier = exchangeOf(req) as Carrier
  // This call finds the route where the adapter is mounted on it, with no layer after it yet.
  if (!carrier[MOUNT_PATHS]) noteLayer(req)
  return carrier[MOUNT_PATHS]?.pattern
}

/** Called before each layer's handler. `matched` is the layer's own pattern, if the router tells it. */
export function noteLayer(req: Request, matched?: unknown): void {
  const carrier = exchangeOf(req) as Carrier
  carrier[MOUNT_PATHS] ??= { bases: undefined, route: undefined, pattern: undefined }
  const paths = carrier[MOUNT_PATHS]
  const { baseUrl = '', route } = req
  const isNewRoute = route !== paths.route

  if (baseUrl !== '' && !paths.bases?.has(baseUrl)) {
    paths.bases ??= new Map()
    const parent = [...paths.bases.keys()].findLast((base) => baseUrl.startsWith(`${base}/`)) ?? ''
    const own =
      matched && !Array.isArray(matched) && !isNewRoute
        ? String(matched)
        : nameParams(baseUrl.slice(parent.length), req.params)
    paths.bases.set(baseUrl, `${paths.bases.get(parent) ?? ''}${own.replace(/\/$/, '')}`)
  }
  if (!isNewRoute) return
  const base = paths.bases?.get(baseUrl) ?? ''
  paths.route = route
  paths.pattern = [route.path]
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
