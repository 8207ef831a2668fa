import { createTransactional } from '@request-scope/transaction'
import { beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest'
import { startMysql } from '../support/mysql-servers.js'
import { suitesForMysql } from '../transaction/all-suites.js'
import { mysql } from '../transaction/databases.js'
import { librariesOn } from '../transaction/libraries.js'

describe.runIf(process.env.MYSQLD)('with the server that MYSQLD names', () => {
  let url
  beforeAll(async () => {
    const server = await startMysql(process.env.MYSQLD)
    url = server.url
    return server.stop
  })

  for (const describeSuite of suitesForMysql) describeSuite(mysql, () => url)

  it('Prisma with prepared statements names the option, runs no work, and leaves its connection as it was', async () => {
    const { connect, driver } = librariesOn('mysql').find(({ name }) => name === 'Prisma')
    const { client, run, close, checkedOut } = await connect(url, { max: 1, useTextProtocol: false })
    onTestFinished(close)
    const work = vi.fn()
    await expect(createTransactional(client, driver).transaction(work)).rejects.toMatchObject({
      code: 'ERR_INVALID_ARGUMENT',
      message: expect.stringContaining('useTextProtocol: true'),
    })
    expect(work).not.toHaveBeenCalled()
    expect(checkedOut()).toBe(0)

    const judge = await mysql.open(url)
    onTestFinished(judge.close)
    for (const statement of mysql.schema) await judge.query(statement)
    await run(client, "insert into notes values ('after')")
    expect(await judge.query('select text from notes')).toEqual([{ text: 'after' }])
  })
})
