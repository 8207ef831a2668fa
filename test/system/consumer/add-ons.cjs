// Runs a transaction under the profiler, and returns the name of the branch that the profiler saw.
module.exports = async function useAddOns(load) {
  const profiler = (await load('profiler')).startProfiler()
  const db = (await load('transaction')).createTransactional({}, (client, work) => work(client))
  await (await load('core')).runInScope(() => db.transaction(() => {}))
  profiler.stop()
  return profiler.report().groups[0].branches[0].name
}
