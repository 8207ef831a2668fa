/** A function that we wrap, and call with the `this` and the arguments that the wrapper got. */
export type Method = (this: unknown, ...args: unknown[]) => unknown

/** The type that every function has. It is for passing one on, and not for calling it. */
export type AnyFunction = (this: never, ...args: never[]) => unknown

/** An argument of a promise's `then`. */
export type ThenCallback = (valueOrError: unknown) => unknown
