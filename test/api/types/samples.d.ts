// What the samples in the docs take for granted: the reader's own app.
declare const app: import('express').Express
declare const koa: import('koa')
declare const fastify: import('fastify').FastifyInstance
declare const server: import('node:http').Server
declare const pool: import('pg').Pool
declare const db: import('@request-scope/transaction').Transactional<import('pg').Pool>
declare const bus: import('node:events').EventEmitter
declare const tasks: (() => void)[]
declare const user: import('@request-scope/core').Key<{ name: string }>
declare const authenticate: import('express').RequestHandler
declare function audit(action: string): void
declare function createOrder(order: unknown): Promise<object>
declare function loadUsers(ids: readonly string[]): Promise<object[]>
declare function sendReceipt(): Promise<void>
declare function sweepCache(): void
declare const AppModule: import('@nestjs/common').Type
declare const sequelize: import('sequelize').Sequelize
declare const dataSource: import('typeorm').DataSource
declare const users: import('typeorm').Repository<{ name: string }>
declare const logger: import('pino').Logger
declare const tenant: import('@request-scope/core').Key<string>
declare const ordersOrigin: string
declare function askModel(prompt: string): Promise<string>
declare function bill(user: { name: string }, tokens: number): Promise<void>
declare function generateTokens(signal: AbortSignal): AsyncIterable<string>
