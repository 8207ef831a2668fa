// A global set-up: generates a Prisma client for each database.
import { runPrisma } from './command.js'

export default async function setup() {
  const folder = process.env.TEST_OLDEST ? '../prisma6' : '.'
  await Promise.all(
    ['postgres', 'mariadb'].map((name) => runPrisma(folder, ['generate', '--schema', `${name}.prisma`])),
  )
}
