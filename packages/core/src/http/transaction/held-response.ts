// For Node 20 to 26. It wraps the public methods by which a response is sent. It also sets the private `_header`, by which
// Node refuses further headers, and express-session and compression tell whether the head has been written.
import type { Readable } from 'node:stream'
import { currentScope, enter } from '../../scope/storage.js'
import type { Scope } from '../../scope/types.js'
import type { Method } from '../../support/functions.js'
import type { RawResponse } from '../../support/messages.js'
import { DryRun, SENDING_METHODS, type SendingMethod } from './dry-run.js'
import { HeadRestorer } from './head-restorer.js'
import { Writers } from './writers.js'

export type Verdict = 'send' | 'hold' | 'drop'

export interface ResponseOwner {
  /** The transaction's. */
  readonly scope: Scope
  /** Where the calls go on, so that a session is saved outside the transaction. */
  readonly outside: Scope
  readonly isCallerInside: boolean
  /** Says what becomes of a response that begins with this status. */
  judge(status: number): Verdict
  /** The first call has been held. */
  commit(): unknown
  rollBack(reason: string): void
  noteWaitForResponse(): void
}

type Methods = Record<SendingMethod | 'on' | 'destroy', Method>

interface Held {
  readonly dryRun: DryRun
  readonly calls: [SendingMethod, unknown[]][]
  /** Whether a writer has been told to wait for `drain`. */
  isFull: boolean
}

/** Keeps the calls that send a response until `release` or `discard`. To the app, the response looks as if it were sent. */
export class HeldResponse {
  readonly #res: RawResponse
  readonly #owner: ResponseOwner
  readonly #originals: Methods
  readonly #head: HeadRestorer
  readonly #writers: Writers
  /** compression moves these to a stream of its own, where `res.emit('drain')` does not reach them. */
  readonly #drainListeners = new Set<Method>()
  #held: Held | undefined
  #isDiscarded = false
  #onBegin: (() => void)[] | undefined = []

  constructor(res: RawResponse, owner: ResponseOwner) {
    const methods = res as unknown as Methods
    const { writeHead, flushHeaders, write, end, on, destroy } = methods
    this.#res = res
    this.#owner = owner
    this.#originals = { writeHead, flushHeaders, write, end, on, destroy }
    this.#head = new HeadRestorer(res)
    this.#writers = new Writers(res)
    res.on('pipe', (source: Readable) => this.#writers.addSource(source, owner.scope))
    for (const name of SENDING_METHODS) methods[name] = (...args) => this.#call(name, args)
    methods.on = (...args) => this.#on(args)
    methods.destroy = (...args) => {
      owner.rollBack('The response was destroyed.')
      return destroy.apply(res, args)
    }
  }

  /** Whether it is held, and has not been ended. */
  get isStreaming(): boolean {
    return this.#held?.dryRun.isEnded === false
  }

  /** Calls `listener` when the app has begun the response, or the client has disconnected. */
  whenBegun(listener: () => void): void {
    if (!this.#onBegin || this.#res.destroyed) listener()
    else if (this.#onBegin.push(listener) === 1) this.#res.once('close', () => this.#noteBegin())
  }

  /** Sends what was held. */
  release(): void {
    const held = this.#stopHolding()
    if (!held) return
    this.#res.statusCode = held.dryRun.status
    let isFull = false
    for (const [name, args] of held.calls) isFull = this.#send(name, args) === false
    if (!held.isFull || isFull || held.dryRun.isEnded) return
    const listeners = new Set([...this.#drainListeners, ...this.#res.rawListeners('drain')])
    for (const listener of listeners) listener.call(this.#res)
  }

  /** Drops what was held, and leaves the response as it was before the transaction, for an error handler. */
  discard(): void {
    const wasStreaming = this.isStreaming
    this.#stopHolding()
    if (this.#isDiscarded) return
    this.#isDiscarded = true
    this.#restoreMethods()
    if (!this.#res.headersSent) this.#head.restore(wasStreaming || this.#writers.willBeTold)
    this.#writers.stop()
    this.#noteBegin()
  }

  /** Later middleware, such as compression, has seen the response end, and its wrappers would swallow another. */
  #restoreMethods(): void {
    const res = this.#res
    const methods = res as unknown as Methods
    const originals = this.#originals
    for (const name of SENDING_METHODS)
      methods[name] = (...args) =>
        this.#owner.isCallerInside ? this.#call(name, args) : originals[name].apply(res, args)
    methods.on = (...args) => this.#on(args)
    // `pipeline` calls it from wherever its source fails.
    methods.destroy = (...args) => (currentScope() === this.#owner.outside ? originals.destroy.apply(res, args) : res)
  }

  #call(name: SendingMethod, args: unknown[]): unknown {
    const res = this.#res
    let verdict: Verdict = this.#isDiscarded ? 'drop' : this.#held ? 'hold' : 'send'
    if (verdict === 'send' && !res.headersSent)
      verdict = this.#owner.judge(name === 'writeHead' ? Number(args[0]) : res.statusCode)
    this.#noteBegin()
    if (verdict === 'send') return this.#send(name, args)
    const hasRoom = verdict === 'hold' && this.#hold(name, args)
    this.#writers.addCallback(args)
    return name === 'write' ? hasRoom : res
  }

  #send(name: SendingMethod, args: unknown[]): unknown {
    const send = () => this.#originals[name].apply(this.#res, args)
    return this.#owner.isCallerInside ? enter(this.#owner.outside, send) : send()
  }

  #hold(name: SendingMethod, args: unknown[]): boolean {
    const held = this.#held ?? { dryRun: new DryRun(this.#res), calls: [], isFull: false }
    const hasRoom = held.dryRun.call(name, args)
    held.calls.push([name, args])
    held.isFull ||= !hasRoom
    if (!this.#held) this.#startHolding(held)
    if (args.some((arg) => typeof arg === 'function')) this.#owner.noteWaitForResponse()
    return hasRoom
  }

  #startHolding(held: Held): void {
    const res = this.#res
    this.#held = held
    res.statusCode = held.dryRun.status
    if (Object.hasOwn(res, '_header')) Reflect.set(res, '_header', 'held')
    Object.defineProperties(res, {
      headersSent: { value: true, configurable: true },
      writableEnded: { get: () => held.dryRun.isEnded, configurable: true },
    })
    enter(this.#owner.outside, () => this.#owner.commit())
  }

  #stopHolding(): Held | undefined {
    const held = this.#held
    if (!held) return undefined
    this.#held = undefined
    if (Object.hasOwn(this.#res, '_header')) Reflect.set(this.#res, '_header', null)
    for (const name of ['writableEnded', 'headersSent']) Reflect.deleteProperty(this.#res, name)
    return held
  }

  #on(args: unknown[]): unknown {
    const [event, listener] = args as [unknown, Method]
    const isUnsent = this.#held !== undefined || !this.#res.headersSent
    if (event === 'drain' && isUnsent) this.#drainListeners.add(listener)
    if ((isUnsent || this.#isDiscarded) && this.#owner.isCallerInside) this.#writers.addListener(event, listener)
    if (event === 'finish' || (event === 'drain' && this.#held?.isFull)) this.#owner.noteWaitForResponse()
    return this.#originals.on.apply(this.#res, args)
  }

  #noteBegin(): void {
    const listeners = this.#onBegin ?? []
    this.#onBegin = undefined
    for (const listener of listeners) listener()
  }
}
