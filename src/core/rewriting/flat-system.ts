import type { Task } from '../support/task.ts';
import {
  mapFlat,
  sameFlat,
  substituteFlat,
  sumOf,
  type Flat,
  type FlatSubstitution,
} from '../terms/ac/flat.ts';
import { matchFlat } from '../terms/ac/match.ts';
import type { Item, Reading } from './item.ts';

/** A rule that applies at the root of a flat term, to all of it or with the summands `rest` left over. */
export interface FlatContraction {
  readonly rule: FlatRule;
  readonly sigma: FlatSubstitution;
  readonly rest: Flat | undefined;
}

export interface FlatRule {
  readonly by: Reading;
  readonly left: Flat;
  readonly right: Flat;
}

const STEPS_PER_SLICE = 400;
const MAX_SHARED = 200_000;

let lastStamp = 0;

/** Rewriting modulo AC on flat terms. A rule whose left side is a sum also applies to a part of a longer sum. */
export class FlatSystem {
  private readonly byRoot = new Map<string, FlatRule[]>();
  /** Changes with the rules, and so outdates what terms remember. */
  private stamp = ++lastStamp;
  /** Terms that have been tried, by hash. Equal terms then share their normal form. */
  private readonly shared = new Map<number, Flat>();
  private fuel = 0;

  add(rule: FlatRule): void {
    const rules = [...(this.byRoot.get(rule.left.name) ?? []), rule];
    this.byRoot.set(rule.left.name, rules);
    this.outdate();
  }

  delete(item: Item): void {
    const { name } = item.left;
    this.byRoot.set(name, this.byRoot.get(name)?.filter(({ by }) => by.item !== item) ?? []);
    this.outdate();
  }

  rulesFor({ name }: Flat): readonly FlatRule[] {
    return this.byRoot.get(name) ?? [];
  }

  contraction(redex: Flat, admits?: (by: Reading) => boolean): FlatContraction | undefined {
    let found: FlatContraction | undefined;
    for (const rule of this.rulesFor(redex))
      if (
        (!admits || admits(rule.by)) &&
        matchFlat(rule.left, redex, true, (sigma, rest) => Boolean((found = { rule, sigma, rest })))
      )
        break;
    return found;
  }

  isReducible(term: Flat): boolean {
    if (term.isVariable) return false;
    if (term.stamp === this.stamp) return term.next !== term;
    if (term.args.some((arg) => this.isReducible(arg)) || this.contraction(term)) return true;
    this.remember(term, term);
    return false;
  }

  /** Each slice starts again from the top, and gets further since the terms remember their steps. */
  *normalForm(term: Flat): Task<Flat> {
    for (let slice = 0; ; slice++, yield) {
      // Other rules may be at work on the same terms, and make them forget.
      this.fuel = STEPS_PER_SLICE + slice;
      const form = this.normalized(term);
      if (form) return form;
    }
  }

  /** Nothing if the fuel runs out. */
  private normalized(start: Flat): Flat | undefined {
    let term = start;
    while (!term.isVariable && (term.stamp !== this.stamp || term.next !== term)) {
      const next = term.stamp === this.stamp ? term.next : this.successor(term);
      if (next !== term && term !== start) this.remember(start, term);
      if (!next) return undefined;
      this.remember(term, next);
      term = next;
    }
    if (term !== start) this.remember(start, term);
    return term;
  }

  /** The term with normal arguments or, if they are, what it contracts to. */
  private successor(term: Flat): Flat | undefined {
    const twin = this.shared.get(term.hash);
    if (twin && twin !== term && twin.stamp === this.stamp && sameFlat(twin, term))
      return twin.next === twin ? term : twin.next;
    for (const arg of term.args) if (!this.normalized(arg)) return undefined;
    if (--this.fuel < 0) return undefined;
    if (this.shared.size >= MAX_SHARED) this.shared.clear();
    if (term.args.length > 0) this.shared.set(term.hash, term);
    const inside = mapFlat(term, formOf);
    if (inside !== term) return inside;
    const found = this.contraction(term);
    if (!found) return term;
    const contractum = substituteFlat(found.rule.right, found.sigma);
    return found.rest ? sumOf(term.name, [found.rest, contractum]) : contractum;
  }

  private remember(term: Flat, next: Flat): void {
    term.stamp = this.stamp;
    term.next = next;
  }

  private outdate(): void {
    this.stamp = ++lastStamp;
    this.shared.clear();
  }
}

/** For a term that has just been normalised. */
function formOf(term: Flat): Flat {
  return term.isVariable ? term : term.next!;
}
