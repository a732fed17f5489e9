import { IntList } from '../../support/arrays.ts';
import { IndexAutomaton, START_STATE } from './automaton.ts';
import type { Store } from './store.ts';

/** The stored pairs that rewrite. No left side among them is a factor of another. */
export class WordRules {
  size = 0;
  readonly forwards: IndexAutomaton;
  /** Finds the overlaps in which a given rule comes second. */
  private readonly backwards: IndexAutomaton;
  private readonly found = new IntList();

  constructor(
    private readonly store: Store,
    letters: number,
  ) {
    this.forwards = new IndexAutomaton(letters, 1);
    this.backwards = new IndexAutomaton(letters, -1);
  }

  get states(): number {
    return this.forwards.size + this.backwards.size;
  }

  /** Adds a rule with an irreducible left side. Gives those that it collapses, which are taken out. */
  add(rule: number): IntList {
    const { store, found } = this;
    found.length = 0;
    this.forwards.insert(rule, store.pool, store.start(2 * rule), store.length(2 * rule), found);
    for (let i = 0; i < found.length; i++) this.backwards.remove(found.items[i]);
    this.backwards.insert(rule, store.pool, store.start(2 * rule), store.length(2 * rule));
    this.size += 1 - found.length;
    return found;
  }

  reduces(side: number): boolean {
    const start = this.store.start(side);
    return this.forwards.read(START_STATE, this.store.pool, start, start + this.store.length(side)) < 0;
  }

  /**
   * Lists the rule's minimal overlaps with itself and with older rules that make its left side longer by more than
   * `from` and at most `to` letters. An overlap is three numbers: the first rule, the second, and how many letters
   * they share. Tells whether there may be more beyond `to`.
   */
  overlaps(rule: number, from: number, to: number, list: IntList): boolean {
    const { found } = this;
    found.length = 0;
    const moreAfter = this.forwards.overlaps(rule, from, to, found);
    const after = found.length;
    const moreBefore = this.backwards.overlaps(rule, from, to, found);
    for (let i = 0; i < found.length; i += 2) {
      const other = found.items[i];
      if (i >= after && other === rule) continue;
      list.push(i < after ? rule : other);
      list.push(i < after ? other : rule);
      list.push(this.store.length(2 * other) - found.items[i + 1]);
    }
    return moreAfter || moreBefore;
  }

  /** Whether the overlap has no third redex. One that has splits into two shorter ones, and is never needed. */
  isMinimal(first: number, second: number, shared: number): boolean {
    const { store, forwards } = this;
    const [u, v] = [store.start(2 * first), store.start(2 * second)];
    const state = forwards.read(START_STATE, store.pool, u + 1, u + store.length(2 * first));
    return forwards.read(state, store.pool, v + shared, v + store.length(2 * second) - 1) >= 0;
  }

  /** Every number of letters with which the first left side ends and the second starts. */
  sharedLengths(first: number, second: number): number[] {
    const [u, v] = [this.store.word(2 * first), this.store.word(2 * second)];
    const lengths: number[] = [];
    for (let shared = 1; shared < Math.min(u.length, v.length); shared++)
      if (u.subarray(-shared).every((letter, i) => letter === v[i])) lengths.push(shared);
    return lengths;
  }
}
