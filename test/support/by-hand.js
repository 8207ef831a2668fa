/** Runs `callback` between a BEGIN and a COMMIT of its own, on a connection of pg or mysql2, and releases that. */
export async function byHand(connection, callback, isolationLevel) {
  try {
    if (isolationLevel)
      await connection.query(
        'threadId' in connection ? `set transaction isolation level ${isolationLevel}` : 'select 1',
      )
    await connection.query(
      isolationLevel && !('threadId' in connection) ? `begin isolation level ${isolationLevel}` : 'begin',
    )
    const result = await callback(connection)
    await connection.query('commit')
    return result
  } catch (error) {
    await connection.query('rollback')
    throw error
  } finally {
    connection.release()
  }
}
