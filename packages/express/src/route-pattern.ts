import { exchangeOf } from '@request-scope/core/internal'
import type { Request } from 'express'
import type { ToPattern } from './patches/mount-path.js'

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

/** Records the mount path and the route that the request has reached. Call it before each layer's handler. */
export function noteLayer(req: Request, toPattern?: ToPattern): void {
  const carrier = exchangeOf(req) as Carrier
  carrier[MOUNT_PATHS] ??= { bases: undefined, route: undefined, pattern: undefined }
  const paths = carrier[MOUNT_PATHS]
  const { baseUrl = '', route } = req

  if (baseUrl !== '') {
    paths.bases ??= new Map()
    if (toPattern) noteMount(paths.bases, baseUrl, toPattern)
    // The adapter is mounted inside this router, and has not seen the layers that lead to it.
    if (!paths.bases.has(baseUrl)) noteMount(paths.bases, baseUrl, (path) => nameParams(path, req.params))
  }
  if (route === paths.route) return
  const base = paths.bases?.get(baseUrl) ?? ''
  paths.route = route
  paths.pattern = [route.path]
    .flat()
    .map((path) => (base && path === '/' ? base : `${base}${path}`))
    .join(' | ')
}

/**
 * Records the pattern of `baseUrl`. An earlier base may be that of a sibling, as `/users` is to `/users/:id`, so it takes
 * as the parent the one that leaves a rest which matches.
 */
function noteMount(bases: Map<string, string>, baseUrl: string, toPattern: ToPattern): void {
  for (const parent of ['', ...bases.keys()].reverse()) {
    const own = baseUrl.startsWith(`${parent}/`) ? toPattern(baseUrl.slice(parent.length)) : undefined
    if (own === undefined) continue
    bases.set(baseUrl, `${bases.get(parent) ?? ''}${own.replace(/\/$/, '')}`)
    return
  }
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
