import { RequestScopeError } from '@request-scope/core'
import { hasMethod, show } from '@request-scope/core/internal'

/** What `createTransactional` returns. */
export interface Database {
  transaction(fn: () => unknown, options?: never): Promise<unknown>
}

const DEFAULT_NAME = 'default'

/** The databases of one app. It is also the token under which they are injected. */
export class Databases {
  readonly #byName: Map<string, Database>

  constructor(given: unknown) {
    const entries = isDatabase(given) ? [[DEFAULT_NAME, given] as const] : Object.entries(given ?? {})
    const isValid = given === undefined || (entries.length > 0 && entries.every(([, each]) => isDatabase(each)))
    if (!isValid) {
      throw new RequestScopeError(
        'ERR_INVALID_OPTION',
        "The option 'db' of RequestScopeModule must be what createTransactional() returns, or a record of those.",
      )
    }
    this.#byName = new Map(entries as [string, Database][])
  }

  /** `method` is the one that errors name. */
  get(method: string, name = DEFAULT_NAME): Database {
    const database = this.#byName.get(name)
    if (database) return database
    const names = [...this.#byName.keys()].map(show).join(', ')
    throw new RequestScopeError(
      'ERR_INVALID_OPTION',
      names === ''
        ? `@Transactional() on ${method} needs a database. Give RequestScopeModule the option 'db'.`
        : `@Transactional() on ${method} needs the database ${show(name)}, but RequestScopeModule has only ${names}. ` +
            'Name one of those with @Transactional({ db }).',
    )
  }
}

function isDatabase(value: unknown): value is Database {
  return hasMethod(value, 'transaction') && 'afterCommit' in value
}
