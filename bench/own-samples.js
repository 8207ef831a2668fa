// Runs V8's sampler, and counts the samples that fall to each of request-scope's files.
import { readFileSync } from 'node:fs'
import { Session } from 'node:inspector/promises'
import { SourceMap } from 'node:module'

const INTERVAL_US = 200
const OWN_BUNDLE = /\/packages\/(\w+)\/dist\/esm\/\w+\.js$/
/** Built-ins, which have no URL, and the parts of Node that work for whoever called them. */
const FOR_CALLER = /^$|^node:(?:internal\/)?(?:async_|promise_hooks|timers|crypto|diagnostics_channel|validators)/

const sourceMaps = new Map()

/** Resolves with `{ total, byFile }` for the time that `work` takes. A file is named like `core/http/events`. */
export async function countOwnSamples(work) {
  const session = new Session()
  session.connect()
  try {
    await session.post('Profiler.enable')
    await session.post('Profiler.setSamplingInterval', { interval: INTERVAL_US })
    await session.post('Profiler.start')
    await work()
    return count((await session.post('Profiler.stop')).profile)
  } finally {
    session.disconnect()
  }
}

function count({ nodes, samples }) {
  const byId = new Map(nodes.map((node) => [node.id, node]))
  const owners = new Map()
  const queue = [[nodes[0], undefined]]
  for (const [{ id, callFrame, children = [] }, caller] of queue) {
    const owner = FOR_CALLER.test(callFrame.url) ? caller : findOwnFile(callFrame)
    owners.set(id, owner)
    for (const child of children) queue.push([byId.get(child), owner])
  }
  const byFile = {}
  for (const id of samples) {
    const file = owners.get(id)
    if (file) byFile[file] = (byFile[file] ?? 0) + 1
  }
  return { total: samples.length, byFile }
}

function findOwnFile({ url, lineNumber, columnNumber }) {
  const name = OWN_BUNDLE.exec(url)?.[1]
  if (!name) return undefined
  if (!sourceMaps.has(url)) sourceMaps.set(url, new SourceMap(JSON.parse(readFileSync(new URL(`${url}.map`), 'utf8'))))
  const { originalSource } = sourceMaps.get(url).findEntry(lineNumber, columnNumber)
  return originalSource?.replace(/^.*?src(\/.*)\.ts$/, `${name}$1`)
}
