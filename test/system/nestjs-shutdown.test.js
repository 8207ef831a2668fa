import { join } from 'node:path'
import { it } from 'vitest'
import '../support/built.js'
import { expectCleanShutdown } from '../support/production-load.js'

it.for(['Express', 'Fastify'])('the documented set-up of Nest on %s loses no work at SIGTERM', (platform) =>
  expectCleanShutdown(join(import.meta.dirname, 'fixtures/nestjs-service.js'), platform),
)
