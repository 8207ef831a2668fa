import { types } from 'node:util'
import { Inject } from '@nestjs/common'
import { RequestScopeError, type RunOptions } from '@request-scope/core'
import { copyFunctionProperties, hasMethod, isThenable, type Method } from '@request-scope/core/internal'
import { Databases } from './databases.js'
import { addCheck, findDatabases, HOW_TO_UNIT_TEST } from './decorated-methods.js'
import { metadata } from './patches/metadata.js'
import { ScopedMethod } from './scoped-method.js'

/** The options of `@Transactional()`: those of `db.transaction`, and the name of the database. */
export interface TransactionalMethodOptions {
  /** A key of the module's record of databases. Defaults to its single database, or to the one named `default`. */
  db?: string | undefined
  propagation?: 'join' | 'nested' | 'new' | 'none' | undefined
  /** Those of the driver, such as `isolationLevel`. */
  [option: string]: unknown
}

/**
 * Runs the method in `db.transaction`. The method then returns a promise.
 *
 * @example
 * class Orders { \@Transactional({ isolationLevel: 'SERIALIZABLE' }) async place(order: Order) {} }
 */
export function Transactional(options: TransactionalMethodOptions = {}): MethodDecorator {
  const decorator = '@Transactional()'
  return (target, key, descriptor: PropertyDescriptor) => {
    const { name, call, check } = describeMethod(decorator, target, key, descriptor, typeof options === 'object')
    const { db, ...rest } = { ...options }
    // Nest injects the app's own databases, whatever the provider's scope. Without the module, its error shows this text.
    const property = Symbol(`${decorator} on ${name} needs RequestScopeModule`)
    if (typeof target !== 'function') Inject(Databases)(target, property)
    addCheck(target, (databases) => {
      check()
      databases.get(name, db)
    })

    replaceMethod(descriptor, async function (...args) {
      const databases =
        (this as Record<symbol, Databases | undefined> | undefined)?.[property] ?? findDatabases(this, name)
      let hasRun = false
      const work = () => {
        hasRun = true
        return call(this, args)
      }
      // A mock's methods return nothing, or other mocks. A test that asserts no more than success would pass.
      const result = await databases.get?.(name, db)?.transaction?.(work, rest as never)
      if (!hasRun)
        throw misuse(decorator, name, `did not run the method, since its database is a mock. ${HOW_TO_UNIT_TEST}`)
      return result
    })
  }
}

/**
 * Runs the method in `runInScope`: for cron jobs, queue consumers, message handlers and gateways. The scope's name
 * defaults to `Class.method`.
 *
 * @example
 * class Mailer { \@WithScope((job: Job) => ({ from: job.data.scope })) async process(job: Job) {} }
 */
// biome-ignore lint/suspicious/noExplicitAny: a decorator's factory cannot know the method's parameters
export function WithScope(options: RunOptions | ((...args: any[]) => RunOptions | undefined) = {}): MethodDecorator {
  return (target, key, descriptor: PropertyDescriptor) => {
    const hasValidOptions = typeof options === 'object' || typeof options === 'function'
    const { name, call, check } = describeMethod('@WithScope()', target, key, descriptor, hasValidOptions)
    addCheck(target, check)

    const method = new ScopedMethod((self, args) => {
      const given = typeof options === 'function' ? options.apply(self, args) : options
      if (isThenable(given)) throw misuse('@WithScope()', name, 'needs its options at once, and not as a promise.')
      return { ...given, name: given?.name ?? name }
    })
    replaceMethod(descriptor, function (...args) {
      return method.run(this, args, () => call(this, args))
    })
    method.attachTo(descriptor.value)
  }
}

const RUNS_LATER = 'whose work would run after the method has returned.'

function describeMethod(
  decorator: string,
  target: object,
  key: string | symbol,
  descriptor: PropertyDescriptor | undefined,
  hasValidOptions: boolean,
) {
  const className = typeof target === 'function' ? target.name : target?.constructor?.name
  const name = key === undefined ? className : `${className}.${String(key)}`
  const method: unknown = descriptor?.value
  if (typeof method !== 'function')
    throw misuse(decorator, name, 'can only be put on a method, with experimentalDecorators.')

  function check(): void {
    if (types.isGeneratorFunction(method)) throw misuse(decorator, name, `cannot wrap a generator, ${RUNS_LATER}`)
    if (!hasValidOptions) throw misuse(decorator, name, 'takes an object of options.')
  }

  function refuseObservable(result: unknown): unknown {
    if (hasMethod(result, 'subscribe') && hasMethod(result, 'pipe')) {
      throw misuse(decorator, name, `got an Observable, ${RUNS_LATER} Await it in the method, with lastValueFrom().`)
    }
    return result
  }

  function call(self: unknown, args: unknown[]): unknown {
    check()
    const result = (method as Method).apply(self, args)
    return isThenable(result) ? Promise.resolve(result).then(refuseObservable) : refuseObservable(result)
  }
  return { name, call, check }
}

function misuse(decorator: string, name: string, problem: string): RequestScopeError {
  return new RequestScopeError('ERR_INVALID_ARGUMENT', `${decorator} on ${name} ${problem}`)
}

/** Nest's decorators keep routes, guards and schedules as metadata on the function itself. */
function replaceMethod(descriptor: PropertyDescriptor, wrapper: Method): void {
  const original: Method = descriptor.value
  descriptor.value = copyFunctionProperties(wrapper, original)
  for (const key of metadata.getOwnMetadataKeys(original)) {
    metadata.defineMetadata(key, metadata.getOwnMetadata(key, original), wrapper)
  }
}
