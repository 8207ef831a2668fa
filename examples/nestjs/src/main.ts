import { NestFactory } from '@nestjs/core'
import { AppModule } from './app.module.js'

const app = await NestFactory.create(AppModule, { logger: ['error', 'warn'] })
app.enableShutdownHooks([], { useProcessExit: true })
await app.listen(process.env.PORT ?? 3000, '127.0.0.1')
console.log(`Ready at ${await app.getUrl()}`)
