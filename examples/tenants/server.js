import { app } from './app.js'
import { createTenants } from './notes.js'

await createTenants(['north', 'south'])

const server = app.listen(process.env.PORT ?? 3000, '127.0.0.1', (error) => {
  if (error) throw error
  console.log(`Ready at http://127.0.0.1:${server.address().port}`)
})
