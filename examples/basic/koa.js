import { requestScope } from '@request-scope/koa'
import Koa from 'koa'
import { greet, options } from './greeting.js'

const app = new Koa()

app.use(requestScope(options))
app.use(async (ctx) => {
  ctx.body = await greet()
})

const server = app.listen(process.env.PORT ?? 3000, '127.0.0.1', () => {
  console.log(`Ready at http://127.0.0.1:${server.address().port}`)
})
