// Runs a transaction in a test scope under the profiler, and returns the name of the branch that the profiler saw.
module.exports = async function useAddOns(load) {
  const profiler = (await load('profiler')).startProfiler()
  const db = (await load('transaction')).createTransactional({}, (client, work) => work(client), { intercept: false })
  const stop = (await load('outgoing')).interceptHttp()
  const test = (await load('testing')).startTestScope()
  await db.transaction(() => {})
  await test.end()
  stop()
  profiler.stop()
  return profiler.report().groups[0].branches[0].name
}
