// A library's own transaction inside ours is a nested call: through the pool and through `db.current`.
import { describe, expect, it } from 'vitest'
import { failure, gate } from '../../support/waiting.js'
import { librariesOn } from '../libraries.js'
import { setUp } from '../set-up.js'

const ignore = () => {}
const mistake = new Error('a mistake')

function waysOf(library) {
  const isBare = /postgres|mysql2/.test(library.name)
  const fromStartUp = { way: 'the client from start-up', pick: ({ client }) => client, isBare }
  if (isBare || library.needsIntercept) return [fromStartUp]
  return [fromStartUp, { way: 'db.current', pick: ({ db }) => db.current }]
}

export function describeOwnTransactions(database, getUrl) {
  const cases = librariesOn(database.name).flatMap((library) =>
    waysOf(library).map((way) => ({ ...way, library, name: library.name })),
  )

  describe.for(cases)(`$name on ${database.name}, through $way`, ({ library, pick, isBare }) => {
    async function prepare() {
      const test = await setUp(database, getUrl(), library)
      const insert = (client, text) => test.run(client, `insert into notes values ('${text}')`)
      const own = (callback, level) => library.own(pick(test), callback, level)
      const ownThatFails = (text, beforeFailing = ignore) =>
        own(async (client) => {
          await insert(client, text)
          await beforeFailing()
          throw mistake
        })
      return { ...test, insert, own, ownThatFails }
    }

    it('is undone with ours, and undoes only itself', async () => {
      const { db, add, insert, own, ownThatFails, expectOnly } = await prepare()
      await db.transaction(async () => {
        await own((client) => insert(client, 'kept'))
        await expect(ownThatFails('undone')).rejects.toBe(mistake)
        await expect(own((client) => insert(client, 'kept'))).rejects.toThrow()
        await add('after')
      })
      const work = () => own((client) => insert(client, 'lost')).then(() => Promise.reject(mistake))
      await expect(db.transaction(work)).rejects.toBe(mistake)
      await expectOnly(['after', 'kept'])
    })

    it('takes turns with a second one', async () => {
      const { db, insert, own, ownThatFails, expectOnly } = await prepare()
      const succeed = (text) => own((client) => insert(client, `${text}1`).then(() => insert(client, `${text}2`)))
      await db.transaction(() => Promise.all([succeed('a'), ownThatFails('b').catch(ignore), succeed('c')]))
      await expectOnly(['a1', 'a2', 'c1', 'c2'])
    })

    it('makes ours reject if its failure has undone a concurrent write', async () => {
      const { db, add, ownThatFails, expectOnly } = await prepare()
      const [opened, written] = [gate(), gate()]
      const waitForWrite = () => {
        opened.open()
        return written
      }
      const work = () =>
        Promise.all([
          ownThatFails('inner', waitForWrite).catch(ignore),
          opened.then(() => add('plain')).then(written.open),
        ])
      await expect(db.transaction(work)).rejects.toEqual(failure('ERR_TRANSACTION_ROLLED_BACK', 'undid'))
      await expectOnly([])
    })

    it('may repeat our isolation level, and ask for no other', async () => {
      const { db, insert, own, expectOnly } = await prepare()
      const { isolationLevel } = library.serializable
      await db.transaction(() => own((client) => insert(client, 'same'), isolationLevel), { isolationLevel })
      const other = db.transaction(() => own((client) => insert(client, 'other'), isolationLevel))
      const error = await other.then(expect.unreachable, (error) => error)
      expect(`${error.message} ${error.cause?.message}`).toContain("The option 'isolationLevel'")
      await expectOnly(['same'])
    })

    it.skipIf(isBare || library.name === 'Kysely')('nests in another, with their callbacks', async () => {
      const { db, add, own, insert, ownThatFails, expectOnly } = await prepare()
      const events = []
      const watch = (name) => {
        db.afterCommit(() => events.push(`${name} committed`))
        db.afterRollback(() => events.push(`${name} rolled back`))
      }
      await db.transaction(() =>
        own(async (outer) => {
          watch('outer')
          await add('plain')
          await ownThatFails('sibling', () => watch('sibling')).catch(ignore)
          const inner = async (client) => {
            watch('inner')
            await insert(client, 'inner')
            throw mistake
          }
          await library.own(outer, inner).catch(ignore)
        }),
      )
      expect(events).toEqual(['outer committed', 'sibling rolled back', 'inner rolled back'])
      await expectOnly(['plain'])
    })
  })
}
