/** A scope's `AbortSignal`, which is costly to make and so is made on first read. */
export class AbortState {
  #reason: string | undefined
  #controller: AbortController | undefined
  #retired: WeakRef<AbortSignal> | undefined

  /** The signal of a live scope. */
  get signal(): AbortSignal {
    this.#controller ??= this.#createController()
    return this.#controller.signal
  }

  /** The signal of an ended scope: the same one, for as long as anyone could tell the difference. */
  get retiredSignal(): AbortSignal {
    const signal = this.#retired?.deref() ?? this.#createController().signal
    this.#retired = new WeakRef(signal)
    return signal
  }

  abort(reason: string): void {
    if (this.#reason !== undefined) return
    this.#reason = reason
    this.#controller?.abort(new DOMException(reason, 'AbortError'))
  }

  /** Lets go of the signal, because its listeners and the stack of its reason can reach the request. */
  retire(): void {
    if (this.#controller) this.#retired = new WeakRef(this.#controller.signal)
    this.#controller = undefined
  }

  #createController(): AbortController {
    const controller = new AbortController()
    if (this.#reason !== undefined) controller.abort(new DOMException(this.#reason, 'AbortError'))
    return controller
  }
}
