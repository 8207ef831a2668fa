/** A map whose keys are lists, such as the arguments of a call. It is a tree with one level for each item. */
export class ArgumentCache<Entry extends object> {
  #entry: Entry | undefined
  #children: Map<unknown, ArgumentCache<Entry>> | undefined

  get(args: unknown[]): Entry | undefined {
    let node: ArgumentCache<Entry> | undefined = this
    for (const arg of args) node = node ? node.#children?.get(arg) : undefined
    return node ? node.#entry : undefined
  }

  set(args: unknown[], entry: Entry): void {
    let node: ArgumentCache<Entry> = this
    for (const arg of args) {
      node.#children ??= new Map()
      const child: ArgumentCache<Entry> = node.#children.get(arg) ?? new ArgumentCache()
      node.#children.set(arg, child)
      node = child
    }
    node.#entry = entry
  }

  /** Also removes the nodes that this leaves empty, which would keep the arguments in memory. */
  delete(args: unknown[]): void {
    const path: ArgumentCache<Entry>[] = []
    let node: ArgumentCache<Entry> = this
    for (const arg of args) {
      const child: ArgumentCache<Entry> | undefined = node.#children?.get(arg)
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
