/** What the proxies of `db.client` and `db.current` must know of a library's client. */
export interface ClientTraits {
  /** Whether getting `value`, the member `name` or a method's result, has no effect, so that it can be got at each use. */
  isReusable?(value: object, name?: string | symbol): boolean
  /** For a result of `client[name](...args)` that apps keep: returns a copy that works through `client`, the proxy. */
  rebind?(result: object, name: string | symbol, args: unknown[], client: object): object | undefined
  /** Whether `client` is a pool's connection. It has the pool's type, so code may check a connection out of it. */
  isPooledConnection?(client: object): boolean
  /** Methods that code which cleans up may still call after the transaction has ended. */
  readonly harmlessMethods?: readonly string[]
}
