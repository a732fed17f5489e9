import { Map as PersistentMap } from 'immutable';
import { isSameItem, type Item } from '../rewriting/item.ts';
import type { Pair } from '../terms/term.ts';
import { shapeOfPair } from '../terms/variant-set.ts';
import { addedBy, type Step } from './inference.ts';

/** The sets E and R. Immutable, and cheap to derive from, since states share their structure. */
export class State {
  private sorted: readonly Item[] | undefined;

  private constructor(
    private readonly byId: PersistentMap<number, Item>,
    private readonly byShape: PersistentMap<number, readonly Item[]>,
    /** The item that came last is in neither map, since the next inference mostly replaces it. */
    private readonly newest: Item | undefined,
    readonly equationCount: number,
    /** The id of the next deduced equation. */
    readonly nextId: number,
  ) {}

  /** E₀, numbered from 1 as given. An equation that repeats an earlier one leaves its number unused. */
  static initial(equations: readonly (Pair & Pick<Item, 'builtIn'>)[]): State {
    let state = new State(PersistentMap(), PersistentMap(), undefined, 0, equations.length + 1);
    for (const [i, { left, right, builtIn }] of equations.entries()) {
      const item: Item = { id: i + 1, kind: 'equation', left, right, ...(builtIn && { builtIn }) };
      if (!state.find('equation', item)) state = state.exchange(undefined, item);
    }
    return state;
  }

  get ruleCount(): number {
    return this.byId.size + (this.newest ? 1 : 0) - this.equationCount;
  }

  item(id: number): Item | undefined {
    return this.newest?.id === id ? this.newest : this.byId.get(id);
  }

  /** Whether this very version of the item is present. */
  holds(item: Item): boolean {
    return this.item(item.id) === item;
  }

  /** By ascending id. */
  items(): readonly Item[] {
    const { byId, newest } = this;
    return (this.sorted ??= [...byId.values(), ...(newest ? [newest] : [])].sort((a, b) => a.id - b.id));
  }

  equations(): Item[] {
    return this.items().filter((item) => item.kind === 'equation');
  }

  rules(): Item[] {
    return this.items().filter((item) => item.kind === 'rule');
  }

  sets(): { equations: Item[]; rules: Item[] } {
    return { equations: this.equations(), rules: this.rules() };
  }

  /** The item that is a variant of the pair or, among equations, of its mirror image. */
  find(kind: Item['kind'], pair: Pair): Item | undefined {
    const wanted = { kind, left: pair.left, right: pair.right };
    if (this.newest && isSameItem(this.newest, wanted)) return this.newest;
    return this.byShape.get(shapeOfPair(pair))?.find((item) => isSameItem(item, wanted));
  }

  /** The state after a step that the kernel derived from this one. */
  after(step: Step): State {
    return this.exchange(step.before, addedBy(step));
  }

  private exchange(removed: Item | undefined, added: Item | undefined): State {
    let { byId, byShape } = this;
    const { newest } = this;
    if (newest && newest !== removed) {
      byId = byId.set(newest.id, newest);
      byShape = byShape.update(shapeOfPair(newest), [], (bucket) => bucket.concat(newest));
    }
    if (removed && removed !== newest) {
      const shape = shapeOfPair(removed);
      const others = byShape.get(shape)!.filter((item) => item !== removed);
      byId = byId.delete(removed.id);
      byShape = others.length > 0 ? byShape.set(shape, others) : byShape.delete(shape);
    }
    const equations =
      this.equationCount + Number(added?.kind === 'equation') - Number(removed?.kind === 'equation');
    return new State(byId, byShape, added, equations, Math.max(this.nextId, (added?.id ?? 0) + 1));
  }
}
