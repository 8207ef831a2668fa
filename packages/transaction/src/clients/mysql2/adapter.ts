import { hasMethod, isObject } from '@request-scope/core/internal'
import type { ConnectionAdapter } from '../../connection/adapter.js'
import { type Call, ignore } from '../../connection/call.js'
import { userOf } from '../../connection/handle.js'
import { setMethod } from '../../connection/patch.js'
import { mysql } from '../../sql/mysql.js'
import { describeOperation, readStatement } from '../../sql/statement.js'
import { type Command, CommandCall, type CommandCallback } from './call.js'
import { MysqlControl } from './control.js'
import { type ConnectionClass, type MysqlConnection, type SendCommand, send } from './internals.js'

/** They call `this.query`, or wrap `this`. */
const GO_THROUGH_HANDLE = new Set<unknown>(['beginTransaction', 'commit', 'rollback', 'promise'])
/** They send no SQL, and yet the server rolls back and goes on with autocommit. */
const RESET_THE_SESSION = new Set<unknown>(['changeUser', 'reset'])

export function isMysqlConnection(value: unknown): value is MysqlConnection {
  return isObject(value) && ['threadId', 'stream', 'execute'].every((name) => name in value)
}

export function createMysqlAdapter(connection: MysqlConnection): ConnectionAdapter {
  const query = connection.query.bind(connection)
  const execute = connection.execute.bind(connection)
  const createQuery = (...args: unknown[]) => (connection.constructor as ConnectionClass).createQuery(...args)

  function toCall(method: string, args: unknown[], original?: (...args: unknown[]) => unknown): Call {
    const [first, second, third] = args
    if (method === 'addCommand') return watchCommand(first as Command, () => original?.(first))
    if (method === 'query') {
      const isCommand: boolean = hasMethod(first, 'stream')
      const command = isCommand ? (first as Command) : createQuery(first, second, third, connection.config)
      const call = new CommandCall(readStatement(String(command.sql), mysql), command, () => query(command))
      call.values = command.values
      setMethod(call, 'copyArguments', () => Object.assign(command, { values: copyValues(command.values) }))
      return call
    }
    // `execute` makes its command and sends it in one go. So the caller gets a query that is never sent, as a relay.
    const callback = [second, third].find((arg) => typeof arg === 'function')
    const relay = createQuery(
      (first as { sql?: string } | undefined)?.sql ?? first,
      undefined,
      callback,
      connection.config,
    )
    let given = [first, callback === second ? undefined : second]
    const call = new CommandCall(readStatement(String(relay.sql), mysql), relay, () => {
      const command = execute(...given, relay.onResult)
      relay._connection = connection
      for (const event of ['fields', 'result', 'error', 'end'])
        command.on(event, (...data) => relay.emit(event, ...data))
    })
    setMethod(call, 'copyArguments', () => {
      given = given.map(copyValues)
    })
    return call
  }

  function toResetCall(method: string, args: unknown[]): Call {
    const callback = args.find((arg) => typeof arg === 'function')
    const options = method === 'changeUser' ? [args.find((arg) => typeof arg === 'object') ?? {}] : []
    const relay = createQuery(`${method}()`, undefined, callback ?? ignore, connection.config)
    const start = () => Reflect.get(connection, method).call(connection, ...options, relay.onResult)
    return new CommandCall({ ...describeOperation(relay.sql, true), kind: 'reset' }, relay, start)
  }

  function overrideMethod(name: string | symbol, handle: object): unknown {
    if (GO_THROUGH_HANDLE.has(name))
      return (Reflect.get(Object.getPrototypeOf(connection), name) as SendCommand).bind(handle)
    if (RESET_THE_SESSION.has(name))
      return (...args: unknown[]) => userOf(handle)?.onCall(toResetCall(name as string, args))
    if (name !== 'prepare') return undefined
    // A prepared statement would go straight to the connection's queue.
    return (options: unknown, callback?: CommandCallback) =>
      connection.prepare(options, (error, statement) => {
        const execute = (...args: unknown[]) => (handle as MysqlConnection).execute(options, ...args)
        callback?.(error, statement && Object.assign(Object.create(statement), { execute }))
      })
  }

  return {
    dialect: mysql,
    target: connection,
    methods: ['query', 'execute'],
    lowestMethods: ['addCommand'],
    leavesPoolWhenClosed: true,
    toCall,
    overrideMethod,
    query: (sql) => send(query, sql),
    rowsOf: (result) => (Array.isArray(result) ? result : []),
    emptyResult: () => ({ fieldCount: 0, affectedRows: 0, insertId: 0, info: '', serverStatus: 3, warningStatus: 0 }),
    forHandle: (handle) => createMysqlAdapter(handle as MysqlConnection),
    control: new MysqlControl(connection, query),
  }
}

/** For a command as mysql2 has built it: a query with its values formatted, the two halves of `execute`, a ping. */
function watchCommand(command: Command, start: () => unknown): Call {
  const { name } = command.constructor
  const text = command._queryOptions?.sql ?? command.sql ?? command.statement?.query ?? command.query
  const statement =
    typeof text === 'string'
      ? readStatement(text, mysql)
      : ({ ...describeOperation(name, true), kind: /^(?:ChangeUser|Reset)/.test(name) ? 'reset' : 'plain' } as const)
  const isPreparing = typeof command.query === 'string'
  // To prepare COMMIT is not to commit.
  const call = new CommandCall(isPreparing ? describeOperation(statement.name, false) : statement, command, start)
  if (isPreparing || typeof text !== 'string') call.isCounted = false
  return call
}

function copyValues(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copyValues)
  if (value instanceof Date) return new Date(value)
  if (Buffer.isBuffer(value)) return Buffer.from(value)
  if (typeof value !== 'object' || value === null || Object.getPrototypeOf(value) !== Object.prototype) return value
  return Object.fromEntries(Object.entries(value).map(([name, each]) => [name, copyValues(each)]))
}
