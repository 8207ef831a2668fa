// Application code that all three servers share. It knows of no framework, and is handed no request.
import { setTimeout as sleep } from 'node:timers/promises'
import { createKey, getScope, logFields } from '@request-scope/core'
import { pino } from 'pino'

const user = createKey('user', { log: (user) => user.name })
const logger = pino({ mixin: logFields })

/** Takes as long as a query, and lets requests overtake each other. */
const pause = () => sleep(20 + Math.random() * 50)

async function signIn(name = 'guest') {
  await pause()
  return { name }
}

export const options = {
  setup: async (scope, request) => scope.set(user, await signIn(request.headers['x-user'])),
  onEnd: (summary, err) => logger[err ? 'error' : 'info']({ summary, err }, 'request ended'),
}

export async function greet() {
  await pause()
  logger.info('greeting')
  return { user: getScope().require(user).name }
}
