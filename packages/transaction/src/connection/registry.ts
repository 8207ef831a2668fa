import type { Connection } from './connection.js'

const connections = new WeakMap<object, Connection>()

/** The connection of a transaction's client, or of a database client's connection that we have patched. */
export function connectionOf(client: object): Connection | undefined {
  return connections.get(client)
}

/** Returns the function that undoes it. */
export function register(client: object, connection: Connection): () => void {
  connections.set(client, connection)
  return () => connections.delete(client)
}
