const products = Array.from({ length: 6000 }, (_, id) => ({ id, name: `Product ${(id * 7919) % 5000}` }))

export function search(text) {
  return sortByName(removeDuplicates(findMatches(text))).slice(0, 10)
}

function findMatches(text) {
  return products.filter(({ name }) => name.toLowerCase().includes(text.toLowerCase()))
}

function removeDuplicates(matches) {
  const kept = []
  for (const match of matches) {
    let index = 0
    while (index < kept.length && kept[index].name !== match.name) index++
    if (index === kept.length) kept.push(match)
  }
  return kept
}

function sortByName(matches) {
  return matches.toSorted((a, b) => a.name.localeCompare(b.name))
}
