import type { DynamicModule, FactoryProvider, ModuleMetadata } from '@nestjs/common'
import { HttpAdapterHost, ModulesContainer } from '@nestjs/core'
import type { RequestScopeOptions } from '@request-scope/core'
import { checkFunction, checkOptions, isObject, optionRules, readOptions } from '@request-scope/core/internal'
import { Closer } from './closer.js'
import { type Database, Databases } from './databases.js'
import { Lifecycle } from './lifecycle.js'
import { scopeMessagesEarly } from './messages.js'
import { loadMount, type PlatformHost } from './mount.js'
import { interceptClose } from './patches/close-sequence.js'
import { reportExceptions } from './patches/exceptions.js'
import { onPlatform } from './patches/platform-host.js'
import { Requests } from './requests.js'

// biome-ignore lint/suspicious/noExplicitAny: it is Express's or Fastify's, and only the app has the types of either
type AnyRequest = any

/** The options of `RequestScopeModule`: those of an adapter, and two more. `Request` is the platform's own. */
export interface RequestScopeModuleOptions<Request = AnyRequest> extends RequestScopeOptions<Request> {
  /** What `createTransactional` returns, or a record of those by name, for `@Transactional()`. */
  db?: Database | Record<string, Database> | undefined
  /** How long closing the app waits for requests and jobs. Defaults to 10,000. */
  drainTimeoutMs?: number | undefined
}

/** The options of `RequestScopeModule.forRootAsync`. */
export interface RequestScopeModuleAsyncOptions<Request = AnyRequest> {
  imports?: ModuleMetadata['imports'] | undefined
  inject?: FactoryProvider['inject'] | undefined
  useFactory: FactoryProvider<RequestScopeModuleOptions<Request>>['useFactory']
}

const OPTIONS = Symbol('request-scope.options')
const DEFAULT_DRAIN_TIMEOUT_MS = 10_000
const anArray = [Array.isArray, 'an array'] as const

/**
 * Gives each request of a Nest app a scope, on Express or Fastify, ahead of all middleware. Import it once.
 *
 * @example
 * imports: [RequestScopeModule.forRoot({ trustHeader: true })]
 */
// biome-ignore lint/complexity/noStaticOnlyClass: that is how Nest knows a module
export class RequestScopeModule {
  static forRoot<Request = AnyRequest>(options: RequestScopeModuleOptions<Request> = {}): DynamicModule {
    return RequestScopeModule.forRootAsync({ useFactory: () => options })
  }

  static forRootAsync<Request = AnyRequest>(options: RequestScopeModuleAsyncOptions<Request>): DynamicModule {
    checkOptions('RequestScopeModule.forRootAsync()', options, {
      imports: anArray,
      inject: anArray,
      useFactory: optionRules.function,
    })
    const { imports = [], inject = [], useFactory } = options
    checkFunction("The option 'useFactory' of RequestScopeModule.forRootAsync()", useFactory)
    return {
      module: RequestScopeModule,
      global: true,
      imports,
      providers: [
        { provide: OPTIONS, inject, useFactory },
        { provide: Databases, inject: [OPTIONS], useFactory: (given) => new Databases(given?.db) },
        { provide: Lifecycle, inject: [OPTIONS, Databases, HttpAdapterHost, ModulesContainer], useFactory: start },
      ],
      exports: [Databases],
    }
  }
}

async function start(
  given: RequestScopeModuleOptions<never>,
  databases: Databases,
  host: PlatformHost,
  modules: ModulesContainer,
): Promise<Lifecycle> {
  const owner = 'RequestScopeModule'
  checkOptions(owner, isObject(given) ? { drainTimeoutMs: given.drainTimeoutMs } : given, {
    drainTimeoutMs: optionRules.delay,
  })
  const { db: _db, drainTimeoutMs = DEFAULT_DRAIN_TIMEOUT_MS, ...options } = given
  readOptions(owner, options)
  if (options.onEnd) await reportExceptions()
  const requests = new Requests()
  onPlatform(host, await loadMount(options, requests))
  interceptClose(modules, (server) => new Closer({ server, modules, requests, drainTimeoutMs }))
  scopeMessagesEarly(modules)
  return new Lifecycle(modules, databases)
}
