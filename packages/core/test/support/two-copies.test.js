import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import * as first from '@request-scope/core'
import '../../../../test/support/built.js'
import { expect, it, onTestFinished } from 'vitest'
import { root, run } from '../../../../test/support/commands.js'

const second = createRequire(import.meta.url)('../../dist/cjs/index.js')

it('shares the current scope, the keys and the list of live scopes', () => {
  expect(second.getScope).not.toBe(first.getScope)
  const key = second.createKey('user', { log: true })
  first.runInScope((scope) => {
    second.getScope().set(key, 'u1')
    expect(scope.getAll(second.defaultNamespace).get(key)).toBe('u1')
    expect(second.logFields()).toEqual({ requestId: scope.id, user: 'u1' })
    expect(second.outgoingHeaders()).toEqual({ 'x-request-id': scope.id })
    expect(second.runInScope(() => first.activeScopes().length)).toBe(2)
    expect([second.purge(0), scope.ended]).toEqual([1, true])
  })
})

it('tells tenants apart in a scope of the other copy', () => {
  const { partitionResources, readsKey } = createRequire(import.meta.url)('../../dist/cjs/internal.js')
  const readTenant = (scope) => [scope.get('user').tenant]
  partitionResources(second, readTenant)
  const tenant = second.memoize(() => second.getScope().get('user').tenant)
  first.runInScope((scope) => {
    const user = { tenant: 'a' }
    scope.set('user', user)
    expect([tenant(), readsKey(scope, readTenant, 'user')]).toEqual(['a', true])
    user.tenant = 'b'
    expect(tenant()).toBe('b')
  })
})

it('refuses a late export of values that the other copy has restored', () => {
  const key = first.createKey('tenant', { portable: true })
  const from = first.runInScope((scope) => scope.set(key, 'a') ?? first.exportScope())
  const exportLate = first.runInScope((scope) => scope.bind(second.exportScope), { from })
  expect(exportLate).toThrow(expect.objectContaining({ code: 'ERR_SCOPE_ENDED' }))
})

it('knows the other copy’s errors', () => {
  expect(second.getScope).toThrow(first.RequestScopeError)
  expect(new Error('plain')).not.toBeInstanceOf(first.RequestScopeError)
})

const build = join(root, 'packages/core/dist/cjs')
const { version } = JSON.parse(readFileSync(join(root, 'packages/core/package.json'), 'utf8'))
const load = (folder) => `require(${JSON.stringify(join(folder, 'index.js'))})`

it('knows its own version', () => {
  expect(globalThis[Symbol.for('request-scope.shared')].version).toBe(version)
})

/** Today's build, under another version. */
function loadLaterRelease() {
  const folder = mkdtempSync(join(tmpdir(), 'request-scope-later-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  cpSync(build, folder, { recursive: true })
  for (const name of readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.js'))) {
    writeFileSync(join(folder, name), readFileSync(join(folder, name), 'utf8').replace(`"${version}"`, '"9.9.9"'))
  }
  return load(folder)
}

/** All that 0.1.2 does with the global slot, as it loads. */
const loadUnversionedRelease = () => "(globalThis[Symbol.for('request-scope.shared')] ??= { observers: [] }).observers"

it.for([
  ['9.9.9', 'after', loadLaterRelease],
  ['9.9.9', 'before', loadLaterRelease],
  ['0.1.2', 'after', loadUnversionedRelease],
  ['0.1.2', 'before', loadUnversionedRelease],
])('refuses to run with a copy of %s that loads %s it', async ([other, order, loadOther]) => {
  const [first, second] = order === 'after' ? [load(build), loadOther()] : [loadOther(), load(build)]
  const program = `${first}; try { ${second} } catch (error) { console.log(error.code, error.message) }`
  const output = await run(root, process.execPath, '-e', program)
  for (const words of ['ERR_VERSION_CONFLICT', version, other, 'npm ls @request-scope/core']) {
    expect(output).toContain(words)
  }
})
