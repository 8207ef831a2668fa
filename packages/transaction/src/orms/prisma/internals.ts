// For Prisma 6.16 and 7. All that has an underscore is private, as is all that is reached through it.
import type { Database } from '../../transaction/database.js'

/** The longest delay of a timer. Prisma has no way to turn its own off. */
export const NO_TIMEOUT = 2 ** 31 - 1

export interface PrismaPromise extends PromiseLike<unknown> {
  requestTransaction?(transaction: object): PromiseLike<unknown>
}

export interface RawQueries {
  $queryRawUnsafe(sql: string): Required<PrismaPromise>
  $executeRawUnsafe(sql: string): Required<PrismaPromise>
}

export interface TransactionOptions {
  isolationLevel?: string | undefined
  maxWait?: number | undefined
  timeout?: number | undefined
}

export interface Request {
  action: string
  model?: string
  args: unknown
  /** Prisma's record of the transaction. The requests of one `$transaction([...])` share a `lock`. */
  transaction?: (TransactionOptions & { kind?: string; lock?: object }) | undefined
}

/** Gathers the requests of one tick, and sends those that belong together as one. */
export interface Loader {
  options: {
    singleLoader(request: Request): Promise<unknown>
    batchLoader(requests: Request[]): Promise<unknown[]>
  }
  request(request: Request): Promise<unknown>
}

export interface RequestHandler {
  client: Prisma
  dataloader: Loader
  request(request: Request): Promise<unknown>
  /** Throws the error in the form in which the app gets it. */
  handleRequestError(failure: { error: unknown }): never
}

export interface Engine {
  name?: string
  transaction(action: 'start' | 'commit' | 'rollback', headers: object, argument: object): Promise<object>
}

export type TransactionInput = ((client: Prisma) => PromiseLike<unknown>) | PrismaPromise[]

export interface Prisma extends RawQueries {
  _activeProvider?: string
  _engine: Engine
  _engineConfig?: { transactionOptions?: TransactionOptions; adapter?: { adapterName?: string; externalPool?: object } }
  _originalClient: Prisma
  _extensions?: { getAllClientExtensions?(): Record<symbol, Database | undefined> | undefined }
  _requestHandler: RequestHandler
  _createItxClient(transaction: object): Prisma
  _createPrismaPromise(start: (transaction: object) => Promise<object>): PromiseLike<object>
  _executeRequest(request: Request): PromiseLike<unknown>
  $extends(extension: unknown): Prisma
  $transaction(input: TransactionInput, options?: TransactionOptions): Promise<unknown>
}
