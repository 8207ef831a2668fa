// Follows the README, both first guides and docs/multi-tenancy.md in empty projects outside the checkout. The git URL
// installs the latest commit.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { connect, createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { pathToFileURL } from 'node:url'
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest'
import '../support/built.js'
import { root, run } from '../support/commands.js'
import { freePort } from '../support/free-port.js'
import { createDatabase, createPool, query } from '../support/postgres.js'
import { readSamples } from '../support/samples.js'

const FIRST_GUIDE = 'docs/getting-started.md'
const SECOND_GUIDE = 'docs/order-service.md'
const TENANCY_GUIDE = 'docs/multi-tenancy.md'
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
  const [settings, routes] = readSamples(TENANCY_GUIDE).map(({ code }) => code)
  const code = `
    import { createKey, requestScope } from '@request-scope/express'
    import express from 'express'
    import pg from 'pg'

    const tenant = createKey<string>('tenant')
    const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL, max: 1 })
    const app = express().use(requestScope())
    ${withOwnRole(settings, source)}
    ${routes}
    app.listen(3000)`
  return { file: 'tenancy.ts', code }
}

/** Lets a test choose the port and the deadline, and keeps the server on loopback. */
const makeConfigurable = (code) =>
  code
    .replace('listen(3000)', "listen(Number(process.env.PORT), '127.0.0.1')")
    .replace('port: 3000', "port: Number(process.env.PORT), host: '127.0.0.1'")
    .replace('timeoutMs: 5000', 'timeoutMs: Number(process.env.TIMEOUT_MS ?? 60_000)')

/** Runs a guide's own commands, with the changes that it names for the framework and for the git URL. */
async function follow(page, { project, source, framework }, extraFiles) {
  const [install, start] = readSamples(page, 'sh').map(({ code }) => code)
  // The git URL brings every package, so the second guide needs no more of ours.
  const fromGit = page === FIRST_GUIDE ? `git+${pathToFileURL(root)}` : ''
  const commands = install
    .replaceAll('express', framework)
    .replace('@types/fastify', '')
    .replace(/\/path\/to\/request-scope\/tarballs(\S+)/, source === 'git' ? fromGit : `${folder}$1`)
  await run(project, 'bash', '-ec', commands.replaceAll('npm install', 'npm install --no-audit'))

  const others = FRAMEWORKS.filter((name) => name !== framework).map((name) => `${name}.ts`)
  const files = readSamples(page).filter(({ file }) => !others.includes(file))
  for (const { file, code } of framework === 'express' ? [...files, ...extraFiles] : files) {
    const withGitImports = code.replace(/@request-scope(\/core)?/g, 'request-scope')
    writeFileSync(join(project, file), makeConfigurable(source === 'git' ? withGitImports : code))
  }
  return run(project, 'bash', '-ec', start.match(/^(npx tsc|node --test) .*/gm).join('\n'))
}

/** Keeps the first guide's output in `first/`, since the second overwrites it. */
async function createProject(source, framework) {
  const target = { project: join(folder, `${source}-${framework}`), source, framework }
  mkdirSync(target.project)
  const testOutput = await follow(FIRST_GUIDE, target, [{ ...readSamples('README.md')[0], file: 'readme.ts' }])
  cpSync(join(target.project, 'dist'), join(target.project, 'first'), { recursive: true })
  await follow(SECOND_GUIDE, target, [createTenancyFile(source)])
  return { testOutput, pathOf: (file) => join(target.project, file) }
}

function isListening(port) {
  const socket = connect(port, '127.0.0.1')
  return once(socket, 'connect').then(
    () => Boolean(socket.destroy()),
    () => false,
  )
}

