// /reports/:id blocks the event loop, and /orders/:id only waits. Ask for both at once, and then open /profile.
import { pbkdf2Sync } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import { getScope, requestScope } from '@request-scope/express'
import { startProfiler } from '@request-scope/profiler'
import express from 'express'

const profiler = startProfiler({ serverTiming: true })
const app = express()

// Mounted first, so that they stay out of the figures. In a real service, keep them behind a login.
app.get('/profile', (_req, res) => res.send(profiler.toHtml()))
app.get('/profile.json', (_req, res) => res.json(profiler.report()))
app.get('/trace.json', (_req, res) => res.json(profiler.toTraceEvents()))

app.use(requestScope())

app.get('/reports/:id', async (req, res) => {
  await getScope().branch('load rows', () => sleep(30))
  const signature = getScope().branch('sign', () => pbkdf2Sync(req.params.id, 'salt', 300_000, 16, 'sha512'))
  await getScope().branch('store', () => sleep(10))
  res.json({ signature: signature.toString('hex') })
})

app.get('/orders/:id', async (req, res) => {
  await getScope().branch('load order', () => sleep(50))
  res.json({ order: req.params.id })
})

const server = app.listen(process.env.PORT ?? 3000, '127.0.0.1', (error) => {
  if (error) throw error
  console.log(`Ready at http://127.0.0.1:${server.address().port}`)
})
