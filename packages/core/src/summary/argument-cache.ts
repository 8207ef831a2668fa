/** A map whose keys are lists of arguments. It is a tree with one level for each argument. */
export class ArgumentCache {
  #entry: { result: unknown } | undefined
  #children: Map<unknown, ArgumentCache> | undefined

  get(args: unknown[]): { result: unknown } | undefined {
    let node: ArgumentCache | undefined = this
    for (const arg of args) node = node ? node.#children?.get(arg) : undefined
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

  /** Also removes the nodes that this leaves empty, which would keep the arguments in memory. */
  delete(args: unknown[]): void {
    const path: ArgumentCache[] = []
    let node: ArgumentCache = this
    for (const arg of args) {
      const child: ArgumentCache | undefined = node.#children?.get(arg)
      if (!child) return
      path.push(node)
      node = child
    }
    node.#entry = undefined
    for (let parent = path.pop(); parent && !node.#entry && !node.#children?.size; parent = path.pop()) {
      parent.#children?.delete(args[path.length])
      node = parent
    }
  }
}
