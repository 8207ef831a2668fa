export type { Driver } from './driver.js'
export { type PgOptions, type PgQueryable, pgDriver } from './pg-driver.js'
export { createTransactional, type Propagation, type Transactional, type TransactionOptions } from './transactional.js'
