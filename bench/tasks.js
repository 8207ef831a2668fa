// What is measured without a server. A task does some units of its work, and returns how many.
const UNITS = 100

async function buildJob() {
  const { runInScope } = await import('@request-scope/core')
  async function job() {
    for (let count = 0; count < 100; count++) await null
  }
  return async () => {
    for (let count = 0; count < UNITS; count++) await runInScope(job)
    return UNITS
  }
}

/** A pino line in a scope with 20 values, of which it carries two. The mixin is ours, or one written for those two. */
async function buildLine(kind) {
  const { createKey, getScope, logFields, runInScope } = await import('@request-scope/core')
  const { default: pino } = await import('pino')
  const keys = Array.from({ length: 20 }, (_, index) => createKey(`key${index}`, { log: index < 2 }))
  function byHand() {
    const scope = getScope()
    return { requestId: scope.id, key0: scope.get(keys[0]), key1: scope.get(keys[1]) }
  }
  let last
  const logger = pino({ mixin: kind === 'logFields' ? logFields : byHand }, { write: (text) => (last = text) })
  const scope = await new Promise((resolve) => runInScope((own) => new Promise(() => resolve(own))))
  for (const key of keys) scope.set(key, 'value')
  return () =>
    scope.run(() => {
      for (let count = 0; count < UNITS; count++) logger.info('a line')
      if (!last.includes('"key1":"value"')) throw new Error('A field was lost.')
      return UNITS
    })
}

export async function buildTask({ job, line, database, feature }) {
  if (feature) return (await import(`./features/${feature.file}.js`)).default(feature)
  if (database) return (await import('./database-tasks.js')).buildDatabaseTask(database)
  return job ? buildJob() : line && buildLine(line)
}
