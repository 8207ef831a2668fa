import type { ServerResponse } from 'node:http'
import type { FastifyReply } from 'fastify'

/**
 * Sets the header on the reply, and has it follow a handler that writes to `reply.raw` instead. To set it on the raw
 * response at once would be simpler, but Node then checks all of Fastify's headers twice: a tenth of a request's CPU.
 */
export function setIdHeader(reply: FastifyReply, name: string, id: string): void {
  const res = reply.raw as ServerResponse
  const original = res.writeHead

  function writeHead(this: ServerResponse, ...args: [status: number, headers?: Record<string, unknown>]) {
    if (args[1]?.[name] === undefined && !res.headersSent && !res.hasHeader(name) && reply.hasHeader(name)) {
      res.setHeader(name, id)
    }
    return Reflect.apply(original, this, args)
  }

  reply.header(name, id)
  res.writeHead = writeHead as typeof original
}
