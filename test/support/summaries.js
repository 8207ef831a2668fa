/** Each scope that a target has opened in the current test, with what `onEnd` was told of it. */
export const summariesByScope = new Map()
