import { bindCallbacks, getScope } from '@request-scope/express'
import pg from 'pg'
import { expectTypeOf } from 'vitest'

// An app that imports only its adapter can augment that.
declare module '@request-scope/express' {
  interface ScopeValues {
    locale: string
  }
}
expectTypeOf(getScope().require('locale')).toEqualTypeOf<string>()

expectTypeOf(bindCallbacks(new pg.Pool(), ['query', 'connect'])).toEqualTypeOf<pg.Pool>()
// @ts-expect-error: not a method
bindCallbacks(new pg.Pool(), ['totalCount'])
