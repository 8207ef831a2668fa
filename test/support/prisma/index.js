export { PrismaMariaDb } from '@prisma/adapter-mariadb'
export { PrismaPg } from '@prisma/adapter-pg'
export { PrismaClient as PrismaOnMariadb } from './generated/mariadb/client.ts'
export { PrismaClient as PrismaOnPg } from './generated/postgres/client.ts'
