// For Express 4.18 to 5, and router 1 and 2. A mounted sub-app is hidden in a closure, and may come from a second
// installed copy of Express. The module cache is the only place where such a copy shows.
import nodeModule from 'node:module'
import { join } from 'node:path'

export interface RouterCopy {
  readonly layerPrototype: object
  /** The object from which the copy's routers inherit `handle`. */
  readonly routerPrototype: object | undefined
}

const LAYER_MODULE = /[\\/]lib[\\/](router[\\/])?layer\.js$/

/** Lists the loaded copies of the router. It only reads exports, since a file with a similar path may be the app's own. */
export function findLoadedCopies(): RouterCopy[] {
  const cache = readModuleCache()
  return Object.keys(cache).flatMap((file) => {
    const match = LAYER_MODULE.exec(file)
    const layerPrototype = match && cache[file]?.exports?.prototype
    if (typeof layerPrototype?.match !== 'function') return []
    const isExpress4 = match?.[1] !== undefined
    const router = cache[join(file, isExpress4 ? '../index.js' : '../../index.js')]?.exports
    return { layerPrototype, routerPrototype: isExpress4 ? router : router?.prototype }
  })
}

function readModuleCache(): NodeJS.Dict<NodeJS.Module> {
  try {
    // Not a direct call, which webpack would try to resolve at build time, and warn about.
    const createRequire: typeof nodeModule.createRequire = Reflect.get(nodeModule, 'createRequire')
    return createRequire(process.execPath).cache ?? {}
  } catch {
    // Not every runtime has a module cache. The app's own copy is found without it.
    return {}
  }
}
