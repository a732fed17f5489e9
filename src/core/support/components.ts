/** The strongly connected components of a graph, each after all that it reaches (Tarjan). */
export function stronglyConnected<V>(nodes: Iterable<V>, successors: (node: V) => Iterable<V>): V[][] {
  const components: V[][] = [];
  /** A node's place on the stack; Infinity once its component is known. */
  const place = new Map<V, number>();
  const stack: V[] = [];
  const path: { at: number; low: number; rest: Iterator<V> }[] = [];
  const enter = (node: V): void => {
    place.set(node, stack.length);
    path.push({ at: stack.length, low: stack.length, rest: successors(node)[Symbol.iterator]() });
    stack.push(node);
  };
  for (const root of nodes) {
    if (!place.has(root)) enter(root);
    while (path.length > 0) {
      const top = path[path.length - 1];
      const next = top.rest.next();
      if (!next.done) {
        if (place.has(next.value)) top.low = Math.min(top.low, place.get(next.value)!);
        else enter(next.value);
        continue;
      }
      path.pop();
      if (top.low < top.at) path[path.length - 1].low = Math.min(path[path.length - 1].low, top.low);
      else {
        const component = stack.splice(top.at);
        for (const node of component) place.set(node, Infinity);
        components.push(component);
      }
    }
  }
  return components;
}
