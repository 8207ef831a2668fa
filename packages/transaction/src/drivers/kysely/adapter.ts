// For Kysely 0.27 and later, through its public `DatabaseConnection`. It keeps the database client's own one private.
import {
  type Answer,
  Call,
  type ConnectionAdapter,
  type Dialect,
  ignore,
  mysql,
  PromiseCall,
  postgres,
  type Rows,
  readStatement,
  type Statement,
} from '../api.js'

export interface KyselyConnection {
  executeQuery(query: object): Promise<{ rows: Rows }>
  streamQuery(...args: unknown[]): AsyncIterableIterator<unknown>
}

export interface KyselyExecutor {
  adapter: { supportsReturning: boolean; supportsTransactionalDdl: boolean }
  provideConnection<T>(use: (connection: KyselyConnection) => Promise<T>): Promise<T>
}

/** SQLite and SQL Server each support one of the two. */
export function dialectOfKysely({ adapter }: KyselyExecutor): Dialect | undefined {
  if (adapter.supportsReturning !== adapter.supportsTransactionalDdl) return undefined
  return adapter.supportsReturning ? postgres : mysql
}

export function createKyselyAdapter(connection: KyselyConnection, dialect: Dialect): ConnectionAdapter {
  const executeQuery = connection.executeQuery.bind(connection) as (...args: unknown[]) => Promise<unknown>
  const streamQuery = connection.streamQuery.bind(connection)
  return {
    dialect,
    target: connection,
    methods: ['executeQuery', 'streamQuery'],
    toCall(method, args) {
      const statement = readStatement(String(Object(args[0]).sql), dialect)
      if (method === 'streamQuery') return new IteratorCall(statement, () => streamQuery(...args))
      return new PromiseCall(statement, () => executeQuery(...args))
    },
    query(sql) {
      const query = { kind: 'RawNode', sqlFragments: [sql], parameters: [] }
      return executeQuery({ sql, query, parameters: [], queryId: { queryId: 'request-scope' } })
    },
    rowsOf: (result) => Object(result).rows ?? [],
    emptyResult: () => ({ rows: [] }),
    forHandle: (handle) => createKyselyAdapter(handle as KyselyConnection, dialect),
  }
}

type Start = 'send' | Answer

class IteratorCall extends Call {
  readonly #open: () => AsyncIterableIterator<unknown>
  readonly #chunks: AsyncIterableIterator<unknown>
  #begin: (start: Start) => void = ignore
  #abortion: { error: unknown } | undefined

  constructor(statement: Statement, open: () => AsyncIterableIterator<unknown>) {
    super(statement, true)
    this.#open = open
    this.#chunks = this.#iterate(
      new Promise((resolve) => {
        this.#begin = resolve
      }),
    )
  }

  protected start(): unknown {
    this.#begin('send')
    return this.placeholder()
  }

  protected deliver(answer: Answer): unknown {
    this.#begin(answer)
    return this.placeholder()
  }

  /** An aborted stream must not look as if it had come to its end. */
  protected placeholder(): AsyncIterableIterator<unknown> {
    const chunks = this.#chunks
    const iterator: AsyncIterableIterator<unknown> = {
      next: () => (this.#abortion ? Promise.reject(this.#abortion.error) : chunks.next()),
      return: async (value) => chunks.return?.(value) ?? { done: true, value },
      [Symbol.asyncIterator]: () => iterator,
    }
    return iterator
  }

  override abort(error: unknown): void {
    this.#abortion = { error }
    this.#chunks.return?.().catch(ignore)
  }

  async *#iterate(turn: Promise<Start>): AsyncIterableIterator<unknown> {
    const start = await turn
    if (start !== 'send' && 'error' in start) throw start.error
    if (start !== 'send') return
    let answer: Answer = { result: undefined }
    try {
      yield* this.#open()
    } catch (error) {
      answer = { error }
      throw error
    } finally {
      this.settle(answer)
    }
  }
}
