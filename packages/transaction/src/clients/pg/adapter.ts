import type { Method } from '@request-scope/core/internal'
import { hasMethod } from '@request-scope/core/internal'
import { COMMIT_TIMEOUT_MS, type ConnectionAdapter } from '../../connection/adapter.js'
import { type Call, PromiseCall, runIn } from '../../connection/call.js'
import { setMethod } from '../../connection/patch.js'
import type { Rows } from '../../sql/dialect.js'
import { postgres } from '../../sql/postgres.js'
import { describeOperation, readStatement, type Statement } from '../../sql/statement.js'
import { CallbackCall, type QueryCallback, type Submittable, SubmittableCall } from './calls.js'
import { PgControl } from './control.js'
import type { PgClient } from './internals.js'
import { bindSender, findOwnSender, findSender } from './sender.js'
import { ensureWriter, findWriter } from './writer.js'

export function isPgClient(value: unknown): value is PgClient {
  return hasMethod(value, 'query') && 'connectionParameters' in value
}

/** `createStream` is the option `stream` of the client's configuration, which the client does not keep. */
export function createPgAdapter(client: PgClient, createStream?: unknown): ConnectionAdapter {
  const query = client.query.bind(client)

  function toCall(_method: string, args: unknown[], original: Method = query): Call {
    const source = findWriter(client)?.source
    const start = source ? bindSender(findSender(source, client), original) : original
    const [config] = args
    const statement = describe(config)
    const options =
      typeof config === 'object'
        ? (config as { submit?: unknown; callback?: unknown; values?: unknown } | null)
        : undefined
    if (typeof options?.submit === 'function') {
      // As pg does, so that a refusal reaches it too.
      options.callback ??= args.find((arg) => typeof arg === 'function')
      return new SubmittableCall(statement, options as Submittable, client.connection, () => start(...args))
    }
    const send =
      statement.kind === 'commit' ? (...given: unknown[]) => withCommitTimeout(client, () => start(...given)) : start
    const callback = args.findLast((arg) => typeof arg === 'function') ?? options?.callback
    const values = typeof args[1] === 'function' ? undefined : args[1]
    const call =
      typeof callback === 'function'
        ? new CallbackCall(statement, callback as QueryCallback, (done) => send(args[0], values, done))
        : new PromiseCall(statement, () => send(...args) as Promise<unknown>)
    call.values = values ?? options?.values
    if (options) setMethod(call, 'copyArguments', () => args.splice(0, 1, copyConfig(options)))
    return call
  }

  function bindOwnQuery(runsTriggers: boolean): ConnectionAdapter['query'] {
    const source = findWriter(client)?.source
    if (!source) return query
    const sender = findOwnSender(source, runsTriggers)
    return (sql) => runIn(sender.scope, () => bindSender(sender, query)(sql) as Promise<unknown>)
  }

  return {
    dialect: postgres,
    target: client,
    methods: ['query'],
    toCall,
    query(sql) {
      const send = bindOwnQuery(sql.startsWith('commit'))
      return sql === 'commit' ? withCommitTimeout(client, () => send(sql)) : send(sql)
    },
    bindQuery: () => bindOwnQuery(true),
    applySettings(source) {
      const writer = ensureWriter(client)
      if (writer) writer.source ??= source
      return writer?.source === source
    },
    rowsOf: (result) => (result as { rows?: Rows } | undefined)?.rows ?? [],
    emptyResult: (command) => ({ command, rowCount: null, oid: null, rows: [], fields: [] }),
    forHandle: (handle) => createPgAdapter(handle as PgClient),
    control: new PgControl(client, createStream),
  }
}

/** A tagged template may have these three as getters. */
function copyConfig(config: object): object {
  const { text, values, name } = config as Record<string, unknown>
  return { ...config, text, values, name }
}

function describe(given: unknown): Statement {
  const config = given as string | { text?: unknown; cursor?: { text?: unknown } } | undefined
  const text = typeof config === 'string' ? config : (config?.text ?? config?.cursor?.text)
  return typeof text === 'string' ? readStatement(text, postgres) : describeOperation('(no text)', true)
}

/** pg 8.11 ignores a query's own `query_timeout`. Every version reads the client's, during the call. */
function withCommitTimeout<T>({ connectionParameters: parameters }: PgClient, send: () => T): T {
  const limit = parameters?.query_timeout
  if (!limit || limit >= COMMIT_TIMEOUT_MS) return send()
  parameters.query_timeout = COMMIT_TIMEOUT_MS
  try {
    return send()
  } finally {
    parameters.query_timeout = limit
  }
}
