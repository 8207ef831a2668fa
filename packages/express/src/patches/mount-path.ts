// For Express 4.18 to 5, and router 1 and 2. Before router 2.3 a layer does not keep its pattern, so this rebuilds one from
// the layer's private matcher. `req.params` would not do: a `param` callback may have changed it.

/** The pattern by which a layer matches the whole of `path`, or `undefined` if it does not. */
export type ToPattern = (path: string) => string | undefined

type Match = { path: string; params: Record<string, string | string[]> }
type Matcher = (path: string) => Match | false

export interface MountLayer {
  /** In Express 4. */
  regexp?: RegExp & { fast_slash?: boolean }
  keys?: { name: string | number }[]
  /** In router 2. */
  matchers?: Matcher[]
  slash?: boolean
  /** From router 2.3. */
  rawPath?: unknown
  route?: unknown
}

/** Stands for a value while we look for its place. */
const PROBE = '\0'
/** A value begins after the pattern's fixed text, so the search need not follow a client through a long URL. */
const MAX_FIXED_TEXT = 256

/** `undefined` for a layer that has no mount path. */
export function mountMatcher(layer: MountLayer): ToPattern | undefined {
  return layer.route || layer.slash || layer.regexp?.fast_slash ? undefined : mountPattern.bind(undefined, layer)
}

function mountPattern(layer: MountLayer, path: string): string | undefined {
  if (layer.regexp) return nameGroups(layer.regexp, layer.keys ?? [], path)
  for (const [index, matcher] of (layer.matchers ?? []).entries()) {
    const match = tryMatch(matcher, path)
    if (!match || match.path !== path) continue
    const declared: unknown = Array.isArray(layer.rawPath) ? layer.rawPath[index] : layer.rawPath
    return declared ? String(declared) : nameValues(matcher, match)
  }
  return undefined
}

const withIndices = new WeakMap<RegExp, RegExp>()

function nameGroups(regexp: RegExp, keys: { name: string | number }[], path: string): string | undefined {
  const copy = withIndices.get(regexp) ?? new RegExp(regexp, `${regexp.flags.replace(/[dgy]/g, '')}d`)
  withIndices.set(regexp, copy)
  const match = copy.exec(path)
  if (match?.[0] !== path) return undefined
  let pattern = ''
  let position = 0
  for (const [index, range] of (match.indices ?? []).slice(1).entries()) {
    // A group may have matched nothing, or lie within the one before it.
    if (!range || range[0] < position || range[0] === range[1]) continue
    pattern += `${spellAsDeclared(regexp, path.slice(position, range[0]))}:${keys[index]?.name ?? index}`
    position = range[1]
  }
  return pattern + spellAsDeclared(regexp, path.slice(position))
}

/** Express matches in any letter case, and a client must not be able to make new routes of that. */
function spellAsDeclared({ source, ignoreCase }: RegExp, text: string): string {
  if (!ignoreCase) return text
  const declared: string[] = source.match(/[a-z]+/gi) ?? []
  return text.replace(/[a-z]+/gi, (word) => {
    const lowercase = word.toLowerCase()
    if (declared.includes(word)) return word
    return declared.find((each) => each.toLowerCase() === lowercase) ?? lowercase
  })
}

/** A value may also occur in the fixed text, as `e` does in `/invite-e`. Its place is where a probe is matched instead. */
function nameValues(matcher: Matcher, { path, params }: Match): string {
  let pattern = ''
  let position = 0
  for (const [name, value] of Object.entries(params)) {
    const places = findPlaces(path, [value].flat().join('/'), position)
    const isOwnPlace = ([start, end]: [number, number]) => {
      const probed = tryMatch(matcher, path.slice(0, start) + PROBE + path.slice(end))
      return probed && String(probed.params[name]) === PROBE
    }
    // A regular expression may refuse the probe.
    const place = places.find(isOwnPlace) ?? places.at(-1)
    if (!place) continue
    pattern += `${path.slice(position, place[0])}${Array.isArray(value) ? '*' : ':'}${name}`
    position = place[1]
  }
  return pattern + path.slice(position)
}

/** The ranges of `path` that decode to `value`. */
function findPlaces(path: string, value: string, from: number): [number, number][] {
  const places: [number, number][] = []
  for (let start = from; value !== '' && start < Math.min(path.length, from + MAX_FIXED_TEXT); start++) {
    const end = endOfValue(path, value, start)
    if (end !== undefined) places.push([start, end])
  }
  return places
}

function endOfValue(path: string, value: string, start: number): number | undefined {
  let end = start
  for (const character of value) {
    const text = path[end] === '%' ? Buffer.from(character).toString('hex').replace(/../g, '%$&') : character
    const found = path.slice(end, end + text.length)
    if ((path[end] === '%' ? found.toLowerCase() : found) !== text) return undefined
    end += text.length
  }
  return end
}

/** Calls a matcher, which throws for text that it cannot decode. */
function tryMatch(matcher: Matcher, path: string): Match | false {
  try {
    return matcher(path)
  } catch {
    return false
  }
}
