/**
 * For a library that lends a connection only for the length of a callback. Resolves with what the callback was given,
 * and with a function that lets the callback return, or throw, and waits for the library to finish.
 */
export function holdOpen<T>(
  lend: (callback: (lent: T) => Promise<void>) => PromiseLike<unknown>,
): Promise<{ lent: T; giveBack(fail?: boolean): Promise<unknown> }> {
  return new Promise((resolve, reject) => {
    const finished = Promise.resolve(
      lend(
        (lent) =>
          new Promise((succeed, fail) => {
            const giveBack = (hasFailed = false) => {
              if (hasFailed) fail(new Error('The transaction was rolled back.'))
              else succeed()
              return finished
            }
            resolve({ lent, giveBack })
          }),
      ),
    ).catch(reject)
  })
}
