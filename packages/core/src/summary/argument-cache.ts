/** A map whose keys are lists of arguments. It is a tree with one level for each argument. */
export class ArgumentCache {
  #entry: { result: unknown } | undefined
  #children: Map<unknown, ArgumentCache> | undefined

  get(args: unknown[]): { result: unknown } | undefined {
    const node = this.#find(args)
    return node ? node.#entry : undefined
  }

  set(args: unknown[], result: unknown): void {
    let node: ArgumentCache = this
    for (const arg of args) {
      node.#children ??= new Map()
      const child: ArgumentCache = node.#children.get(arg) ?? new ArgumentCache()
      node.#children.set(arg, child)
      node = child
    }
    node.#entry = { result }
  }

  delete(args: unknown[]): void {
    const node = this.#find(args)
    if (node) node.#entry = undefined
  }

  #find(args: unknown[]): ArgumentCache | undefined {
    let node: ArgumentCache | undefined = this
    for (const arg of args) node = node ? node.#children?.get(arg) : undefined
    return node
  }
}
