// Counts each Redis command in the request's summary. Create the client at start-up, and leave `enableAutoPipelining`
// off: it sends a batch in its first caller's scope.
import { tryGetScope } from '@request-scope/core'
import type { Command, Redis } from 'ioredis'

export function countCommands(redis: Redis): void {
  const sendCommand = redis.sendCommand.bind(redis)
  const seen = new WeakSet<Command>() // ioredis sends a queued command again when it has connected

  redis.sendCommand = (command, ...rest) => {
    const scope = tryGetScope()
    if (scope && !seen.has(command)) scope.measure('redis', command.name, () => untilSettled(command)).catch(() => {})
    seen.add(command)
    return sendCommand(command, ...rest)
  }
}

/** It leaves `command.promise` alone: a handler there would hide the rejection of a command that nobody awaits. */
function untilSettled(command: Command): Promise<void> {
  const { resolve, reject } = command
  return new Promise((succeed, fail) => {
    command.resolve = (reply) => {
      succeed()
      resolve.call(command, reply)
    }
    command.reject = (error) => {
      fail(error)
      reject.call(command, error)
    }
  })
}
