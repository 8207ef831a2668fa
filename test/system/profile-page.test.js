import { execSync } from 'node:child_process'
import { createServer } from 'node:http'
import { runInScope } from '@request-scope/core'
import { chromium } from 'playwright-core'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { launch } from '../../examples/launch.js'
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

// With SCREENSHOT=docs/profiler.png, this also takes the picture for the docs.
it('draws the example’s requests, and the browser reads their Server-Timing', async ({ onTestFinished }) => {
  const server = await launch('profiler/server.js')
  onTestFinished(server.stop)
  await Promise.all(['/reports/1', '/orders/1'].map((path) => fetch(server.url + path)))
  const { page } = await visit(`${server.url}/profile`)
  if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT, fullPage: true })

  const row = (name) => page.locator('#timeline tr', { hasText: name })
  const [load, sign] = await Promise.all(['load rows', 'sign'].map((name) => row(name).locator('.wait').boundingBox()))
  expect(sign.x).toBeGreaterThanOrEqual(load.x + load.width - 1)
  expect((await row('sign').locator('.busy').boundingBox()).width).toBeGreaterThan(sign.width / 2)

  await page.goto(`${server.url}/orders/2`)
  const timings = await page.evaluate(
    "performance.getEntriesByType('navigation')[0].serverTiming.map((each) => each.description || each.name)",
  )
  expect(timings).toEqual(['busy', 'wall', 'load order'])
})
