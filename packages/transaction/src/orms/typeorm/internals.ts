// What we use of TypeORM 0.3 and 1.

export interface Manager {
  queryRunner?: Runner
  /** Its name since TypeORM 1. */
  dataSource?: DataSource
  connection: DataSource
  transaction(...args: unknown[]): Promise<unknown>
}

export interface Broadcaster {
  broadcast(event: string, ...args: unknown[]): Promise<unknown>
}

export interface Runner {
  manager: Manager
  broadcaster: Broadcaster
  data: object
  databaseConnection: object | undefined
  isReleased: boolean
  isTransactionActive: boolean
  transactionDepth: number
  connect(): Promise<unknown>
  release(): Promise<void>
}

export interface DataSource {
  options: { type: string }
  manager: Manager
  subscribers: object[]
  queryResultCache?: object
  driver: {
    master?: { options?: { stream?: unknown } }
    slaves?: object[]
    pool?: object
    obtainMasterConnection(): Promise<unknown>
    obtainSlaveConnection(): Promise<unknown>
  }
  createQueryRunner(mode?: string): Runner
  createEntityManager(runner?: Runner): Manager
}

export function sourceOf(manager: Manager): DataSource {
  return manager.dataSource ?? manager.connection
}
