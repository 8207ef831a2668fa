import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

const root = fileURLToPath(new URL('..', import.meta.url))

function project(name, include, overrides) {
  return {
    root,
    test: {
      name,
      include,
      testTimeout: 30_000,
      hookTimeout: 60_000,
      execArgv: ['--expose-gc'],
      setupFiles: ['test/support/no-scope-left.js'],
      // The tests run the built packages, loaded by Node itself, as users do.
      server: { deps: { external: [/\/dist\//] } },
      ...overrides,
    },
  }
}

const databases = ['test/support/postgres-server.js', 'test/support/prisma/generate.js']

export default defineConfig({
  root,
  test: {
    projects: [
      project('core', ['packages/core/test/**/*.test.js']),
      project('conformance', ['test/{conformance,frameworks}/*.test.js']),
      project('integration', ['test/{ecosystem,transaction,profiler,examples,api}/*.test.js'], {
        testTimeout: 120_000,
        globalSetup: databases,
      }),
      // These need Redis, MariaDB, Chromium, pnpm and git.
      project('system', ['test/system/*.test.js'], {
        testTimeout: 600_000,
        hookTimeout: 600_000,
        globalSetup: databases,
      }),
    ],
  },
})
