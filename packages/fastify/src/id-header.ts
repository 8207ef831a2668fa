import type { Exchange } from '@request-scope/core/adapter'
import type { FastifyReply } from 'fastify'

/** Sets the header on the reply. On the raw response, Node would check all headers twice, for a tenth of a request's CPU. */
export function setIdHeader(reply: FastifyReply, name: string, id: string): void {
  reply.header(name, id)
}

/** Keeps the header on the response of a handler that writes to `reply.raw`. */
export function keepIdHeader(reply: FastifyReply, { responseHeader, scope }: Exchange, args: unknown[]): void {
  const name = responseHeader as string
  const res = reply.raw
  const headers = args[1] as Record<string, unknown> | undefined
  if (headers?.[name] !== undefined || headers?.[name.toLowerCase()] !== undefined) return
  if (!res.headersSent && !res.hasHeader(name) && reply.hasHeader(name)) res.setHeader(name, scope.id)
}
