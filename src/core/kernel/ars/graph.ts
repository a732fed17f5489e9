import { stronglyConnected } from '../../support/components.ts';

/** A step between elements, which are numbered as the input lists them. */
export interface Edge {
  /** Its place among the steps of both systems. */
  readonly id: number;
  readonly from: number;
  readonly to: number;
  readonly label?: string;
  /** It belongs to the second system. */
  readonly second: boolean;
}

/** The same step, read backwards. */
export function reversedEdges(edge: Edge): Edge {
  return { ...edge, from: edge.to, to: edge.from };
}

/** What a search reached, nearest first, each element with the edge that led to it. */
export type Reached = ReadonlyMap<number, Edge | undefined>;

/** A finite relation. */
export class Graph {
  readonly out: readonly (readonly Edge[])[];

  constructor(
    readonly size: number,
    readonly edges: readonly Edge[],
  ) {
    const out = Array.from({ length: size }, (): Edge[] => []);
    for (const edge of edges) out[edge.from].push(edge);
    this.out = out;
  }

  get elements(): number[] {
    return [...this.out.keys()];
  }

  inverse(): Graph {
    return new Graph(this.size, this.edges.map(reversedEdges));
  }

  symmetric(): Graph {
    return new Graph(this.size, [...this.edges, ...this.edges.map(reversedEdges)]);
  }

  isNormal(element: number): boolean {
    return this.out[element].length === 0;
  }

  /** Breadth first, along the edges that are allowed, until the goal is reached if there is one. */
  reach(starts: readonly number[], allowed?: (edge: Edge) => boolean, goal = -1): Reached {
    const reached = new Map<number, Edge | undefined>(starts.map((start) => [start, undefined]));
    for (const element of reached.keys()) {
      if (reached.has(goal)) break;
      for (const edge of this.out[element])
        if (!reached.has(edge.to) && (!allowed || allowed(edge))) reached.set(edge.to, edge);
    }
    return reached;
  }

  /** A shortest path. */
  path(from: number, to: number, allowed?: (edge: Edge) => boolean): Edge[] | undefined {
    const reached = this.reach([from], allowed, to);
    return reached.has(to) ? pathTo(reached, to) : undefined;
  }

  /** The classes of conversion. */
  partition(): Partition {
    const partition = new Partition(this.size);
    for (const edge of this.edges) partition.join(edge);
    return partition;
  }

  /** The strongly connected components, each after all that it reaches. */
  components(): number[][] {
    return stronglyConnected(this.elements, (element) => this.out[element].map(({ to }) => to)).map(
      (component) => component.sort((a, b) => a - b),
    );
  }
}

export function pathTo(reached: Reached, end: number): Edge[] {
  const path: Edge[] = [];
  for (let edge = reached.get(end); edge; edge = reached.get(edge.from)) path.push(edge);
  return path.reverse();
}

/** Union-find on elements. */
export class Partition {
  private readonly parent: number[];

  constructor(size: number) {
    this.parent = Array.from({ length: size }, (_, i) => i);
  }

  find(element: number): number {
    const { parent } = this;
    let at = element;
    while (parent[at] !== at) at = parent[at] = parent[parent[at]];
    return at;
  }

  connects(a: number, b: number): boolean {
    return this.find(a) === this.find(b);
  }

  join({ from, to }: Edge): void {
    this.parent[this.find(from)] = this.find(to);
  }
}

/** Where reductions end up: a sink is a normal form, or a cycle that no step leaves. */
export class Sinks {
  /** Each sink's elements, in order. Its first element stands for it. */
  readonly all: readonly (readonly number[])[];
  /** For each element, the sinks that it reaches, as a bit set. Two elements are joinable iff these meet. */
  readonly of: readonly bigint[];

  constructor(graph: Graph) {
    const all: number[][] = [];
    const of = graph.elements.map(() => 0n);
    for (const component of graph.components()) {
      let sinks = 0n;
      // A set is shared where it can be: copies would take memory in the square of the size.
      for (const element of component)
        for (const { to } of graph.out[element])
          if (of[to] !== 0n && of[to] !== sinks) sinks = sinks === 0n ? of[to] : sinks | of[to];
      if (sinks === 0n) {
        all.push(component);
        sinks = 1n << BigInt(component[0]);
      }
      for (const element of component) of[element] = sinks;
    }
    this.all = all.sort((a, b) => a[0] - b[0]);
    this.of = of;
  }

  get representatives(): number[] {
    return this.all.map(([first]) => first);
  }
}

/** Two steps from one element to different ones. */
export type ArsPeak = readonly [Edge, Edge];

/** Each peak once. Two steps of the second system form none. */
export function* peaksOf(graph: Graph): Generator<ArsPeak, void, void> {
  for (const edges of graph.out)
    for (const [i, left] of edges.entries())
      for (const right of edges.slice(i + 1)) if (isPeak(left, right)) yield [left, right];
}

export function isPeak(left: Edge, right: Edge): boolean {
  return left.to !== right.to && !(left.second && right.second);
}
