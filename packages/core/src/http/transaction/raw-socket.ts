// For Node 20 to 26, through public members alone.
import type { Socket } from 'node:net'
import type { Method } from '../../support/functions.js'
import type { RawResponse } from '../../support/messages.js'
import { realTimers } from '../../support/timers.js'

/** Watches for a handler that goes around its response. HTTP/2 gives it no socket to write to. */
export class RawSocket {
  readonly #socket: Socket | undefined
  readonly #bytesBefore: number | undefined
  #originals: Pick<Socket, 'write' | 'end'> | undefined
  #isKeptOpen = false

  constructor(res: RawResponse) {
    this.#socket = ('stream' in res ? undefined : res.socket) ?? undefined
    this.#bytesBefore = this.#socket?.bytesWritten
  }

  get wasWrittenTo(): boolean {
    return this.#socket?.bytesWritten !== this.#bytesBefore
  }

  /** Asks `mayWrite` ahead of each write, and closes the connection if the answer is no. */
  guard(mayWrite: () => boolean): void {
    const socket = this.#socket
    if (!socket || this.#originals) return
    const { write, end } = socket
    const guarded =
      (method: Method) =>
      (...args: unknown[]) => {
        // Node calls `end` with no data when the client disconnects.
        if (args[0] !== undefined && !mayWrite()) socket.destroy()
        return method.apply(socket, args)
      }
    this.#originals = { write, end }
    Object.assign(socket, { write: guarded(write as Method), end: guarded(end as Method) })
  }

  /** Puts off a `destroy` until what is sent at `sent` has had a turn to reach the kernel. */
  keepOpenUntil(sent: Promise<void>): void {
    const socket = this.#socket
    // One error passes several layers. A second wrapper would put the first back for good.
    if (!socket || this.#isKeptOpen) return
    this.#isKeptOpen = true
    const { destroy } = socket
    const restored = sent.then(() => {
      socket.destroy = destroy
    })
    socket.destroy = (error) => {
      restored.then(() => realTimers.setImmediate(() => socket.destroy(error)))
      return socket
    }
  }

  removeGuard(): void {
    if (this.#socket && this.#originals) Object.assign(this.#socket, this.#originals)
    this.#originals = undefined
  }
}
