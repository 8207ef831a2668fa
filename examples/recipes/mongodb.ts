// Counts each MongoDB command in the request's summary. Create the client with `monitorCommands: true`.
import { tryGetScope } from '@request-scope/core'
import type { MongoClient } from 'mongodb'

export function countCommands(mongo: MongoClient): void {
  const running = new Map<number, (failure?: Error) => void>()

  mongo.on('commandStarted', ({ requestId, commandName, command }) => {
    const collection = command.collection ?? command[commandName]
    const name = typeof collection === 'string' ? `${commandName} ${collection}` : commandName
    const untilEnd = () =>
      new Promise<void>((resolve, reject) =>
        running.set(requestId, (failure) => (failure ? reject(failure) : resolve())),
      )
    tryGetScope()
      ?.measure('mongodb', name, untilEnd)
      .catch(() => {})
  })

  function end({ requestId, failure }: { requestId: number; failure?: Error }) {
    running.get(requestId)?.(failure)
    running.delete(requestId)
  }
  mongo.on('commandSucceeded', end).on('commandFailed', end)
}
