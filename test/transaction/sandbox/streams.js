// Streams of the two database clients, on a connection from their pool.
import Cursor from 'pg-cursor'

export const checkOut = (pool) => (pool.getConnection ? pool.getConnection() : pool.connect())

/** An async iterator of rows. Once it has been started, it holds the connection until it is read or closed. */
export async function* streamRows(connection, text) {
  if (connection.connection.threadId) return yield* connection.connection.query(text).stream({ highWaterMark: 1 })
  const cursor = connection.query(new Cursor(text))
  try {
    for (let rows = await cursor.read(1); rows.length > 0; rows = await cursor.read(1)) yield rows[0]
  } finally {
    await cursor.close()
  }
}
