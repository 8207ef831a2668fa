import type { Scope } from '@request-scope/core'
import type { Statement } from '../sql/statement.js'

export type Answer = { result: unknown } | { error: unknown }

/**
 * Is told the answer before the caller is, and may return another one for the caller to get. A promise delays that
 * answer, except for a stream and on mysql2, where the caller hears at once.
 */
export type OnAnswer = (answer: Answer) => Answer | Promise<Answer> | undefined

/** For a call whose answer cannot be delayed. */
export function replaceNow(answer: Answer, onAnswer: OnAnswer): Answer {
  const replaced = onAnswer(answer)
  return replaced === undefined || 'then' in replaced ? answer : replaced
}

export function replaceThen<T>(answer: Answer, onAnswer: OnAnswer, deliver: (answer: Answer) => T): T | Promise<T> {
  const replaced = onAnswer(answer) ?? answer
  return 'then' in replaced ? replaced.then(deliver) : deliver(replaced)
}

/**
 * One call of a client's method that sends a statement, whether it answers by a promise, a callback or a stream. The
 * first of `send`, `respond` and `postpone` to be called returns what the caller must get. Exactly one of `send` and
 * `respond` is called in the end.
 */
export interface Call {
  readonly statement: Statement
  /** A cursor or a COPY keeps the connection busy for as long as the app likes. */
  readonly isStream: boolean
  send(onAnswer: OnAnswer): unknown
  /** Answers without sending anything. */
  respond(answer: Answer): unknown
  postpone(): unknown
  /** Has the caller's callback run in `scope`, and not in the context of the connection's socket. */
  bindTo?(scope: Scope | undefined): void
  /** Ends a stream that closing the connection would leave open. */
  abort?(error: unknown): void
}

export class PromiseCall implements Call {
  readonly statement: Statement
  readonly isStream = false
  readonly #start: () => PromiseLike<unknown>
  #placeholder: Promise<unknown> | undefined
  #resume: ((outcome: Promise<unknown>) => void) | undefined

  constructor(statement: Statement, start: () => PromiseLike<unknown>) {
    this.statement = statement
    this.#start = start
  }

  // The caller's promise is derived from the client's, so that async stack traces still lead to the caller.
  send(onAnswer: OnAnswer): unknown {
    let started: PromiseLike<unknown>
    try {
      started = this.#start()
    } catch (error) {
      started = Promise.reject(error)
    }
    const outcome = started.then(
      (result) => replaceThen({ result }, onAnswer, unwrap),
      (error) => replaceThen({ error }, onAnswer, unwrap),
    )
    return this.#finish(outcome as Promise<unknown>)
  }

  respond(answer: Answer): unknown {
    return this.#finish('error' in answer ? Promise.reject(answer.error) : Promise.resolve(answer.result))
  }

  postpone(): unknown {
    this.#placeholder ??= new Promise((resolve) => {
      this.#resume = resolve
    })
    return this.#placeholder
  }

  #finish(outcome: Promise<unknown>): unknown {
    this.#resume?.(outcome)
    return this.#placeholder ?? outcome
  }
}

function unwrap(answer: Answer): unknown {
  if ('error' in answer) throw answer.error
  return answer.result
}

/**
 * Returns a call that is like `call`, but passes its answer through `onAnswer` last. That also hears of an answer which
 * is given without sending, but cannot replace it.
 */
export function observeCall(call: Call, onAnswer: OnAnswer): Call {
  return new ObservedCall(call, onAnswer)
}

class ObservedCall implements Call {
  readonly statement: Statement
  readonly isStream: boolean
  readonly #call: Call
  readonly #onAnswer: OnAnswer

  constructor(call: Call, onAnswer: OnAnswer) {
    this.statement = call.statement
    this.isStream = call.isStream
    this.#call = call
    this.#onAnswer = onAnswer
  }

  send(inner: OnAnswer): unknown {
    const observe = (last: Answer) => this.#onAnswer(last) ?? last
    return this.#call.send((answer) => replaceThen(answer, inner, observe) as Answer | Promise<Answer>)
  }

  respond(answer: Answer): unknown {
    this.#onAnswer(answer)
    return this.#call.respond(answer)
  }

  postpone(): unknown {
    return this.#call.postpone()
  }

  abort(error: unknown): void {
    this.#call.abort?.(error)
  }
}

export function ignore(): void {}
