import type { EventEmitter } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { runOutsideScope } from '@request-scope/core'
import { isThenable } from '@request-scope/core/adapter'
import { transactionEnded } from '../errors.js'
import { isTimeout } from './causes.js'
import { isBareBracket, type Kind, kindOf } from './sql-text.js'
import { isCursor, type Rows, refuse, type Wire } from './wire.js'

type Method = (...args: unknown[]) => unknown
export type Answer = { result: unknown } | { error: unknown }

/** Sees each statement before it is sent, and throws to refuse it. What it returns is told if the statement fails. */
export type Inspector = (kind: Kind, text: string) => ((error: unknown) => void) | undefined

const MAX_WAIT_AFTER_CANCEL_MS = 100

const watches = new WeakMap<object, Watch>()

/** The watch on a connection, or on the connection of a client that one of our drivers has made. */
export function watchOf(client: object): Watch | undefined {
  return watches.get(client)
}

/**
 * Follows the statements of one connection for the length of one transaction, by wrapping methods of that one object.
 * What was really sent and answered is the only thing that all libraries agree on.
 */
export class Watch {
  readonly wire: Wire
  /** Whether one of our drivers holds the connection, and so will end the transaction whatever the library does. */
  readonly isOwned: boolean
  inspector: Inspector | undefined
  /** Asks the database what became of a `COMMIT` that the client has stopped waiting for. */
  askAfterCommit: ((error: unknown) => Promise<unknown>) | undefined
  commit: Answer | 'sent' | undefined
  /** Whether the transaction is known to be over in the database. */
  isClean = false
  /** Why the connection died, if it has. */
  loss: Error | undefined
  /** The first error since the last statement that succeeded. */
  failure: unknown
  /** Whether the client has given up on a statement that may still be running. */
  isStalled = false
  savepoints = 0
  /** Why a savepoint could not be rolled back, which leaves its work in the transaction. */
  lostSavepoint: { error: unknown } | undefined
  /** Set once the connection is being closed, and settles when it is. */
  halted: Promise<void> | undefined

  #running = 0
  #mayBeStreaming = false
  #isClosed = false
  #isOwnCall = false
  #onIdle: (() => void)[] = []
  #undo: (() => void)[] = []

  constructor(wire: Wire, isOwned: boolean) {
    this.wire = wire
    this.isOwned = isOwned
    this.standFor(wire.target)
    const target = wire.target as Record<string, Method> & Partial<EventEmitter>
    for (const name of wire.methods) {
      const original = target[name]
      const wasOwn = Object.hasOwn(target, name)
      if (typeof original !== 'function') continue
      target[name] = (...args) => this.#pass(original.bind(target), args)
      this.#undo.push(() => (wasOwn ? Reflect.set(target, name, original) : Reflect.deleteProperty(target, name)))
    }
    // A connection that is checked out has no listener, so its death would end the process.
    const noteLoss = (error: Error) => {
      this.loss ??= error
    }
    target.on?.('error', noteLoss)
    this.#undo.push(() => this.halted ?? target.off?.('error', noteLoss))
  }

  get isBusy(): boolean {
    return this.#running > 0 || this.isStalled || this.#mayBeStreaming
  }

  /** Has `watchOf(client)` find this watch. */
  standFor(client: object): void {
    watches.set(client, this)
    this.#undo.push(() => watches.delete(client))
  }

  /** Sends a statement of our own, also after `close`. */
  send(sql: string): Promise<Rows> {
    this.#isOwnCall = true
    try {
      return this.wire.send(sql)
    } finally {
      this.#isOwnCall = false
    }
  }

  /** A promise, if any statement still awaits its answer. */
  idle(): Promise<void> | undefined {
    return this.#running === 0 ? undefined : new Promise((resolve) => this.#onIdle.push(resolve))
  }

  /** Refuses all but the transaction's end from now on. A statement behind that would commit by itself. */
  close(): void {
    this.#isClosed = true
  }

