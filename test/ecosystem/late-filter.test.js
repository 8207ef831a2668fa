import { createKey, getScope, runInScope } from '@request-scope/core'
import { expect, it, onTestFinished } from 'vitest'
import { createDatabase, createNotesTable, query } from '../support/postgres.js'
import { PrismaOnPg, PrismaPg } from '../support/prisma/index.js'
import { failure, turns } from '../support/waiting.js'

it("deletes no rows when work that nobody awaits builds Prisma's filter from a value that was cleared", async () => {
  const url = await createDatabase()
  const listNotes = await createNotesTable(url)
  await query(url, "insert into notes values ('north'), ('south')")
  const prisma = new PrismaOnPg({ adapter: new PrismaPg({ connectionString: url }) })
  onTestFinished(() => prisma.$disconnect())
  const tenant = createKey('tenant')

  const { cleanUp } = runInScope((scope) => {
    scope.set(tenant, 'north')
    return { cleanUp: turns().then(() => prisma.note.deleteMany({ where: { text: getScope().get(tenant) } })) }
  })

  await expect(cleanUp).rejects.toEqual(failure('ERR_SCOPE_ENDED', 'waitUntil'))
  expect(await listNotes()).toEqual(['north', 'south'])
})
