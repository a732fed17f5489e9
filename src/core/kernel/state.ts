import { Map as PersistentMap } from 'immutable';
import type { Item } from '../rewriting/item.ts';
import { isVariantPair } from '../terms/match.ts';
import { mirror, mix, type Pair } from '../terms/term.ts';
import { addedBy, type Step } from './inference.ts';

/** The sets E and R. Immutable, and cheap to derive from, since states share their structure. */
export class State {
  private constructor(
    private readonly byId: PersistentMap<number, Item>,
    private readonly byShape: PersistentMap<number, readonly Item[]>,
    readonly equationCount: number,
    /** The id of the next deduced equation. */
    readonly nextId: number,
  ) {}

  /** E₀, numbered from 1 as given. An equation that repeats an earlier one leaves its number unused. */
  static initial(equations: readonly Pair[]): State {
    let state = new State(PersistentMap(), PersistentMap(), 0, equations.length + 1);
    for (const [i, { left, right }] of equations.entries()) {
      const item: Item = { id: i + 1, kind: 'equation', left, right };
      if (!state.find('equation', item)) state = state.exchange(undefined, item);
    }
    return state;
  }

  get ruleCount(): number {
    return this.byId.size - this.equationCount;
  }

  item(id: number): Item | undefined {
    return this.byId.get(id);
  }

  /** Whether this very version of the item is present. */
  holds(item: Item): boolean {
    return this.byId.get(item.id) === item;
  }

  /** By ascending id. */
  items(): Item[] {
    return [...this.byId.values()].sort((a, b) => a.id - b.id);
  }

  equations(): Item[] {
    return this.items().filter((item) => item.kind === 'equation');
  }

  rules(): Item[] {
    return this.items().filter((item) => item.kind === 'rule');
  }

  /** The item that is a variant of the pair or, among equations, of its mirror image. */
  find(kind: Item['kind'], pair: Pair): Item | undefined {
    return this.byShape
      .get(shapeOf(kind, pair))
      ?.find(
        (item) =>
          item.kind === kind &&
          (isVariantPair(item, pair) || (kind === 'equation' && isVariantPair(item, mirror(pair)))),
      );
  }

  /** The state after a step that the kernel derived from this one. */
  after(step: Step): State {
    return this.exchange(step.before, addedBy(step));
  }

  private exchange(removed: Item | undefined, added: Item | undefined): State {
    let { byId, byShape, equationCount, nextId } = this;
    if (removed) {
      const shape = shapeOf(removed.kind, removed);
      const bucket = byShape.get(shape)!;
      byShape =
        bucket.length === 1
          ? byShape.delete(shape)
          : byShape.set(
              shape,
              bucket.filter((item) => item !== removed),
            );
      if (removed.id !== added?.id) byId = byId.delete(removed.id);
      if (removed.kind === 'equation') equationCount--;
    }
    if (added) {
      const shape = shapeOf(added.kind, added);
      byShape = byShape.set(shape, [...(byShape.get(shape) ?? []), added]);
      byId = byId.set(added.id, added);
      if (added.kind === 'equation') equationCount++;
      nextId = Math.max(nextId, added.id + 1);
    }
    return new State(byId, byShape, equationCount, nextId);
  }
}

/** The same for variants, and for an equation and its mirror image. */
function shapeOf(kind: Item['kind'], { left, right }: Pair): number {
  return kind === 'rule' ? mix(left.shape, right.shape) : (left.shape + right.shape) & 0x3fffffff;
}
