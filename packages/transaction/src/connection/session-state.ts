import type { Statement } from '../sql/statement.js'

/**
 * Whether a connection may carry a setting or a lock that the work meant to undo. A clean-up can be refused, fail in an
 * aborted transaction, be rolled back, or come after the end. If in doubt, the connection is closed.
 */
export class SessionState {
  #state: 'clean' | 'changed' | 'unclean' = 'clean'
  /** Checkouts that have changed it, and have yet to be released. */
  #unreleased = 0

  noteStatement({ sessionChange }: Statement): void {
    if (sessionChange && this.#state === 'clean') this.#state = 'changed'
  }

  /** A statement has failed or was refused, or a savepoint was rolled back. */
  noteFailure(statement: Statement): void {
    this.noteStatement(statement)
    if (this.#state === 'changed') this.#state = 'unclean'
  }

  discard(): void {
    this.#state = 'unclean'
  }

  countUnreleased(change: 1 | -1): void {
    this.#unreleased += change
  }

  mustClose(hasCommitted: boolean): boolean {
    return this.#state === 'unclean' || this.#unreleased > 0 || (this.#state === 'changed' && !hasCommitted)
  }
}