async function startService(file, env) {
  const port = await freePort()
  const child = spawn(process.execPath, [file], {
    env: { ...process.env, PORT: port, ...env },
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  onTestFinished(() => child.kill('SIGKILL'))
  const lines = []
  createInterface(child.stdout).on('line', (line) => lines.push(JSON.parse(line)))
  await vi.waitUntil(() => isListening(port), 20_000)
  const url = `http://127.0.0.1:${port}`

  /** Sends a request, and waits until it has logged `lastMessage`. */
  async function ask(path, init, lastMessage) {
    const response = await fetch(url + path, init)
    const id = response.headers.get('x-request-id')
    const text = await response.text()
    const own = () => lines.filter((line) => line.requestId === id)
    const { summary, err } = await vi.waitUntil(() => own().find((line) => line.msg === lastMessage), 20_000)
    return { status: response.status, text, summary, err, lines: own() }
  }
  const order = (items, authorization = 'secret') =>
    ask(`/orders/${items}`, { method: 'POST', headers: { authorization } }, 'request ended')
  return { child, url, ask, order, exited: once(child, 'exit') }
}

/** A proxy that accepts connections and stays silent on them. After `recover()` it forwards new ones. */
async function startSilentProxy(databaseUrl) {
  const [target, url] = [new URL(databaseUrl), new URL(databaseUrl)]
  let isSilent = true
  const server = createServer((client) => {
    client.on('error', () => {})
    if (isSilent) return client.resume()
    const database = connect(target.port, target.hostname).on('error', () => {})
    client.pipe(database).pipe(client)
  })
  onTestFinished(() => void server.close())
  await once(server.listen(0, '127.0.0.1'), 'listening')
  url.port = server.address().port
  return { url: url.href, recover: () => (isSilent = false) }
}

async function createOrdersDatabase() {
  const url = await createDatabase()
  await query(url, readSamples(SECOND_GUIDE, 'sql')[0].code)
  return url
}

describe.for(['tarballs', 'git'])('from %s', (source) => {
  const projects = {}
  const getProject = (framework) => (projects[framework] ??= createProject(source, framework))

  it('the README’s example logs the line that it shows', async () => {
    const { ask } = await startService((await getProject('express')).pathOf('first/readme.js'))
    const shown = JSON.parse(readSamples('README.md', 'json')[0].code)
    expect(await ask('/', {}, 'greeting')).toMatchObject({
      text: 'Hello, Ada',
      lines: [{ ...shown, requestId: expect.stringMatching(/^[\da-f-]{36}$/) }],
    })
  })

  it.for(FRAMEWORKS)('the first guide logs the id, the user and the error on %s', async (framework) => {
    const { pathOf, testOutput } = await getProject(framework)
    expect(testOutput).toMatch(/pass 1$/m)

    const { order } = await startService(pathOf(`first/${framework}.js`))
    expect(await order('tea,milk')).toMatchObject({
      status: 200,
      text: '{"orderedBy":"Ada"}',
      lines: ['order placed', 'receipt sent', 'request ended'].map((msg) => ({ msg, user: 'u1' })),
    })
    expect(await order('tea', 'wrong')).toMatchObject({ status: 401, err: { message: 'Unknown token' } })
  })

  it.for(FRAMEWORKS)('the second guide gives a working order service on %s', async (framework) => {
    const file = (await getProject(framework)).pathOf(`dist/${framework}.js`)
    const url = await createOrdersDatabase()
    const pool = createPool(url)

    const service = await startService(file, { DATABASE_URL: url })
    expect(await service.order('tea,milk')).toMatchObject({
      status: 200,
      text: '{"orderedBy":"Ada"}',
      summary: { outcome: 'completed', calls: { db: { count: 3 } } },
      lines: ['receipt sent', 'request ended'].map((msg) => ({ msg, user: 'u1' })),
    })
    expect((await service.order('tea', 'wrong')).status).toBe(401)
    expect(await service.order('cake,')).toMatchObject({ status: 500, lines: [{ err: { code: '23514' } }] })

    const locker = await pool.connect()
    await locker.query('begin; lock table orders')
    const impatient = await startService(file, { DATABASE_URL: url, TIMEOUT_MS: '300' })
    expect(await impatient.order('late')).toMatchObject({ status: 504, summary: { outcome: 'timed-out' } })

    const inFlight = service.order('water')
    const waiters = "select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'"
    await vi.waitUntil(async () => (await pool.query(waiters)).rowCount > 0, 20_000)
    service.child.kill('SIGTERM')
    await locker.query('commit').finally(() => locker.release())
    expect((await inFlight).status).toBe(200)
    expect(await service.exited).toEqual([0, null])
    const { rows } = await pool.query('select item from orders order by item')
    expect(rows.map(({ item }) => item)).toEqual(['milk', 'tea', 'water'])
  })

  it('the order service recovers after a silent proxy has filled its pool', async () => {
    const proxy = await startSilentProxy(await createOrdersDatabase())
    const file = (await getProject('express')).pathOf('dist/express.js')
    const { order } = await startService(file, { DATABASE_URL: proxy.url })
    const poolSize = 10
    const failed = await Promise.all(Array.from({ length: poolSize }, () => order('tea')))
    expect(failed.map(({ status }) => status)).toEqual(Array(poolSize).fill(500))
    proxy.recover()
    expect((await order('tea')).status).toBe(200)
  })

  it('row-level security shows each tenant its own rows, on one connection', async () => {
    const url = await createOrdersDatabase()
    await query(
      url,
      `alter table orders add column tenant text;
       insert into users values ('u2', 'Other', 'other');
       insert into orders values ('u1', 'tea', 'u1'), ('u2', 'milk', 'u2');`,
    )
    await query(url, withOwnRole(readSamples(TENANCY_GUIDE, 'sql')[0].code, source))
    const service = await startService((await getProject('express')).pathOf('dist/tenancy.js'), { DATABASE_URL: url })
    const list = async (authorization) => (await fetch(`${service.url}/orders`, { headers: { authorization } })).text()

    expect(await Promise.all(['secret', 'other', 'wrong', 'secret'].map(list))).toEqual([
      '[{"item":"tea"}]',
      '[{"item":"milk"}]',
      'Unauthorized',
      '[{"item":"tea"}]',
    ])
  })
})
