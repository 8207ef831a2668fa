// One listener on `process` serves all, since Node warns of a leak at the eleventh.
const listeners = new Set<() => void>()

/** Calls `listener` once, when the event loop has nothing left to do. Returns the function that cancels that. */
export function onBeforeExit(listener: () => void): () => void {
  if (listeners.size === 0) process.once('beforeExit', notifyAll)
  listeners.add(listener)
  return () => {
    if (listeners.delete(listener) && listeners.size === 0) process.off('beforeExit', notifyAll)
  }
}

function notifyAll(): void {
  const due = [...listeners]
  listeners.clear()
  for (const listener of due) listener()
}
