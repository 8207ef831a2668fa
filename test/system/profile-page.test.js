import { execSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { extname, join } from 'node:path'
import { runInScope } from '@request-scope/core'
import { chromium } from 'playwright-core'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { launch } from '../../examples/launch.js'
import { root } from '../support/commands.js'
import { burn, profile } from '../support/profiling.js'
import { listen } from '../support/sockets.js'

let browser
beforeAll(async () => {
  const executablePath = process.env.CHROMIUM ?? execSync('command -v chromium', { encoding: 'utf8' }).trim()
  browser = await chromium.launch({
    executablePath,
    args: ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
  })
})
afterAll(() => browser.close())

async function visit(url) {
  const page = await browser.newPage({ viewport: { width: 1100, height: 600 } })
  const events = []
  page.on('request', (request) => events.push(request.url())).on('console', (message) => events.push(message.text()))
  await page.goto(url)
  return { page, events }
}

async function takePicture(page, name, options = { fullPage: true }) {
  if (process.env.SCREENSHOTS) await page.screenshot({ path: `${process.env.SCREENSHOTS}/${name}.png`, ...options })
}

async function show(html) {
  const { url } = await listen(createServer((_req, res) => res.setHeader('content-type', 'text/html').end(html)))
  return { url, ...(await visit(url)) }
}

it('shows names as text, and loads nothing', async () => {
  const name = `</th><script>alert(1)</script><img src="/x" onerror='alert(2)'>&amp; ${'long'.repeat(100)}`
  const { profiler } = profile()
  runInScope((scope) => scope.branch(name, () => burn(2)), { name })
  const { page, events, url } = await show(profiler.toHtml())
  expect(await page.locator('#groups tbody th').allTextContents()).toEqual([name, name])
  expect(await page.locator('#timeline .branch th').textContent()).toBe(name)
  expect(await page.locator('script, img').count()).toBe(0)
  expect(events).toEqual([`${url}/`])
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBeLessThanOrEqual(1100)
})

it('says so when there is nothing to show', async () => {
  const { page } = await show(profile().profiler.toHtml())
  expect(await page.locator('body').textContent()).toContain('No sampled scope has ended yet')
})

// With SCREENSHOTS=docs, this test and the next also take the pictures for the docs.
it('draws the example’s requests, and the browser reads their Server-Timing', async ({ onTestFinished }) => {
  const server = await launch('profiler/server.js')
  onTestFinished(server.stop)
  await Promise.all(['/reports/1', '/orders/1'].map((path) => fetch(server.url + path)))
  const { page } = await visit(`${server.url}/profile`)
  await takePicture(page, 'profiler')

  const row = (name) => page.locator('#timeline tr', { hasText: name })
  const [load, sign] = await Promise.all(['load rows', 'sign'].map((name) => row(name).locator('.wait').boundingBox()))
  expect(sign.x).toBeGreaterThanOrEqual(load.x + load.width - 1)
  expect((await row('sign').locator('.busy').boundingBox()).width).toBeGreaterThan(sign.width / 2)

  await page.goto(`${server.url}/orders/2`)
  const timings = await page.evaluate(
    "performance.getEntriesByType('navigation')[0].serverTiming.map((each) => each.description || each.name)",
  )
  expect(timings).toEqual(['busy', 'wall', 'load order', '9 x db', '8 x select * from items where id = ?'])
})

/** Asks the example for a capture, and keeps its slow route busy meanwhile. */
async function captureExample(query) {
  const server = await launch('profiler/server.js')
  let text
  const captured = fetch(`${server.url}/capture?ms=2000&${query}`).then(
    async (response) => (text = await response.text()),
  )
  while (!text)
    await Promise.all(['/search', '/orders/1'].map((path) => fetch(server.url + path).then((each) => each.text())))
  await server.stop()
  return captured
}

it('names the example’s slow function, and draws it, in light and dark', async () => {
  const { page } = await show(await captureExample(''))
  const section = page.locator('section').first()
  expect(await section.locator('h2').textContent()).toContain('GET /search')
  expect((await section.locator('tbody th').allTextContents()).slice(0, 2)).toContainEqual(
    expect.stringMatching(/^removeDuplicates.*catalogue.js:11$/),
  )
  const box = section.locator('.own', { hasText: 'removeDuplicates' }).first()
  expect((await box.boundingBox()).width).toBeGreaterThan(100)
  const textColours = new Set()
  for (const colorScheme of ['dark', 'light']) {
    await page.emulateMedia({ colorScheme })
    textColours.add(await page.evaluate('getComputedStyle(document.body).color'))
  }
  await takePicture(page, 'capture', {})
  expect(textColours.size).toBe(2)
})

it('shows a capture’s names as text, and loads nothing', async () => {
  const name = `"></div><script>alert(1)</script><img src="/x" onerror='alert(2)'>&amp;${'long'.repeat(100)}`
  const { profiler } = profile()
  const capture = profiler.capture({ durationMs: 1, intervalMs: 1 })
  runInScope(
    Object.defineProperty(() => burn(50), 'name', { value: name }),
    { name },
  )
  const { page, events, url } = await show((await capture).toHtml())
  expect(await page.locator('h2').first().textContent()).toContain(name)
  expect([await page.locator('script, img').count(), events]).toEqual([0, [`${url}/`]])
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBeLessThanOrEqual(1100)
})

it('writes a .cpuprofile that speedscope opens', async () => {
  const text = await captureExample('format=cpuprofile')
  const types = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.wasm': 'application/wasm' }
  const folder = join(root, 'test/node_modules/speedscope/dist/release')
  const { url } = await listen(
    createServer(({ url }, res) => {
      if (url === '/capture.cpuprofile') res.end(text)
      else res.setHeader('content-type', types[extname(url)] ?? 'text/plain').end(readFileSync(join(folder, url)))
    }),
  )
  const { page } = await visit(`${url}/index.html#profileURL=${url}/capture.cpuprofile`)
  await expect.poll(() => page.title(), { timeout: 20_000 }).toContain('capture.cpuprofile')
  for (const control of ['Sandwich', 'Total']) await page.getByText(control).click()
  for (const name of ['GET /search', 'removeDuplicates'])
    await page.getByText(name).first().waitFor({ timeout: 20_000 })
})
