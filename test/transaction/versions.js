// The database libraries under test. With TEST_OLDEST set, they are the oldest supported versions. The ORMs then still run
// on the newest pg and mysql2, which are what they find as their peers.
import newestMysql from 'mysql2'
import newestPg from 'pg'
import { expect } from 'vitest'
import { failure } from '../support/waiting.js'

export const isOldest = Boolean(process.env.TEST_OLDEST)
const load = (newest, oldest, path = '') => import(/* @vite-ignore */ `${isOldest ? oldest : newest}${path}`)

export const pg = newestPg
export const mysql = newestMysql
export const barePg = (await load('pg', 'pg811')).default
export const bareMysql = (await load('mysql2', 'mysql239')).default
/** Its classes differ from those of 3.9 and of the newest. */
export const mysql315 = (await import('mysql2315')).default
export const knex = (await load('knex', 'knex25')).default
export const kysely = await load('kysely', 'kysely027')
export const typeorm = await load('typeorm', 'typeorm03')
export const { Sequelize } = await load('sequelize', 'sequelize612')
export const prisma = await load('../support/prisma', '../support/prisma6', '/index.js')
export const drizzle = {
  ...(await load('drizzle-orm', 'drizzle033')),
  pgCore: await load('drizzle-orm', 'drizzle033', '/pg-core'),
  mysqlCore: await load('drizzle-orm', 'drizzle033', '/mysql-core'),
  onPg: (await load('drizzle-orm', 'drizzle033', '/node-postgres')).drizzle,
  onMysql: (await load('drizzle-orm', 'drizzle033', '/mysql2')).drizzle,
}

/** Matches our error for a statement. The promise wrapper of an old mysql2 copies only its message and code. */
export function statementFailure(code, words = '') {
  return isOldest ? expect.objectContaining({ code, message: expect.stringContaining(words) }) : failure(code, words)
}
