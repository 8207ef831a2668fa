// An operator's script. No login of the service sees every tenant's rows, so it acts as one tenant at a time.
import { runInScope } from '@request-scope/core'
import { listNotes, listTenants, pool, tenant } from './notes.js'

for (const name of await listTenants()) {
  await runInScope(async (scope) => {
    scope.set(tenant, name)
    console.log(`${name} sees ${(await listNotes()).length} notes`)
  })
}
await pool.end()
