// Opens the scope of a message handler that has `@WithScope()` ahead of its guards, interceptors and pipes.
import type { ExecutionContext } from '@nestjs/common'
import type { ModulesContainer } from '@nestjs/core'
import { runInScope } from '@request-scope/core'
import { addPreRequestHook, predictArguments } from './patches/message-handlers.js'
import { type ExpectedCall, ScopedMethod } from './scoped-method.js'

// The parts of RxJS that are used. The app has that package, and this one may not be able to resolve it.
interface Observer {
  next(value: unknown): void
  error(error: unknown): void
  complete(): void
}
type Subscriber = Observer & { add(teardown: unknown): void }
interface Observable {
  subscribe(observer: Observer): unknown
}
type ObservableClass = new (subscribe: (subscriber: Subscriber) => void) => Observable

/** Adds our hook, but only to an app that needs it: with a hook, Nest wraps every handler's result in an Observable. */
export function scopeMessagesEarly(modules: ModulesContainer): void {
  const controllers = [...modules.values()].flatMap((module) => [...module.controllers.values()])
  if (controllers.some(({ metatype }) => hasScopedMethod(metatype?.prototype))) addPreRequestHook(openScope)
}

function hasScopedMethod(prototype: object | null | undefined): boolean {
  if (!prototype) return false
  const properties = Object.values(Object.getOwnPropertyDescriptors(prototype))
  return properties.some(({ value }) => ScopedMethod.of(value)) || hasScopedMethod(Object.getPrototypeOf(prototype))
}

function openScope(context: ExecutionContext, next: () => Observable): Observable {
  const pipeline = next()
  const method = ScopedMethod.of(context.getHandler())
  if (!method) return pipeline
  return new (pipeline.constructor as ObservableClass)((subscriber) => {
    const subscribed = trySubscribeInScope(pipeline, subscriber, method, context)
    if (!subscribed) subscriber.add(pipeline.subscribe(subscriber))
  })
}

/** The options may need `this`, or what a pipe makes of the payload. Then the method opens its scope, or fails, itself. */
function trySubscribeInScope(
  pipeline: Observable,
  subscriber: Subscriber,
  method: ScopedMethod,
  context: ExecutionContext,
): boolean {
  try {
    const args = predictArguments(context)
    const call: ExpectedCall = { args, options: method.optionsFor(undefined, args) }
    const ended = runInScope((scope) => {
      method.expect(scope, call)
      return forward(pipeline, subscriber)
    }, call.options)
    // A failure has reached the subscriber already.
    ended.then(
      () => subscriber.complete(),
      () => {},
    )
    return true
  } catch {
    return false
  }
}

/** Settles when the pipeline is over, or nobody listens any more. The caller passes the completion on. */
function forward(pipeline: Observable, subscriber: Subscriber): Promise<void> {
  return new Promise((resolve, reject) => {
    const subscription = pipeline.subscribe({
      next: (value) => subscriber.next(value),
      error(error) {
        reject(error)
        subscriber.error(error)
      },
      complete: resolve,
    })
    subscriber.add(subscription)
    subscriber.add(() => resolve())
  })
}
