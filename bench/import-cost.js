// Imports each of its arguments in turn, and prints the milliseconds of CPU that each one took.
const costs = []
for (const name of process.argv.slice(2)) {
  const start = process.cpuUsage()
  await import(name)
  const { user, system } = process.cpuUsage(start)
  costs.push((user + system) / 1000)
}
console.log(JSON.stringify(costs))
