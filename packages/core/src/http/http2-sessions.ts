// A server does not list its HTTP/2 sessions, nor a session its streams. A shutdown needs both, so each session is
// tracked from the first of its requests that we see.
import type { ServerHttp2Session, ServerHttp2Stream } from 'node:http2'
import type { Server } from 'node:net'
import { shared } from '../support/shared.js'

type Sessions = Map<ServerHttp2Session, Set<ServerHttp2Stream>>

const http2Sessions = shared('HTTP/2 sessions', () => new WeakMap<Server, Sessions>())

export function trackSession(stream: ServerHttp2Stream): void {
  const session = stream.session as ServerHttp2Session | undefined
  if (!session?.server) return
  const sessions: Sessions = http2Sessions.get(session.server) ?? new Map()
  if (!sessions.has(session)) {
    http2Sessions.set(session.server, sessions)
    sessions.set(session, watchStreams(session, sessions))
  }
  addStream(sessions.get(session) as Set<ServerHttp2Stream>, stream)
}

/** Each with its open streams. */
export function listSessions(server: Server): [ServerHttp2Session, Set<ServerHttp2Stream>][] {
  return [...(http2Sessions.get(server) ?? [])]
}

function watchStreams(session: ServerHttp2Session, sessions: Sessions): Set<ServerHttp2Stream> {
  const streams = new Set<ServerHttp2Stream>()
  session.on('stream', (stream) => addStream(streams, stream)).once('close', () => sessions.delete(session))
  return streams
}

function addStream(streams: Set<ServerHttp2Stream>, stream: ServerHttp2Stream): void {
  if (stream.destroyed || streams.has(stream)) return
  streams.add(stream)
  stream.once('close', () => streams.delete(stream))
}
