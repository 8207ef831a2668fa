import { getScope, requestScope } from '@request-scope/fastify'
import Fastify from 'fastify'
import { greet, logSummary, user } from './greeting.js'

const app = Fastify()

app.register(requestScope, { onEnd: logSummary })
app.addHook('onRequest', async (request) => {
  getScope().set(user, request.headers['x-user'] ?? 'guest')
})
app.get('/', greet)

console.log(`Ready at ${await app.listen({ port: Number(process.env.PORT ?? 3000), host: '127.0.0.1' })}`)
