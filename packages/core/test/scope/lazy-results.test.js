import { bindCallbacks, getScope, runInScope, runOutsideScope, tryGetScope } from '@request-scope/core'
import { expect, it } from 'vitest'

const currentId = () => tryGetScope()?.id

/** Like a query builder, it runs each time that it is awaited. */
class Query {
  #runs = 0

  get runs() {
    return this.#runs
  }

  // biome-ignore lint/suspicious/noThenProperty: it is a thenable
  then(onResult, onError) {
    this.#runs++
    return Promise.resolve(currentId()).then(onResult, onError)
  }
}

/** Calls `use` in the scope `caller`, while the scope `owner` is live. */
const withTwoScopes = (use) =>
  runInScope(async (owner) => runOutsideScope(() => runInScope(async () => use(owner), { id: 'caller' })), {
    id: 'owner',
  })

function throughQueue(owner, fn) {
  const queue = bindCallbacks({ add: (task) => task }, ['add'])
  return owner.run(() => queue.add(fn))()
}

it.for([
  ['run', (owner, fn) => owner.run(fn), 'owner'],
  ['bind', (owner, fn) => owner.bind(fn)(), 'owner'],
  ['bindCallbacks', throughQueue, 'owner'],
  ['runOutsideScope', (_owner, fn) => runOutsideScope(fn), undefined],
  ['runOutsideScope inside run', (owner, fn) => owner.run(() => runOutsideScope(fn)), undefined],
  ['run inside runOutsideScope', (owner, fn) => runOutsideScope(() => owner.run(fn)), 'owner'],
])('runs a lazy thenable that is returned through %s in that scope', ([, call, expected]) =>
  withTwoScopes(async (owner) => {
    const create = () => call(owner, () => new Query())
    expect([await create(), currentId()]).toEqual([expected, 'caller'])
    expect(await create().then((id) => [id, currentId()])).toEqual([expected, 'caller'])
  }),
)

it('returns the same object, does not start it, and leaves one that is kept as it was', () =>
  withTwoScopes(async (owner) => {
    const query = new Query()
    expect(owner.run(() => runOutsideScope(() => query))).toBe(query)
    await null
    expect([query.runs, Reflect.ownKeys(query), await query]).toEqual([0, [], 'caller'])
  }))

it('gives each user of a shared thenable its own scope', () =>
  withTwoScopes(async (owner) => {
    const query = new Query()
    const started = [
      Promise.resolve(runOutsideScope(() => query)),
      Promise.resolve(owner.run(() => query)),
      getScope().branch('other', () => runOutsideScope(() => runInScope(async () => query, { id: 'third' }))),
    ]
    expect(await Promise.all(started)).toEqual([undefined, 'owner', 'third'])
  }))

it('leaves a frozen thenable alone', () =>
  withTwoScopes(async (owner) => expect(await owner.run(() => Object.freeze(new Query()))).toBe('caller')))
