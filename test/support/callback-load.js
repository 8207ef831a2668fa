import { marking, whose } from './probe.js'
import { start } from './sockets.js'
import { targetsOf } from './targets.js'
import { watchWarnings } from './waiting.js'

/** Sends 100 overlapping requests, each answered in a callback of `call`, and tells how many saw other values. */
export async function countStrays(call) {
  const warnings = watchWarnings()
  const handler = ({ res }) => void call(() => res.send(whose()))
  const { ask } = await start(targetsOf('express').at(-1), { options: marking, handler })
  const answers = await Promise.all(Array.from({ length: 100 }, (_, index) => ask(`/${index}`)))
  return { strays: answers.filter(({ text }, index) => text !== `/${index}`).length, warnings }
}
