export function quantile(values, share) {
  return values.toSorted((a, b) => a - b)[Math.round((values.length - 1) * share)]
}

/** The median, and in brackets the first and third quartiles. */
export function spread(values, digits) {
  const [low, median, high] = [0.25, 0.5, 0.75].map((share) => quantile(values, share).toFixed(digits))
  return `${median} (${low}–${high})`
}

/** The spread of the ratios between samples that were taken side by side. */
export function pairedRatio(samples, baseline) {
  return spread(
    samples.map((sample, index) => sample / baseline[index]),
    2,
  )
}

export function printTable(title, header, rows) {
  const lines = [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`)
  console.log(`\n${title}\n\n${lines.join('\n')}`)
}
