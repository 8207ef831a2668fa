// /reports/:id blocks the event loop, and /orders/:id only waits. Ask for both at once, and then open /profile.
// /search is slow for a reason that no branch shows. Open /capture while it is being asked for.
import { pbkdf2Sync } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import { getScope, requestScope } from '@request-scope/express'
import { startProfiler } from '@request-scope/profiler'
import express from 'express'
import { search } from './catalogue.js'

const profiler = startProfiler({ serverTiming: true })
const app = express()

// Mounted first, so that they stay out of the figures. In a real service, keep them behind a login.
app.get('/profile', (_req, res) => res.send(profiler.toHtml()))
app.get('/profile.json', (_req, res) => res.json(profiler.report()))
app.get('/trace.json', (_req, res) => res.json(profiler.toTraceEvents()))
app.get('/capture', async (req, res) => {
  const capture = await profiler.capture({ durationMs: Number(req.query.ms ?? 5000) })
  if (req.query.format === 'cpuprofile') res.attachment('capture.cpuprofile').json(capture.toCpuProfile())
  else res.send(capture.toHtml())
})

app.use(requestScope())

/** So that the example needs no database. With `intercept`, real queries count by themselves. */
const query = (text, ms) => getScope().measure('db', text, () => sleep(ms))

app.get('/reports/:id', async (req, res) => {
  await getScope().branch('load rows', () => sleep(30))
  const signature = getScope().branch('sign', () => pbkdf2Sync(req.params.id, 'salt', 300_000, 16, 'sha512'))
  await getScope().branch('store', () => sleep(10))
  res.json({ signature: signature.toString('hex') })
})

app.get('/orders/:id', async (req, res) => {
  await getScope().branch('load order', () => query('select * from orders where id = ?', 20))
  // An N+1 query.
  for (let item = 0; item < 8; item++) await query('select * from items where id = ?', 4)
  res.json({ order: req.params.id })
})

app.get('/search', async (req, res) => {
  await sleep(1)
  res.json(search(String(req.query.q ?? '')))
})

const server = app.listen(process.env.PORT ?? 3000, '127.0.0.1', (error) => {
  if (error) throw error
  console.log(`Ready at http://127.0.0.1:${server.address().port}`)
})
