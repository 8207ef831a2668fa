// Puts the name of each GraphQL operation in the logs and the summary. Add it to Apollo Server's `plugins`.
import type { ApolloServerPlugin } from '@apollo/server'
import { createKey, getScope } from '@request-scope/core'

const operation = createKey<string>('operation', { log: true })

export const logOperation: ApolloServerPlugin = {
  requestDidStart: async () => ({
    didResolveOperation: async ({ operationName }) => getScope().set(operation, operationName ?? 'anonymous'),
  }),
}
