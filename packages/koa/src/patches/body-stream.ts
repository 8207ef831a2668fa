// For Koa 2.15 to 3. `_read` and `_destroy` are the documented methods by which a stream is implemented.
import type { Readable } from 'node:stream'
import type { Scope } from '@request-scope/core'
import type { Context } from 'koa'

/** Koa starts to read a streamed body after the chain has returned, and so outside the scope. */
export function bindBody({ body, res }: Context, scope: Scope): void {
  if (typeof body !== 'object' || body === null) return
  if (isReadable(body)) bindStream(body, scope)
  // Koa 3 turns these into a Node stream, which shows only when it is piped. Their classes load slowly on first use.
  else if (Symbol.toStringTag in body && !ArrayBuffer.isView(body)) {
    res.once('pipe', (source) => isReadable(source) && bindStream(source, scope))
  }
}

function isReadable(body: object): body is Readable {
  const { _read, _destroy } = body as Partial<Readable>
  return typeof _read === 'function' && typeof _destroy === 'function'
}

function bindStream(stream: Readable, scope: Scope): void {
  stream._read = scope.bind(stream._read)
  stream._destroy = scope.bind(stream._destroy)
}
