import { relative } from 'node:path'
import { cells, escapeHtml, head, page } from '../output/page.js'
import type { Call, CallTrees, Frame } from './call-tree.js'
import { listFunctions } from './report.js'

const TOP_FUNCTIONS = 8
/** A narrower box would be some three pixels. */
const MIN_SHARE = 0.003

const STYLE = `
h2 small { display: inline; margin-left: .5rem } th small { display: inline; margin-left: .5rem }
td { width: 5rem }
.flames { position: relative; margin: .5rem 0; height: calc(var(--rows) * 1.25rem); font-size: 12px }
.flames div { position: absolute; top: calc(var(--row) * 1.25rem); height: 1.25rem; line-height: 1.2rem;
  box-sizing: border-box; border: solid Canvas; border-width: 0 1px 1px 0; text-indent: .25rem;
  overflow: hidden; white-space: nowrap; text-overflow: ellipsis; background: var(--wait) }
.flames .own { background: #c2410c; color: #fff }
`

export function toHtml({ groups, durationMs }: CallTrees): string {
  const intro = `<p>${(durationMs / 1000).toFixed(1)} seconds were sampled. Times are in milliseconds. Each box lies under its
caller, and is as wide as its share of the group. Orange is your own code; grey is Node and <code>node_modules</code>.</p>`
  const sections = groups.length > 0 ? groups.map(section).join('\n') : '<p>The process was idle.</p>'
  return page('Where the CPU went', STYLE, `${intro}\n${sections}`)
}

function section(group: Call): string {
  const functions = listFunctions(group)
  // Where the time is spent in native code, the app's function that asked for it is the one to name.
  const [costliestOwn] = functions.filter(isOwn).sort((a, b) => b.totalMs - a.totalMs)
  const shown = new Set(functions.filter(({ selfMs }) => selfMs > 0).slice(0, TOP_FUNCTIONS))
  if (costliestOwn) shown.add(costliestOwn)
  const rows = Array.from(shown, (each) => {
    const label = `${escapeHtml(each.name)}<small>${escapeHtml(placeOf(each))}</small>`
    return `<tr><th scope="row">${label}</th>${cells(each.selfMs, each.totalMs)}</tr>`
  })
  return `<section>
<h2>${escapeHtml(group.frame.name)}<small>${group.totalMs.toFixed(1)} ms</small></h2>
<table>${head('Function', 'Self', 'Total')}<tbody>${rows.join('')}</tbody></table>
${flames(group)}
</section>`
}

function flames(group: Call): string {
  const boxes: string[] = []
  let rows = 0
  const percent = (ms: number) => `${((100 * ms) / group.totalMs).toFixed(2)}%`
  function draw({ callees }: Call, startMs: number, row: number): void {
    let leftMs = startMs
    for (const call of [...callees.values()].sort((a, b) => b.totalMs - a.totalMs)) {
      const { frame, totalMs } = call
      if (totalMs < MIN_SHARE * group.totalMs) return
      const style = `--row:${row};left:${percent(leftMs)};width:${percent(totalMs)}`
      const title = escapeHtml(`${frame.name} ${placeOf(frame)}\n${totalMs.toFixed(1)} ms`)
      boxes.push(
        `<div${isOwn(frame) ? ' class="own"' : ''} style="${style}" title="${title}">${escapeHtml(frame.name)}</div>`,
      )
      rows = Math.max(rows, row + 1)
      draw(call, leftMs, row + 1)
      leftMs += totalMs
    }
  }
  draw(group, 0, 0)
  return `<div class="flames" style="--rows:${rows}">${boxes.join('')}</div>`
}

function isOwn({ file }: Pick<Frame, 'file'>): boolean {
  return file !== '' && !/^node:|[\\/]node_modules[\\/]/.test(file)
}

function placeOf({ file, line }: Pick<Frame, 'file' | 'line'>): string {
  if (file === '') return ''
  const path = file.startsWith(process.cwd()) ? relative(process.cwd(), file) : file
  return `${path.replace(/^.*[\\/]node_modules[\\/]/, '')}:${line}`
}
