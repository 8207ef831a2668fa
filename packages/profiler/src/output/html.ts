import type { Span } from '../record/span.js'
import type { ReportRow } from '../record/tally.js'
import type { Report, ReportBuilder } from '../report/report.js'
import { cells, escapeHtml, head, page } from './page.js'

const STYLE = `
.branch th, tfoot th { font-weight: 400 }
tbody th { padding-left: calc(.5rem + var(--depth, 0) * 1rem) }
.timeline { width: 50% } .track { position: relative; height: .9rem }
.track i { position: absolute; height: 100%; min-width: 1px }
.wait { background: var(--wait) } .busy { background: var(--busy) }
.key { display: inline-block; width: .7rem; height: .7rem }
.cap { border-left: 3px solid var(--busy); padding-left: .6rem }
`

export function toHtml(
  { groups, outsideBusyMs, capped }: Report,
  recordings: ReportBuilder['kept'],
  sampleRate: number,
): string {
  const outside = sampleRate < 1 ? 'Outside any scope, or in one that was not sampled' : 'Outside any scope'
  const tables = `<h2>Routes and branches</h2>
<p>Times are in milliseconds. Busy time is time on the event loop; a route's includes that of its branches.</p>
<table id="groups">
${head('Name', 'Count', 'Total busy', 'Busy p50', 'Busy p99', 'Wall p50', 'Wall p99', 'Longest block')}
${groups.map((group) => `<tbody>${groupRow(group, 0)}${group.branches.map((row) => groupRow(row, 1)).join('')}</tbody>`).join('\n')}
<tfoot>${row(outside, 0, `<td></td>${cells(outsideBusyMs)}`)}</tfoot>
</table>
${waitsTable(groups)}
${repeatedTable(groups)}
<h2>Costliest requests</h2>
<p>Each is drawn from its start to its end. <i class="key busy"></i> Its own code holds the event loop.
<i class="key wait"></i> It waits, or other code runs.</p>
<table id="timeline">
${head('Name', 'Busy', 'Wall', 'Longest block', '')}
${recordings.map(timeline).join('\n')}
</table>`

  const body = `${capNote(capped.groups, 'maxGroups', 'Scopes and branches counted under “(other)”')}
${capNote(capped.branches, 'maxBranches', 'Branches left off the timeline')}
${capNote(capped.profiles, 'maxProfiles', 'Cheaper requests left off the timeline')}
${groups.length > 0 ? tables : `<p>No sampled scope has ended yet. ${outside}: ${outsideBusyMs.toFixed(1)} ms.</p>`}`
  return page('Where the time went', STYLE, body)
}

function waitsTable(groups: Report['groups']): string {
  const sections = groups
    .filter(({ calls }) => Object.keys(calls).length > 0)
    .map(({ name, count, totalBusyMs, calls }) => {
      const kinds = Object.entries(calls).sort(([, a], [, b]) => b.ms - a.ms)
      const rows = kinds.map(([kind, each]) =>
        row(escapeHtml(kind), 1, `${cells(each.ms / count, each.ms, each.count / count)}<td>${each.failed}</td>`),
      )
      const busy = row('(busy)', 1, cells(totalBusyMs / count, totalBusyMs))
      return `<tbody>${row(escapeHtml(name), 0, '')}${busy}${rows.join('')}</tbody>`
    })
  if (sections.length === 0) return ''
  return `<h2>What each route waits for</h2>
<p>The time in each kind of call, beside the busy time. Calls that overlap each count in full.</p>
<table id="calls">
${head('Name', 'Time per request', 'Total time', 'Calls per request', 'Failed')}
${sections.join('\n')}
</table>`
}

function repeatedTable(groups: Report['groups']): string {
  const sections = groups
    .filter(({ repeated }) => repeated.length > 0)
    .map(({ name, repeated }) => {
      const rows = repeated.map(({ kind, name, count, ms, scopes }) =>
        row(
          `${escapeHtml(kind)}: <code>${escapeHtml(name)}</code>`,
          1,
          `<td>${scopes}</td>${cells(count / scopes, ms / scopes)}`,
        ),
      )
      return `<tbody>${row(escapeHtml(name), 0, '')}${rows.join('')}</tbody>`
    })
  if (sections.length === 0) return ''
  return `<h2>Repeated statements</h2>
<p>Each was made five times or more in one request, as an N+1 query is.</p>
<table id="repeated">
${head('Name', 'Requests', 'Calls in each', 'Time in each')}
${sections.join('\n')}
</table>`
}

function capNote(count: number, option: string, effect: string): string {
  return count > 0 ? `<p class="cap"><code>${option}</code> was reached. ${effect}: ${count}.</p>` : ''
}

function groupRow({ name, count, totalBusyMs, busyMs, wallMs, longestBlockMs }: ReportRow, depth: number): string {
  const times = cells(totalBusyMs, busyMs.p50, busyMs.p99, wallMs.p50, wallMs.p99, longestBlockMs)
  return row(escapeHtml(name), depth, `<td>${count}</td>${times}`)
}

function timeline({ id, span: root }: ReportBuilder['kept'][number]): string {
  const rows = root.flatten().map(({ span, depth }) => {
    const bars = [
      bar('wait', span.start, span.start + span.wallMs, root),
      ...span.stretches.map(({ start, end }) => bar('busy', start, end, root)),
    ]
    const track = `<td class="timeline"><div class="track">${bars.join('')}</div></td>`
    const label = escapeHtml(span.name) + (depth === 0 ? `<small>${escapeHtml(id)}</small>` : '')
    return row(label, depth, cells(span.busyMs, span.wallMs, span.longestBlockMs) + track)
  })
  return `<tbody>${rows.join('')}</tbody>`
}

function bar(kind: string, start: number, end: number, root: Span): string {
  const percent = (ms: number) => `${((100 * ms) / (root.wallMs || 1)).toFixed(2)}%`
  const place = `left:${percent(start - root.start)};width:${percent(end - start)}`
  return `<i class="${kind}" style="${place}" title="${(end - start).toFixed(1)} ms"></i>`
}

function row(label: string, depth: number, rest: string): string {
  const opening = depth > 0 ? `<tr class="branch" style="--depth:${Math.min(depth, 8)}">` : '<tr>'
  return `${opening}<th scope="row">${label}</th>${rest}</tr>`
}
