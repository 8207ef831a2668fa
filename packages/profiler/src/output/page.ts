const STYLE = `
:root { color-scheme: light dark; --line: #8884; --wait: #8da2bd66; --busy: #d9480f }
body { font: 14px/1.5 system-ui, sans-serif; max-width: 68rem; margin: 2rem auto; padding: 0 1rem }
h1 { font-size: 1.4rem } h2 { font-size: 1.1rem; margin: 2rem 0 0; overflow-wrap: anywhere } p { margin: .3rem 0 .8rem }
table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums }
th, td { padding: .2rem .5rem; text-align: right; white-space: nowrap }
tr > :first-child { text-align: left; white-space: normal; overflow-wrap: anywhere; min-width: 10rem }
tbody, tfoot { border-top: 1px solid var(--line) } tbody th { font-weight: 600 }
small { display: block; font-weight: 400; opacity: .7 }
`

/** One page with no script and no outside resource. Its policy would block either. */
export function page(title: string, style: string, body: string): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>request-scope profile</title>
<style>${STYLE}${style}</style>
<h1>${title}</h1>
${body}
</html>
`
}

export function head(...titles: string[]): string {
  return `<thead><tr>${titles.map((title) => `<th scope="col">${title}</th>`).join('')}</tr></thead>`
}

export function cells(...times: number[]): string {
  return times.map((ms) => `<td>${ms.toFixed(1)}</td>`).join('')
}

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`)
}
