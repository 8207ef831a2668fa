import { patchForGood } from '../connection/patch.js'
import type { Database } from '../transaction/database.js'

/** Under `settings`, has an ORM's query cache refuse each look-up for a tenant. An ORM stores no result without one. */
export function guardQueryCache(database: Database, library: string, cache: object | undefined, lookUp: string): void {
  const { settingsSource } = database
  if (!settingsSource || !cache) return
  patchForGood(cache, lookUp, async (original, args) => {
    settingsSource.checkMayCache(library)
    return original(...args)
  })
}
