// Where we do not have Prisma's pool, we see calls and no statements. The `findUnique` calls that Prisma merges into one
// query must count as one, and take one turn on a transaction's connection, or they could not be merged.
import type { Scope } from '@request-scope/core'
import { currentScope } from '@request-scope/core/internal'
import type { Statement } from '../../sql/statement.js'
import type { PrismaRoute } from './adapter.js'
import type { Request } from './internals.js'

type Send = Parameters<PrismaRoute['run']>[1]

interface Group {
  readonly key: readonly [owner: object, name: string, transaction: object | undefined]
  readonly sends: Send[]
  readonly outcomes: Promise<PromiseLike<unknown>[]>
}

/** Those of this tick. */
const groups = new Map<Scope | undefined, Group[]>()

/** Runs `send` through `route`, with the like calls that the same branch makes for the same `owner` in this tick. */
export function mergeLookups(
  route: PrismaRoute,
  statement: Statement,
  { action, transaction }: Request,
  send: Send,
  owner: object = route,
): PromiseLike<unknown> {
  if (!action.startsWith('findUnique') || transaction?.kind === 'batch') return route.run(statement, send)
  if (groups.size === 0) process.nextTick(() => groups.clear())
  const scope = currentScope()
  const own = groups.get(scope) ?? []
  groups.set(scope, own)
  const key = [owner, statement.name, transaction] as const
  let group = own.find((each) => each.key.every((part, index) => part === key[index]))
  if (!group) {
    const sends: Send[] = []
    group = { key, sends, outcomes: sendTogether(route, statement, sends) }
    own.push(group)
  }
  const index = group.sends.push(send) - 1
  return group.outcomes.then((outcomes) => outcomes[index])
}

/** It takes its turn at once, so that a later write does not overtake it. It rejects only if nothing was sent. */
async function sendTogether(route: PrismaRoute, statement: Statement, sends: Send[]): Group['outcomes'] {
  const endOfTick = new Promise((resolve) => process.nextTick(resolve))
  let outcomes: PromiseLike<unknown>[] | undefined
  try {
    await route.run(statement, async (transaction) => {
      await endOfTick
      outcomes = sends.map((send) => send(transaction))
      await Promise.allSettled(outcomes)
      return Promise.all(outcomes)
    })
  } catch (error) {
    if (!outcomes) throw error
  }
  return outcomes ?? []
}
