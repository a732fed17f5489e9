import type { Task } from '../../support/task.ts';
import { mix, type Pair, type Term } from '../../terms/term.ts';
import { grown, IntList } from '../../support/arrays.ts';

export const NO_INDEX = -1;

const WORK_PER_SLICE = 4096;

/**
 * Congruence closure in O(n log n), after Downey, Sethi and Tarjan. A node is a symbol applied to classes, and a
 * class goes by the number of one of its nodes. A slot is one argument of one node.
 */
export class Congruence {
  readonly names: string[] = [];
  readonly arities: number[] = [];
  /** By node. One that has turned out to be the same as another has the symbol `NONE`. */
  readonly symbol = new IntList();
  readonly firstSlot = new IntList();
  /** By slot: the class in it, its node, and the next slot with that class. */
  readonly argument = new IntList();
  readonly owner = new IntList();
  readonly nextUse = new IntList();
  /** By class. */
  readonly firstUse = new IntList();
  private readonly uses = new IntList();
  private readonly leader = new IntList();

  /** A hash table of the nodes. A hash is a sum over the slots, so a change of one costs no more in a wide node. */
  private buckets = new Int32Array(1024).fill(NO_INDEX);
  private hash = new Int32Array(1024);
  private nextInBucket = new Int32Array(1024);
  private readonly numbers = new Map<string, number>();
  private readonly pending = new IntList();

  *close(equations: readonly Pair[]): Task<void> {
    let work = 0;
    const open: Term[] = [];
    const [entered, nodes] = [new IntList(), new IntList()];
    for (const { left, right } of equations) {
      // Postorder. Nothing is merged yet, so each node is its own class.
      open.push(right, left);
      entered.push(0);
      entered.push(0);
      while (open.length > 0) {
        const term = open[open.length - 1];
        const next = entered.items[open.length - 1]++;
        if (next < term.args.length) {
          open.push(term.args[next]);
          entered.push(0);
          continue;
        }
        open.pop();
        entered.pop();
        nodes.push(this.node(term, nodes));
        if (++work % WORK_PER_SLICE === 0) yield;
      }
      this.pending.push(nodes.pop());
      this.pending.push(nodes.pop());
    }
    while (this.pending.length > 0) {
      this.merge(this.classOf(this.pending.pop()), this.classOf(this.pending.pop()));
      if (++work % WORK_PER_SLICE === 0) yield;
    }
  }

  classOf(node: number): number {
    const leader = this.leader.items;
    let at = node;
    while (leader[at] !== at) at = leader[at] = leader[leader[at]];
    return at;
  }

  /** The node for the term's root, whose arguments are taken off the stack. */
  private node({ name, args }: Term, stack: IntList): number {
    let symbol = this.numbers.get(name);
    if (symbol === undefined) {
      symbol = this.names.push(name) - 1;
      this.arities.push(args.length);
      this.numbers.set(name, symbol);
    }
    const node = this.symbol.length;
    if (node === this.buckets.length) this.enlarge();
    const first = this.argument.length;
    this.symbol.push(symbol);
    this.firstSlot.push(first);
    this.hash[node] = mix(0, symbol);
    stack.length -= args.length;
    for (let i = 0; i < args.length; i++) {
      this.argument.push(stack.items[stack.length + i]);
      this.hash[node] += share(i, stack.items[stack.length + i]);
    }
    const twin = this.enter(node);
    if (twin !== NO_INDEX) {
      this.symbol.length = this.firstSlot.length = node;
      this.argument.length = first;
      return twin;
    }
    this.leader.push(node);
    this.firstUse.push(NO_INDEX);
    this.uses.push(0);
    for (let slot = first; slot < this.argument.length; slot++) {
      this.owner.push(node);
      this.nextUse.push(NO_INDEX);
      this.use(slot, this.argument.items[slot]);
    }
    return node;
  }

  /** The class with fewer uses goes, so no slot changes more than log n times. */
  private merge(a: number, b: number): void {
    if (a === b) return;
    const from = this.uses.items[a] < this.uses.items[b] ? a : b;
    const to = from === a ? b : a;
    this.leader.items[from] = to;
    for (let slot = this.firstUse.items[from], next; slot !== NO_INDEX; slot = next) {
      next = this.nextUse.items[slot];
      this.use(slot, to);
      const node = this.owner.items[slot];
      if (this.symbol.items[node] === NO_INDEX) continue;
      const i = slot - this.firstSlot.items[node];
      this.leave(node);
      this.argument.items[slot] = to;
      this.hash[node] += share(i, to) - share(i, from);
      const twin = this.enter(node);
      if (twin === NO_INDEX) continue;
      this.symbol.items[node] = NO_INDEX;
      this.pending.push(node);
      this.pending.push(twin);
    }
  }

  private use(slot: number, of: number): void {
    this.nextUse.items[slot] = this.firstUse.items[of];
    this.firstUse.items[of] = slot;
    this.uses.items[of]++;
  }

  /** Puts a node into the table, or else gives the one there that is the same. */
  private enter(node: number): number {
    const { hash, buckets, nextInBucket } = this;
    const bucket = hash[node] & (buckets.length - 1);
    for (let other = buckets[bucket]; other !== NO_INDEX; other = nextInBucket[other])
      if (hash[other] === hash[node] && this.same(node, other)) return other;
    nextInBucket[node] = buckets[bucket];
    buckets[bucket] = node;
    return NO_INDEX;
  }

  private leave(node: number): void {
    const { buckets, nextInBucket } = this;
    const bucket = this.hash[node] & (buckets.length - 1);
    let before = buckets[bucket];
    if (before === node) buckets[bucket] = nextInBucket[node];
    else {
      while (nextInBucket[before] !== node) before = nextInBucket[before];
      nextInBucket[before] = nextInBucket[node];
    }
  }

  private same(a: number, b: number): boolean {
    const symbol = this.symbol.items[a];
    if (symbol !== this.symbol.items[b]) return false;
    const argument = this.argument.items;
    const firstSlot = this.firstSlot.items;
    for (let i = 0; i < this.arities[symbol]; i++)
      if (argument[firstSlot[a] + i] !== argument[firstSlot[b] + i]) return false;
    return true;
  }

  private enlarge(): void {
    const count = this.buckets.length;
    this.buckets = new Int32Array(2 * count).fill(NO_INDEX);
    this.hash = grown(this.hash, 2 * count);
    this.nextInBucket = new Int32Array(2 * count);
    for (let node = 0; node < count; node++) this.enter(node);
  }
}

function share(index: number, argument: number): number {
  return mix(mix(index + 1, argument), index);
}
