import type { Recording } from './recorder.js'
import type { Report, ReportRow } from './report.js'
import type { Span } from './span.js'

const STYLE = `
:root { color-scheme: light dark; --line: #8884; --wait: #8da2bd66; --busy: #d9480f }
body { font: 14px/1.5 system-ui, sans-serif; max-width: 68rem; margin: 2rem auto; padding: 0 1rem }
h1 { font-size: 1.4rem } h2 { font-size: 1.1rem; margin: 2rem 0 0 } p { margin: .3rem 0 .8rem }
table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums }
th, td { padding: .2rem .5rem; text-align: right; white-space: nowrap }
tr > :first-child { text-align: left; white-space: normal; overflow-wrap: anywhere; min-width: 10rem }
tbody { border-top: 1px solid var(--line) } tbody th { font-weight: 600 } .branch th { font-weight: 400 }
tbody th { padding-left: calc(.5rem + var(--depth, 0) * 1rem) }
small { display: block; font-weight: 400; opacity: .7 }
.timeline { width: 50% } .track { position: relative; height: .9rem }
.track i { position: absolute; height: 100%; min-width: 1px }
.wait { background: var(--wait) } .busy { background: var(--busy) }
.key { display: inline-block; width: .7rem; height: .7rem }
.cap { border-left: 3px solid var(--busy); padding-left: .6rem }
`

/** One page with no script and no outside resource. Its policy would block either. */
export function toHtml({ groups, capped }: Report, recordings: readonly Recording[]): string {
  const tables = `<h2>Routes and branches</h2>
<p>Times are in milliseconds. Busy time is time on the event loop; a route's includes that of its branches.</p>
<table id="groups">
${head('Name', 'Count', 'Total busy', 'Busy p50', 'Busy p99', 'Wall p50', 'Wall p99', 'Longest block')}
${groups.map((group) => `<tbody>${groupRow(group, 0)}${group.branches.map((row) => groupRow(row, 1)).join('')}</tbody>`).join('\n')}
</table>
<h2>Costliest requests</h2>
<p>Each is drawn from its start to its end. <i class="key busy"></i> Its own code holds the event loop.
<i class="key wait"></i> It waits, or other code runs.</p>
<table id="timeline">
${head('Name', 'Busy', 'Wall', 'Longest block', '')}
${recordings.map(timeline).join('\n')}
</table>`

  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>request-scope profile</title>
<style>${STYLE}</style>
<h1>What held the event loop</h1>
${capNote(capped.groups, 'maxGroups', 'Scopes and branches counted under “(other)”')}
${capNote(capped.branches, 'maxBranches', 'Branches counted as part of their parent')}
${capNote(capped.profiles, 'maxProfiles', 'Cheaper requests left off the timeline')}
${groups.length > 0 ? tables : '<p>No sampled scope has ended yet.</p>'}
</html>
`
}

function capNote(count: number, option: string, effect: string): string {
  return count > 0 ? `<p class="cap"><code>${option}</code> was reached. ${effect}: ${count}.</p>` : ''
}

function head(...titles: string[]): string {
  return `<thead><tr>${titles.map((title) => `<th scope="col">${title}</th>`).join('')}</tr></thead>`
}

function groupRow({ name, count, totalBusyMs, busyMs, wallMs, longestBlockMs }: ReportRow, depth: number): string {
  const times = cells(totalBusyMs, busyMs.p50, busyMs.p99, wallMs.p50, wallMs.p99, longestBlockMs)
  return row(escapeHtml(name), depth, `<td>${count}</td>${times}`)
}

function timeline({ id, span: root }: Recording): string {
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

function cells(...times: number[]): string {
  return times.map((ms) => `<td>${ms.toFixed(1)}</td>`).join('')
}

function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`)
}
