import { activeScopes, bindCallbacks, runInScope, tryGetScope } from '@request-scope/core'
import { expect, it } from 'vitest'
import { failure } from '../../../../test/support/waiting.js'

class Queue {
  tasks = []
  add(...tasks) {
    return this.tasks.push(...tasks)
  }
  flush() {
    return runInScope(() => this.tasks.splice(0).map((task) => task()), { id: 'flusher' })
  }
}
const currentId = () => tryGetScope()?.id

it('runs each callback in its caller’s scope or in none, and holds no scope', () => {
  const queue = new Queue()
  expect(bindCallbacks(queue, ['add'])).toBe(queue)
  runInScope(() => queue.add(currentId, currentId), { id: 'a' })
  expect(queue.add(currentId)).toBe(3)
  expect(activeScopes()).toEqual([])
  expect(queue.flush()).toEqual(['a', 'a', undefined])
  expect(Object.keys(queue)).toEqual(['tasks'])
})

it('changes a prototype, and does no more the second time', () => {
  class Own extends Queue {}
  const { add } = bindCallbacks(Own.prototype, ['add'])
  expect(bindCallbacks(Own.prototype, ['add']).add).toBe(add)
  const queue = bindCallbacks(new Own(), ['add'])
  runInScope(() => queue.add(currentId), { id: 'a' })
  expect([queue.add, queue.add.name, queue.flush()]).toEqual([add, 'add', ['a']])
})

it('leaves a callback its this, arguments, length and properties, and a class its new', () => {
  const target = bindCallbacks({ pass: (...args) => args }, ['pass'])
  function callback(a, b) {
    return [this, a, b]
  }
  const [bound, Class, other] = target.pass(Object.assign(callback, { flag: 1 }), Queue, target)
  expect([bound.call(1, 2, 3), bound.length, bound.flag, other]).toEqual([[1, 2, 3], 2, 1, target])
  expect(new Class()).toBeInstanceOf(Queue)
})

it.for([
  [new Queue(), ['add', 'tasks'], "'tasks'"],
  [new Queue(), 'add', 'an array'],
  [null, ['add'], 'an object'],
  [Object.freeze(new Queue()), ['add'], 'cannot be changed'],
])('refuses %j with %j, and changes nothing', ([target, names, words]) => {
  expect(() => bindCallbacks(target, names)).toThrow(failure('ERR_INVALID_ARGUMENT', words))
  expect(Object.hasOwn(target ?? {}, 'add')).toBe(false)
})
