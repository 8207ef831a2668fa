import { requestScope } from '@request-scope/fastify'
import Fastify from 'fastify'
import { greet, options } from './greeting.js'

const app = Fastify()

app.register(requestScope, options)
app.get('/', greet)

console.log(`Ready at ${await app.listen({ port: Number(process.env.PORT ?? 3000), host: '127.0.0.1' })}`)
