import { beforeAll } from 'vitest'
import { createDatabase } from '../../support/postgres.js'
import { describeSettingsOfDrivers } from './drivers-suite.js'
import { describeSettingsOnTheWire } from './protocol-suite.js'

let url
beforeAll(async () => {
  url = await createDatabase()
})

describeSettingsOfDrivers(() => url)
describeSettingsOnTheWire(() => url)
