// For Nest 10 to 12. Nest keeps what its decorators have declared, such as a handler's parameters, in this metadata.

/** What reflect-metadata adds to `Reflect`. `@nestjs/common` has loaded it. */
export const metadata = Reflect as unknown as {
  getOwnMetadataKeys(target: object): unknown[]
  getOwnMetadata(key: unknown, target: object): unknown
  getMetadata(key: unknown, target: object, property?: string): unknown
  defineMetadata(key: unknown, value: unknown, target: object): void
}
