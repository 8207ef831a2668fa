import type { ServerResponse } from 'node:http'
import type { RawResponse } from '@request-scope/core/adapter'
import onHeaders from 'on-headers'
import type { Figures } from '../record/recorder.js'

/** Proxies refuse a response whose headers pass 4 KB. These two keep ours under 1.5 KB. */
const MAX_BRANCHES = 10
const MAX_NAME_LENGTH = 48

/** Appends the figures, as they are when the headers go out, to the app's own `Server-Timing`. */
export function addServerTiming(res: RawResponse, read: () => Figures | undefined): void {
  onHeaders(res as ServerResponse, () => {
    const figures = read()
    if (figures)
      res.setHeader('Server-Timing', [res.getHeader('Server-Timing') ?? [], entriesOf(figures)].flat().join(', '))
  })
}

function entriesOf({ span: root, omitted }: Figures): string[] {
  const busyByName = new Map(Array.from(omitted ?? [], ([name, tally]) => [name, tally.totalBusyMs]))
  for (const { span } of root.flatten().slice(1))
    busyByName.set(span.name, (busyByName.get(span.name) ?? 0) + span.busyMs)
  const costliest = [...busyByName].sort(([, a], [, b]) => b - a).slice(0, MAX_BRANCHES)
  return [
    `busy;dur=${root.busyMs.toFixed(2)}`,
    `wall;dur=${root.wallMs.toFixed(2)}`,
    ...costliest.map(([name, busyMs]) => `${toToken(name)};dur=${busyMs.toFixed(2)};desc="${toDescription(name)}"`),
  ]
}

function toToken(name: string): string {
  return `busy.${name.slice(0, MAX_NAME_LENGTH).replace(/[^\w.-]/g, '_')}`
}

/** Percent-encodes what a header cannot carry, and what would end the entry for a simple parser. */
function toDescription(name: string): string {
  const encode = (text: string) => Buffer.from(text).toString('hex').toUpperCase().replace(/../g, '%$&')
  return name.replace(/[^ -~]+|["\\,;%]/g, encode).slice(0, MAX_NAME_LENGTH)
}
