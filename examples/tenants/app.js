// The header picks the tenant, and row-level security keeps it to its rows. A real service would authenticate the caller first.
import { activeScopes, getScope, requestScope, requestTransaction } from '@request-scope/express'
import express from 'express'
import { queueDigest } from './jobs.js'
import { addNote, archiveNotes, checkHealth, db, exportNotes, findTenant, listNotes, tenant } from './notes.js'

export const app = express()

// What each open request is waiting for, and who holds the pool. In a real service, keep these behind a login.
app.get('/debug/requests', (_req, res) => res.json(activeScopes().map((scope) => scope.summary())))
app.get('/debug/connections', (_req, res) => res.json(db.connections()))

app.get('/health', async (_req, res) => {
  await checkHealth()
  res.sendStatus(200)
})

app.use(requestScope({ timeoutMs: 30_000, onEnd: (summary) => console.log(JSON.stringify(summary)) }), express.json())
app.use(async (req, _res, next) => {
  getScope().set(tenant, await findTenant(req.get('x-tenant')))
  next()
})
// Each POST is one transaction, which commits before its response is sent.
app.use(requestTransaction(db))

app.get('/notes', async (_req, res) => res.json(await listNotes()))
app.get('/notes/export', async (_req, res) => res.json(await exportNotes()))
app.post('/notes/archive', async (_req, res) => res.json(await archiveNotes()))

app.post('/notes/digest', (_req, res) => {
  queueDigest()
  res.sendStatus(202)
})

app.post('/notes', async (req, res) => {
  const { text, shareWith } = req.body ?? {}
  if (typeof text !== 'string' || text.includes('\0')) {
    return res.status(400).json({ error: 'The body needs a "text" string, without NUL characters.' })
  }
  await addNote(text, shareWith === undefined ? null : await findTenant(shareWith))
  res.status(201).json(await listNotes())
})

app.use((error, _req, res, next) => {
  const status = error.name === 'TimeoutError' ? 504 : error.status
  if (status < 500 || status === 504) res.status(status).json({ error: error.message })
  else next(error)
})
