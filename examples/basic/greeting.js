// Application code that all three servers share. It knows of no framework, and is handed no request.
import { setTimeout as sleep } from 'node:timers/promises'
import { createKey, createResource, getScope } from '@request-scope/core'

export const user = createKey('user', { log: true })

/** For the option `onEnd`: one line for each request. */
export const logSummary = (summary) => console.log(JSON.stringify(summary))

const notebook = createResource('notebook', {
  create: () => [],
  dispose: (notes) => console.log(JSON.stringify({ cleanedUp: getScope().id, notes })),
})

export async function greet() {
  // It takes as long as a query, and lets requests overtake each other.
  await getScope().measure('store', 'load greeting', () => sleep(20 + Math.random() * 50))
  return { id: getScope().id, user: await lookUpUser() }
}

async function lookUpUser() {
  await sleep(Math.random() * 20)
  const scope = getScope()
  scope.use(notebook).push(`greeted ${scope.require(user)}`)
  return scope.require(user)
}
