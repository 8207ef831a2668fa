// For undici 6 and later. It calls a request's handler, and reads its body, in the context of whichever call opened or freed
// the connection. An interceptor that retries dispatches again from there.
import { types } from 'node:util'
import type { MeasuredCall } from '@request-scope/core/internal'
import type { RunAsCaller } from '../calls.js'

/** The methods of a handler that end a call, in undici's older and newer interface, and where each has the status. */
const ENDINGS: Record<string | symbol, { statusAt?: number; fails?: boolean }> = {
  onHeaders: { statusAt: 0 },
  onUpgrade: {},
  onError: { fails: true },
  onResponseStart: { statusAt: 1 },
  onRequestUpgrade: {},
  onResponseError: { fails: true },
}

/** Returns a handler whose methods run as the caller, and which ends `call` at the response. */
export function bindHandler(handler: unknown, runAsCaller: RunAsCaller, call: MeasuredCall | undefined): unknown {
  // undici has its own error for this.
  if (typeof handler !== 'object' || handler === null) return handler
  return wrapMethods(handler, (invoke, name, args) => {
    const ending = Object.hasOwn(ENDINGS, name) ? ENDINGS[name] : undefined
    const isInformational = ending?.statusAt !== undefined && Number(args[ending.statusAt]) < 200
    if (ending && !isInformational) call?.end(ending.fails === true)
    return runAsCaller(invoke)
  })
}

/** `fetch` passes its body as an async generator, which pulls from the caller's stream. */
export function bindBody(body: unknown, runAsCaller: RunAsCaller): unknown {
  return types.isGeneratorObject(body) ? wrapMethods(body, runAsCaller) : body
}

type AroundMethod = (invoke: () => unknown, name: string | symbol, args: unknown[]) => unknown

/** Returns a proxy, since one handler may serve several calls. Its target is a new object, because the handler may be frozen. */
function wrapMethods(object: object, around: AroundMethod): object {
  const proxy: object = new Proxy(Object.create(object), {
    get(_target, name) {
      const member = Reflect.get(object, name)
      if (typeof member !== 'function' || name === 'constructor') return member
      return (...args: unknown[]) => {
        const result = around(() => member.apply(object, args), name, args)
        // A generator is its own iterator.
        return result === object ? proxy : result
      }
    },
    set: (_target, name, value) => Reflect.set(object, name, value),
  })
  return proxy
}
