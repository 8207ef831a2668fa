/** Holds the event loop for `ms`, and returns how long that really took. */
export function burn(ms) {
  const start = performance.now()
  let now = start
  while (now - start < ms) now = performance.now()
  return now - start
}

/** 1 ms of work across 20 awaits. */
export async function burnAcrossAwaits() {
  for (let count = 0; count < 20; count++) {
    burn(0.05)
    await null
  }
  return 'ok'
}
