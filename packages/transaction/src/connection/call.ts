import { AsyncResource } from 'node:async_hooks'
import { runOutsideScope, type Scope } from '@request-scope/core'
import { currentScope, startCall } from '@request-scope/core/internal'
import type { Statement } from '../sql/statement.js'

export type Answer = { result: unknown } | { error: unknown }

/** PostgreSQL answers the COMMIT of an aborted transaction with success, and names the command ROLLBACK. */
export function isRollback(result: unknown): boolean {
  return (result as { command?: string } | undefined)?.command === 'ROLLBACK'
}

type AnswerListener = (answer: Answer, call: Call) => void

/**
 * One call of a client's method that sends a statement, whether it answers by a promise, a callback or a stream. The
 * first of `send`, `respond` and `postpone` to be called returns what the caller must get. Exactly one of `send` and
 * `respond` is called in the end.
 */
export abstract class Call {
  readonly statement: Statement
  /** A cursor or a COPY keeps the connection busy for as long as the app likes. */
  readonly isStream: boolean
  /** The scope that sent it. */
  readonly scope: Scope | undefined = currentScope()
  /** Whether it counts as a call in a summary. Transaction control and our own statements add to the time alone. */
  isCounted: boolean
  /** Its parameters, where the client shows them. */
  values: unknown
  /** Called if it has to wait, to copy the arguments that the client would have read at once. The app may reuse them. */
  copyArguments: (() => void) | undefined
  readonly #listeners: AnswerListener[] = []
  #answer: Answer | undefined
  #delayedAnswer: Promise<Answer> | undefined
  /** The caller's, once it is postponed. A tracer takes a query's parent span from the context in which it is sent. */
  #context: AsyncResource | undefined

  constructor(statement: Statement, isStream: boolean) {
    this.statement = statement
    this.isStream = isStream
    this.isCounted = !statement.isControl
  }

  /** `listener` hears the answer before the caller does, and before the listeners that were added earlier. */
  onAnswer(listener: AnswerListener): void {
    this.#listeners.push(listener)
  }

  /** Adds it to the summary of `scope`. */
  measure(scope: Scope | undefined): void {
    const measured = scope && startCall(scope, 'db', this.statement.name, this.isCounted)
    const countsFailure = this.isCounted || this.statement.kind === 'commit'
    if (measured) this.onAnswer((answer) => measured.end(countsFailure && 'error' in answer))
  }

  /** For a listener: the caller gets this error, whatever the server has answered. */
  rejectWith(error: unknown): void {
    this.#answer = { error }
  }

  /** For a listener: the caller waits for this answer. A stream and a command of mysql2 cannot, and get the first. */
  delayAnswer(answer: Promise<Answer>): void {
    this.#delayedAnswer = answer
  }

  /** Hands it to the client. */
  send(): unknown {
    try {
      return this.#context ? this.#context.runInAsyncScope(this.start, this) : this.start()
    } catch (error) {
      if (this.#context) return this.respond({ error })
      this.settle({ error })
      throw error
    }
  }

  /** Answers without sending anything. */
  respond(answer: Answer): unknown {
    return this.deliver(this.settle(answer))
  }

  postpone(): unknown {
    if (!this.#context) this.copyArguments?.()
    this.#context ??= new AsyncResource('request-scope.statement')
    return this.placeholder()
  }

  /** We are about to close its connection. If it fails from now on, its caller gets `error`. */
  failWith(error: unknown): void {
    this.onAnswer((answer) => 'error' in answer && this.rejectWith(error))
  }

  /** Ends a stream that closing the connection would leave open. */
  abort(_error: unknown): void {}

  /** Tells the listeners that no answer will come, and leaves the caller to its client. */
  forget(): void {
    const answer = { error: new Error('The connection was closed.') }
    while (this.#listeners.length > 0) this.#listeners.pop()?.(answer, this)
  }

  /** Calls the client, and returns what the caller gets. It must pass the client's answer through `settle`. */
  protected abstract start(): unknown
  /** Gives the caller an answer that did not come from the client, and returns what the caller gets. */
  protected abstract deliver(answer: Answer): unknown
  protected abstract placeholder(): unknown

  protected get isAnswered(): boolean {
    return this.#answer !== undefined
  }

  protected get delayedAnswer(): Promise<Answer> | undefined {
    return this.#delayedAnswer
  }

  /** Tells the listeners, the first time, and returns the answer for the caller. */
  protected settle(answer: Answer): Answer {
    if (this.#answer) return answer
    this.#answer = answer
    while (this.#listeners.length > 0) this.#listeners.pop()?.(this.#answer, this)
    return this.#answer
  }

  /** A callback that lost its scope would send its next query around the transaction. */
  protected inCallersScope<T>(fn: () => T): T {
    return runIn(this.scope, fn)
  }
}

export class PromiseCall extends Call {
  readonly #start: () => PromiseLike<unknown>
  #placeholder: Promise<unknown> | undefined
  #resume: ((outcome: PromiseLike<unknown>) => void) | undefined

  constructor(statement: Statement, start: () => PromiseLike<unknown>) {
    super(statement, false)
    this.#start = start
  }

  // The caller's promise is derived from the client's, so that async stack traces still lead to the caller.
  protected start(): unknown {
    return this.#handOver(
      this.#start().then(
        (result) => this.#finish({ result }),
        (error) => this.#finish({ error }),
      ),
    )
  }

  protected deliver(answer: Answer): unknown {
    return this.#handOver('error' in answer ? Promise.reject(answer.error) : Promise.resolve(answer.result))
  }

  protected placeholder(): unknown {
    this.#placeholder ??= new Promise((resolve) => {
      this.#resume = resolve
    })
    return this.#placeholder
  }

  #finish(given: Answer): unknown {
    const answer = this.settle(given)
    return this.delayedAnswer ? this.delayedAnswer.then(unwrap) : unwrap(answer)
  }

  #handOver(outcome: PromiseLike<unknown>): unknown {
    this.#resume?.(outcome)
    return this.#placeholder ?? outcome
  }
}

function unwrap(answer: Answer): unknown {
  if ('error' in answer) throw answer.error
  return answer.result
}

export function runIn<T>(scope: Scope | undefined, fn: () => T): T {
  if (scope === currentScope()) return fn()
  return scope ? scope.run(fn) : runOutsideScope(fn)
}

export function ignore(): void {}
