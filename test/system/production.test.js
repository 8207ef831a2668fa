import { join } from 'node:path'
import { it } from 'vitest'
import '../support/built.js'
import { expectCleanShutdown } from '../support/production-load.js'

it.for(['express', 'koa', 'fastify'])('the documented set-up on %s loses no work at SIGTERM', (framework) =>
  expectCleanShutdown(join(import.meta.dirname, 'fixtures/production-service.js'), framework),
)
