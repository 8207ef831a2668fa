// A file of its own, since the `settings` of any other database in the process would tell the tenants apart too.
import { createResource, getScope, memoize, runInScope } from '@request-scope/core'
import { createTransactional, pgDriver } from '@request-scope/transaction'
import { expect, it } from 'vitest'
import { createDatabase, createPool } from '../../support/postgres.js'

it('sees a user change in place in a branch, where settings calls a memoized function', async () => {
  const pool = createPool(await createDatabase())
  const tenantOf = memoize((user) => user.tenant)
  createTransactional(pool, pgDriver, { settings: (scope) => ({ 'app.tenant': tenantOf(scope.require('user')) }) })
  const read = async () => (await pool.query("select current_setting('app.tenant') as name")).rows[0].name
  const resource = createResource('tenant', { create: read })
  const forms = [memoize(read), () => getScope().use(resource), read]
  const readAll = () => Promise.all(forms.map((form) => form()))
  await runInScope(async (scope) => {
    const user = { tenant: 'a' }
    scope.set('user', user)
    await read()
    await scope.branch('work', async () => {
      expect(await readAll()).toEqual(['a', 'a', 'a'])
      user.tenant = 'b'
      expect(await readAll()).toEqual(['b', 'b', 'b'])
    })
  })
})
