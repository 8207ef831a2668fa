import { createKey, createResource, getScope, runInScope, type Scope } from '@request-scope/core'
import { expectTypeOf } from 'vitest'

declare module '@request-scope/core' {
  interface ScopeValues {
    locale: 'en' | 'sv'
  }
}

const scope = getScope()
const user = createKey<{ name: string }>('user')

expectTypeOf(scope.get(user)).toEqualTypeOf<{ name: string } | undefined>()
expectTypeOf(scope.require(user)).toEqualTypeOf<{ name: string }>()
scope.set(user, { name: 'a' })
createKey<{ id: number } | undefined>('account', { log: (account) => account.id })
// @ts-expect-error: it has no such member
createKey<{ id: number }>('account', { log: (account) => account.name })
// @ts-expect-error: not a user
scope.set(user, 7)
// @ts-expect-error: a value must not widen the key's type
scope.set(user, undefined)

expectTypeOf(scope.get('locale')).toEqualTypeOf<'en' | 'sv' | undefined>()
// @ts-expect-error: not a locale
scope.set('locale', 'de')
expectTypeOf(scope.get('undeclared')).toBeUnknown()
expectTypeOf(scope.get(Symbol())).toBeUnknown()
// @ts-expect-error: not a key
scope.get(7)
// @ts-expect-error: the id is read-only
scope.id = 'other'

expectTypeOf(runInScope(() => 1)).toEqualTypeOf<number>()
expectTypeOf(scope.branch('a', async (child) => child)).toEqualTypeOf<Promise<Scope>>()
expectTypeOf(scope.bind((count: number) => `${count}`)(1)).toBeString()

const connection = createResource('connection', {
  create: async () => ({ close() {} }),
  dispose: (value) => value.close(),
})
expectTypeOf(scope.use(connection)).resolves.toHaveProperty('close')
