import { requestScope } from '@request-scope/express'
import express from 'express'
import { greet, options } from './greeting.js'

const app = express()

app.use(requestScope(options))
app.get('/', async (_req, res) => res.json(await greet()))

const server = app.listen(process.env.PORT ?? 3000, '127.0.0.1', (error) => {
  if (error) throw error
  console.log(`Ready at http://127.0.0.1:${server.address().port}`)
})
