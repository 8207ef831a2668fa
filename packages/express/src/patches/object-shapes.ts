// For Node 20 and 22. It changes speed alone.
import type { Request, Response } from 'express'

const isAffected = Number.parseInt(process.versions.node, 10) < 24

/**
 * Express swaps the prototypes of `req` and `res`. Before Node 24, V8 then builds a new hidden class for every
 * property that is added to either, on every request, and ours would cost about 20 µs. Deleting a property turns an
 * object into a hash table, which has no such cost.
 */
export function makeCheapToExtend(req: Request, res: Response): void {
  if (!isAffected) return
  renew(req, 'url')
  renew(res, 'sendDate')
}

function renew<T extends object>(object: T, name: keyof T): void {
  const value = object[name]
  delete object[name]
  object[name] = value
}
