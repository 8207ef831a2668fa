import { availableParallelism } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

const root = fileURLToPath(new URL('..', import.meta.url))

const toSource = [
  { find: /^@request-scope\/(\w+)$/, replacement: join(root, 'packages/$1/src/index.ts') },
  { find: /^@request-scope\/(\w+)\/(\w+)$/, replacement: join(root, 'packages/$1/src/$2.ts') },
]

function project(name, include, overrides) {
  return {
    root,
    // With TEST_BUILD set, Node itself loads the built packages, as it does for users.
    resolve: { alias: process.env.TEST_BUILD ? [] : toSource },
    test: {
      name,
      include,
      testTimeout: 30_000,
      hookTimeout: 60_000,
      execArgv: ['--expose-gc'],
      setupFiles: ['test/support/no-scope-left.js'],
      server: { deps: { external: [/\/dist\//] } },
      ...overrides,
    },
  }
}

const databases = ['test/support/postgres-server.js', 'test/support/prisma/generate.js']

export default defineConfig({
  root,
  test: {
    // Most tests wait for a socket or a timer, which leaves room for one more.
    maxWorkers: availableParallelism() + 1,
    coverage: { include: ['packages/*/src/**'], reporter: ['text', 'html'] },
    projects: [
      project('core', ['packages/core/test/**/*.test.js']),
      project('conformance', ['test/{conformance,frameworks,outgoing}/*.test.js']),
      project('integration', ['test/{ecosystem,transaction,profiler,nestjs,examples,api}/**/*.test.js'], {
        testTimeout: 120_000,
        globalSetup: databases,
      }),
      // These are slow, or need other programs: Redis, MariaDB, nginx, Chromium, pnpm and git.
      project('system', ['test/system/*.test.js'], {
        testTimeout: 600_000,
        hookTimeout: 600_000,
        globalSetup: databases,
      }),
    ],
  },
})