  /** Stops the running statement and closes the connection, if the library lets us reach it and it is still ours. */
  halt(): Promise<void> | undefined {
    const { raw } = this.wire
    if (!raw || this.#undo.length === 0) return this.halted
    this.close()
    // The connection never serves again, so a cancel that arrives late hits nobody.
    this.halted ??= runOutsideScope(async () => {
      if (this.isBusy && !this.loss) {
        await raw.cancel()
        await Promise.race([this.idle(), sleep(MAX_WAIT_AFTER_CANCEL_MS, undefined, { ref: false })])
      }
      await raw.destroy()
    })
    return this.halted
  }

  /** Leaves the connection as it was found. */
  remove(): void {
    for (const undo of this.#undo.splice(0)) undo()
    this.inspector = undefined
  }

  #pass(method: Method, given: unknown[]): unknown {
    const { wire } = this
    const args = [...given]
    const text = textOf(args[0])
    let kind = text === undefined ? 'write' : kindOf(text, wire.dialect)
    let onError: ReturnType<Inspector>
    const inspector = this.#isOwnCall ? undefined : this.inspector
    if (inspector && this.isOwned && text !== undefined && isBareBracket(text)) {
      // Code with a transaction of its own joins ours.
      args[0] = withText(args[0], wire.dialect === 'mysql' ? 'do 0' : 'select')
      kind = 'read'
    }
    const isEnd = kind === 'commit' || kind === 'rollback'
    try {
      if (this.#isClosed && !this.#isOwnCall && kind !== 'rollback') throw transactionEnded()
      onError = inspector?.(kind, text ?? '')
    } catch (error) {
      return refuse(args, error, wire.hasPromises)
    }
    if (isEnd && this.isOwned) this.close()
    if (kind === 'commit') {
      this.commit = 'sent'
      if (wire.raw) args[0] = wire.raw.withPatience(args[0] as object)
    }
    return this.#call(method, args, kind === 'commit' ? this.askAfterCommit : undefined, (answer) => {
      if (kind === 'commit') this.commit = answer
      if ('error' in answer) {
        this.isStalled ||= isTimeout(answer.error)
        this.failure ??= answer.error
        if (kind === 'undo') this.lostSavepoint ??= { error: this.failure }
        onError?.(answer.error)
      } else {
        // Statements run in order, so all before this one are through.
        this.isStalled = this.#mayBeStreaming = false
        this.isClean = isEnd || (this.isClean && this.#isClosed)
        if (!isEnd) this.failure = undefined
      }
    })
  }

  /** Calls `method`, and tells `onAnswer` before the caller hears, be it through a callback or a promise. */
  #call(
    method: Method,
    args: unknown[],
    recover: Watch['askAfterCommit'],
    onAnswer: (answer: Answer) => void,
  ): unknown {
    let isRunning = true
    const settle = (answer?: Answer) => {
      if (!isRunning) return
      isRunning = false
      if (answer) onAnswer(answer)
      if (--this.#running === 0) for (const resolve of this.#onIdle.splice(0)) resolve()
    }
    const callback = args.at(-1)
    const hasCallback = typeof callback === 'function' && !isCursor(args[0])
    if (hasCallback) {
      args[args.length - 1] = function (this: unknown, error: unknown, ...results: unknown[]) {
        settle(error ? { error } : { result: results[0] })
        return callback.call(this, error, ...results)
      }
    }

    this.#running++
    let returned: unknown
    try {
      returned = method(...args)
    } catch (error) {
      settle()
      throw error
    }
    if (hasCallback) return returned
    // mysql2's stream has a `then` that throws.
    if (!isThenable(returned) || 'on' in returned) {
      this.#mayBeStreaming = true
      settle()
      return returned
    }
    return (recover ? returned.then(undefined, recover) : returned).then(
      (result) => {
        settle({ result })
        return result
      },
      (error) => {
        settle({ error })
        throw error
      },
    )
  }
}

function textOf(statement: unknown): string | undefined {
  const { text, sql, cursor } = Object(statement)
  const found = typeof statement === 'string' ? statement : (text ?? sql ?? cursor?.text)
  return typeof found === 'string' ? found : undefined
}

function withText(statement: unknown, text: string): unknown {
  if (typeof statement === 'string') return text
  return { ...(statement as object), ['text' in Object(statement) ? 'text' : 'sql']: text }
}
