// The header picks the tenant, and row-level security keeps it to its rows. A real service would authenticate the caller first.
import { getScope, requestScope } from '@request-scope/express'
import express from 'express'
import { addNote, createTenants, db, findTenant, listNotes, tenant } from './notes.js'

await createTenants(['north', 'south'])

const app = express()

app.use(requestScope(), express.json())
app.use(async (req, _res, next) => {
  getScope().set(tenant, await findTenant(req.get('x-tenant')))
  next()
})

app.get('/notes', async (_req, res) => res.json(await listNotes()))

app.post('/notes', async (req, res) => {
  const { text, shareWith } = req.body ?? {}
  if (typeof text !== 'string' || text.includes('\0')) {
    return res.status(400).json({ error: 'The body needs a "text" string, without NUL characters.' })
  }
  const notes = await db.transaction(async () => {
    await addNote(text, shareWith === undefined ? null : await findTenant(shareWith))
    return listNotes()
  })
  res.status(201).json(notes)
})

app.use((error, _req, res, next) =>
  error.status < 500 ? res.status(error.status).json({ error: error.message }) : next(error),
)

const server = app.listen(process.env.PORT ?? 3000, '127.0.0.1', (error) => {
  if (error) throw error
  console.log(`Ready at http://127.0.0.1:${server.address().port}`)
})
