// Follows docs/getting-started.md and docs/multi-tenancy.md in empty projects outside the checkout. The git URL installs
// the latest commit.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { pathToFileURL } from 'node:url'
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest'
import '../support/built.js'
import { root, run } from '../support/commands.js'
import { createDatabase, createPool, query } from '../support/postgres.js'
import { readSamples } from '../support/samples.js'

const PAGE = 'docs/getting-started.md'
const TENANCY_PAGE = 'docs/multi-tenancy.md'
const FRAMEWORKS = ['express', 'koa', 'fastify']
const folder = mkdtempSync(join(tmpdir(), 'request-scope-guide-'))

beforeAll(() =>
  run(root, 'npx', '-y', 'pnpm@12.30.1', '--filter', '@request-scope/*', 'pack', '--pack-destination', folder),
)
afterAll(() => rmSync(folder, { recursive: true }))

/** A role belongs to the whole server, so each project has its own. */
const withOwnRole = (code, source) => code.replaceAll('app_user', `app_user_${source}`)

/** The samples on row-level security, in the Express app that they take for granted. */
function createTenancyFile(source) {
  const [settings, routes] = readSamples(TENANCY_PAGE).map(({ code }) => code)
  const code = `
    import { createKey, requestScope } from '@request-scope/express'
    import express from 'express'
    import pg from 'pg'

    const tenant = createKey<string>('tenant')
    const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL, max: 1 })
    const app = express().use(requestScope())
    ${withOwnRole(settings, source)}
    ${routes}
    const server = app.listen(0, '127.0.0.1', () => console.log(JSON.stringify(server.address())))`
  return { file: 'tenancy.ts', code }
}

/** Runs the guide's own commands, with the changes that it names for the framework and for the git URL. */
async function createProject(source, framework) {
  const project = join(folder, `${source}-${framework}`)
  mkdirSync(project)
  const [install, start] = readSamples(PAGE, 'sh').map(({ code }) => code)
  const commands = install
    .replaceAll('express', framework)
    .replace('@types/fastify', '')
    .replace(
      /\/path\/to\/request-scope\/tarballs(\S+)/,
      source === 'git' ? `git+${pathToFileURL(root)}` : `${folder}$1`,
    )
  await run(project, 'bash', '-ec', commands.replaceAll('npm install', 'npm install --no-audit'))

  const others = FRAMEWORKS.filter((name) => name !== framework).map((name) => `${name}.ts`)
  const files = readSamples(PAGE).filter(({ file }) => !others.includes(file))
  if (framework === 'express') files.push(createTenancyFile(source))
  for (const { file, code } of files) {
    const fromGit = code
      .replaceAll('@request-scope/core', 'request-scope')
      .replaceAll('@request-scope', 'request-scope')
    writeFileSync(join(project, file), source === 'git' ? fromGit : code)
  }
  await run(project, 'bash', '-ec', start.split('\n')[0])
  expect(readdirSync(join(project, 'dist'))).toContain(`${framework}.js`)
  return project
}

async function startService(file, env) {
  const child = spawn(process.execPath, [file], {
    env: { ...process.env, PORT: '0', ...env },
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  onTestFinished(() => child.kill('SIGKILL'))
  const lines = []
  createInterface(child.stdout).on('line', (line) => lines.push(JSON.parse(line)))
  const findLine = (test) => vi.waitUntil(() => lines.find(test), 20_000)
  const { port } = await findLine((line) => line.port)

  async function order(items, authorization = 'secret') {
    const response = await fetch(`http://127.0.0.1:${port}/orders/${items}`, {
      method: 'POST',
      headers: { authorization },
    })
    const id = response.headers.get('x-request-id')
    const text = await response.text()
    const summary = await findLine((line) => line.requestId === id && line.msg === 'request ended')
    return { status: response.status, text, summary, lines: lines.filter((line) => line.requestId === id) }
  }
  return { child, port, order, exited: once(child, 'exit') }
}

describe.for(['tarballs', 'git'])('from %s', (source) => {
  const projects = {}
  const getProject = (framework) => (projects[framework] ??= createProject(source, framework))

  it.for(FRAMEWORKS)('the guide gives a working service on %s', async (framework) => {
    const file = join(await getProject(framework), `dist/${framework}.js`)
    const url = await createDatabase()
    await query(url, readSamples(PAGE, 'sql')[0].code)
    const pool = createPool(url)
    const listItems = async () =>
      (await pool.query('select item from orders order by item')).rows.map(({ item }) => item)

    const service = await startService(file, { DATABASE_URL: url, TIMEOUT_MS: '60000' })
    expect(await service.order('tea,milk')).toMatchObject({
      status: 201,
      text: '{"orderedBy":"Tester"}',
      summary: { outcome: 'completed', status: 201, calls: { db: { count: 3 } } },
      lines: [{ msg: 'order placed', userId: 'u1' }, { fields: { userId: 'u1' } }],
    })
    expect((await service.order('tea', 'wrong')).status).toBe(401)
    expect((await service.order('cake,')).status).toBe(500)

    const locker = await pool.connect()
    await locker.query('begin; lock table orders')
    const impatient = await startService(file, { DATABASE_URL: url, TIMEOUT_MS: '300' })
    expect(await impatient.order('late')).toMatchObject({ status: 504, summary: { outcome: 'timed-out' } })

    const inFlight = service.order('water')
    const waiters = "select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'"
    await vi.waitUntil(async () => (await pool.query(waiters)).rowCount > 0, 20_000)
    service.child.kill('SIGTERM')
    await locker.query('commit').finally(() => locker.release())
    expect([(await inFlight).status, await service.exited]).toEqual([201, [0, null]])
    expect(await listItems()).toEqual(['milk', 'tea', 'water'])
  })

  it('row-level security shows each tenant its own rows, on one connection', async () => {
    const url = await createDatabase()
    await query(url, readSamples(PAGE, 'sql')[0].code)
    await query(
      url,
      `alter table orders add column tenant text;
       insert into users values ('u2', 'Other', 'other');
       insert into orders values ('u1', 'tea', 'u1'), ('u2', 'milk', 'u2');`,
    )
    await query(url, withOwnRole(readSamples(TENANCY_PAGE, 'sql')[0].code, source))
    const { port } = await startService(join(await getProject('express'), 'dist/tenancy.js'), { DATABASE_URL: url })
    const list = async (authorization) =>
      (await fetch(`http://127.0.0.1:${port}/orders`, { headers: { authorization } })).text()

    expect(await Promise.all(['secret', 'other', 'wrong', 'secret'].map(list))).toEqual([
      '[{"item":"tea"}]',
      '[{"item":"milk"}]',
      'Unauthorized',
      '[{"item":"tea"}]',
    ])
  })
})
