// For Fastify 4.28 to 5. It keeps its state under symbols that it does not export, and each installed copy has its own.
import { warnOfUnknownInternals } from '@request-scope/core/internal'

const ENDS_EARLY = 'a scope may end before a handler or a hook does'

export function readPrivate<T>(object: object, description: string, consequence?: string): T | undefined {
  const symbol = findSymbol(object, description, consequence)
  return symbol && Reflect.get(object, symbol)
}

export function findSymbol(object: object, description: string, consequence?: string): symbol | undefined {
  for (let owner = object; owner; owner = Object.getPrototypeOf(owner)) {
    const symbol = Object.getOwnPropertySymbols(owner).find((symbol) => symbol.description === description)
    if (symbol) return symbol
  }
  warnOfMissing(`the symbol ${description}`, consequence)
  return undefined
}

export function warnOfMissing(what: string, consequence = ENDS_EARLY): void {
  warnOfUnknownInternals('WARN_UNKNOWN_FASTIFY', what, consequence)
}
