import type { ServerResponse } from 'node:http'
import type { RawResponse } from '@request-scope/core/adapter'
import onHeaders from 'on-headers'
import type { Figures } from '../record/recorder.js'

/** Proxies refuse a response whose headers pass 4 KB. These keep ours under 2.5 KB. */
const MAX_BRANCHES = 10
const MAX_KINDS = 5
const MAX_REPEATED = 2
const MAX_NAME_LENGTH = 48

/** Appends the figures, as they are when the headers go out, to the app's own `Server-Timing`. */
export function addServerTiming(res: RawResponse, read: () => Figures | undefined): void {
  onHeaders(res as ServerResponse, () => {
    const figures = read()
    if (figures)
      res.setHeader('Server-Timing', [res.getHeader('Server-Timing') ?? [], entriesOf(figures)].flat().join(', '))
  })
}

function entriesOf({ span: root, omitted, waits }: Figures): string[] {
  const busyByName = new Map(Array.from(omitted ?? [], ([name, tally]) => [name, tally.totalBusyMs]))
  for (const { span } of root.flatten().slice(1))
    busyByName.set(span.name, (busyByName.get(span.name) ?? 0) + span.busyMs)
  const costliest = [...busyByName].sort(([, a], [, b]) => b - a).slice(0, MAX_BRANCHES)
  return [
    `busy;dur=${root.busyMs.toFixed(2)}`,
    `wall;dur=${root.wallMs.toFixed(2)}`,
    ...costliest.map(
      ([name, busyMs]) => `${toToken('busy', name)};dur=${busyMs.toFixed(2)};desc="${toDescription(name)}"`,
    ),
    ...(waits ? entriesOfWaits(waits) : []),
  ]
}

function entriesOfWaits({ calls, repeated }: NonNullable<Figures['waits']>): string[] {
  const kinds = Object.entries(calls).sort(([, a], [, b]) => b.ms - a.ms)
  const entry = (token: string, ms: number, text: string) =>
    `${token};dur=${ms.toFixed(2)};desc="${toDescription(text)}"`
  return [
    ...kinds
      .slice(0, MAX_KINDS)
      .map(([kind, { count, ms }]) => entry(toToken('calls', kind), ms, `${count} x ${kind}`)),
    ...repeated
      .slice(0, MAX_REPEATED)
      .map(({ kind, name, count, ms }) => entry(toToken('repeated', kind), ms, `${count} x ${name}`)),
  ]
}

function toToken(prefix: string, name: string): string {
  return `${prefix}.${name.slice(0, MAX_NAME_LENGTH).replace(/[^\w.-]/g, '_')}`
}

/** Percent-encodes what a header cannot carry, and what would end the entry for a simple parser. */
function toDescription(name: string): string {
  const encode = (text: string) => Buffer.from(text).toString('hex').toUpperCase().replace(/../g, '%$&')
  return name.replace(/[^ -~]+|["\\,;%]/g, encode).slice(0, MAX_NAME_LENGTH)
}
