/** Gives a wrapper the name, length, kind and properties of the function that it wraps, for code that inspects it. */
export function copyFunctionProperties<Wrapper extends object>(wrapper: Wrapper, original: object): Wrapper {
  for (const key of Reflect.ownKeys(original)) {
    const descriptor = Object.getOwnPropertyDescriptor(original, key) as PropertyDescriptor
    if (key !== 'prototype' && key !== 'arguments' && key !== 'caller') Object.defineProperty(wrapper, key, descriptor)
  }
  return Object.setPrototypeOf(wrapper, Object.getPrototypeOf(original))
}
