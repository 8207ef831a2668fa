import { describeType } from '../support/errors.js'

/** Well beyond what `JSON.stringify` and `structuredClone` manage on Node's default stack. */
const MAX_DEPTH = 10_000
const MAX_VALUES = 10_000_000
/** JSON writes an object out again for each reference to it, so a few objects can stand for millions. */
const MAX_REPEATED_VALUES = 1_000_000

/** Why a value cannot be copied, such as `value.when is an instance of Date`. They never hold a value. */
export class NotPortable {
  readonly reason: string

  constructor(reason: string) {
    this.reason = reason
  }
}

/** An array or object that is being copied. */
interface Frame {
  readonly source: Record<string, unknown>
  readonly target: Record<string, unknown>
  /** `undefined` for an array. */
  readonly names: string[] | undefined
  readonly length: number
  readonly countAtStart: number
  index: number
}

const IN_PROGRESS = -1

/** Copies the values of one payload as JSON would, within limits that count for all of them together. */
export class JsonCopier {
  #count = 0
  #repeated = 0

  /** Throws a `NotPortable` for a value that JSON would not bring back. Neither pass uses the call stack. */
  copy(value: unknown): unknown {
    // The first pass counts a repeated object without entering it again, so that too many are refused at once.
    const sizes = new Map<object, number>()
    const repeatedBefore = this.#repeated
    const copy = this.#walk(value, sizes)
    if (this.#repeated === repeatedBefore) return copy
    return new JsonCopier().#walk(value, undefined)
  }

  #walk(root: unknown, sizes: Map<object, number> | undefined): unknown {
    const stack: Frame[] = []
    const result = this.#visit(root, stack, sizes)
    for (let frame = stack.at(-1); frame; frame = stack.at(-1)) {
      if (++frame.index === frame.length) {
        stack.pop()
        sizes?.set(frame.source, this.#count - frame.countAtStart)
        continue
      }
      const name = frame.names?.[frame.index] ?? frame.index
      const item = frame.source[name]
      if (item === undefined && frame.names) continue
      if (item === undefined && !(name in frame.source)) throw notPortableAt(stack, 'a hole in an array')
      const value = this.#visit(item ?? null, stack, sizes)
      if (name !== '__proto__') frame.target[name] = value
      else Object.defineProperty(frame.target, name, { value, enumerable: true, writable: true, configurable: true })
    }
    return result
  }

  /** Returns the copy. That of an array or object is empty, and is filled from the frame that this pushes. */
  #visit(value: unknown, stack: Frame[], sizes: Map<object, number> | undefined): unknown {
    if (++this.#count > MAX_VALUES) throw new NotPortable(`the payload has more than ${MAX_VALUES} values`)
    if (value === null || typeof value === 'string' || typeof value === 'boolean') return value
    if (Number.isFinite(value)) return value === 0 ? 0 : value
    if (typeof value !== 'object')
      throw notPortableAt(stack, typeof value === 'number' ? 'not finite' : describeType(value))

    const size = sizes?.get(value)
    if (size === IN_PROGRESS) throw notPortableAt(stack, 'part of a cycle')
    if (size !== undefined) {
      this.#count += size
      this.#repeated += size + 1
      if (this.#repeated <= MAX_REPEATED_VALUES && this.#count <= MAX_VALUES) return null
      throw new NotPortable(
        `objects that are referred to twice or more add over ${MAX_REPEATED_VALUES} values, or overfill it`,
      )
    }
    if (stack.length >= MAX_DEPTH) throw new NotPortable(`it is nested more than ${MAX_DEPTH} deep`)
    // Before the keys are listed: a Buffer has one for each byte.
    if (!isPlain(value)) throw notPortableAt(stack, `an instance of ${value.constructor?.name || 'a class'}`)
    const names = Array.isArray(value) ? undefined : Object.keys(value)
    const length = (names ?? (value as unknown[])).length
    if (length > MAX_VALUES) throw new NotPortable(`the payload has more than ${MAX_VALUES} values`)
    if (Reflect.ownKeys(value).length > (names ? length : length + 1)) {
      throw notPortableAt(stack, 'an object with properties that JSON leaves out')
    }

    const target = (names ? {} : []) as Frame['target']
    sizes?.set(value, IN_PROGRESS)
    stack.push({ source: value as Frame['source'], target, names, length, countAtStart: this.#count, index: -1 })
    return target
  }
}

/** Whether a value is a plain object or array. It counts prototypes, since those of Jest's sandbox are plain too. */
function isPlain(value: object): boolean {
  let depth = 0
  for (let link = Object.getPrototypeOf(value); link; link = Object.getPrototypeOf(link)) depth++
  return depth <= (Array.isArray(value) ? 2 : 1) && !ArrayBuffer.isView(value)
}

function notPortableAt(stack: Frame[], what: string): NotPortable {
  const steps = stack.slice(0, 12).map(({ names, index }) => {
    const name = names?.[index]?.slice(0, 40)
    return name !== undefined && /^\w+$/.test(name) ? `.${name}` : `[${JSON.stringify(name ?? index)}]`
  })
  return new NotPortable(`value${steps.join('')}${stack.length > steps.length ? '…' : ''} is ${what}`)
}
