import { LimitError } from '../support/limit.ts';
import type { Task } from '../support/task.ts';
import type { AcTheory } from '../terms/ac/ac-theory.ts';
import { chainOfSummands } from '../terms/ac/ac-theory.ts';
import { placeAmong, sameFlat, substituteFlat, summandsOf, sumOf, type Flat } from '../terms/ac/flat.ts';
import { matchFlat } from '../terms/ac/match.ts';
import { match } from '../terms/match.ts';
import { positionOf, replaceAt, ROOT, subtermAt, type Position } from '../terms/position.ts';
import { substitute } from '../terms/substitution.ts';
import { app, type Term } from '../terms/term.ts';
import { reading, type Item, type Reading } from './item.ts';
import { contract, stepWithin, type RewriteStep } from './step.ts';
import { RewriteSystem, type Contraction } from './system.ts';
import { FlatSystem, type FlatContraction } from './flat-system.ts';
import { flatPlaces, placesBelow } from './flat-places.ts';

const MAX_RESULTS = 2000;

/**
 * The relation R/AC. Each step is an ordinary one, whose source is a rearrangement of the given term: it differs only
 * in the one subterm that holds the redex.
 */
export class AcSystem extends RewriteSystem {
  readonly flat = new FlatSystem();
  private readonly ordinary: RewriteSystem;

  constructor(
    items: Iterable<Item>,
    readonly ac: AcTheory,
  ) {
    super([], undefined, ac);
    this.ordinary = new RewriteSystem([], undefined, ac);
    for (const item of items) this.add(item);
  }

  override get plain(): RewriteSystem {
    return this.ordinary;
  }

  override add(item: Item): void {
    if (item.kind !== 'rule') return;
    this.ordinary.add(item);
    this.flat.add({ by: reading(item), left: this.ac.flat(item.left), right: this.ac.flat(item.right) });
  }

  override delete(item: Item): void {
    if (item.kind !== 'rule') return;
    this.ordinary.delete(item);
    this.flat.delete(item);
  }

  *normalForm(term: Term): Task<Term> {
    return this.ac.term(yield* this.flat.normalForm(this.ac.flat(term)));
  }

  override contraction(redex: Term): Contraction | undefined {
    const found = this.flat.contraction(this.ac.flat(redex));
    return found && { by: found.rule.by, sigma: this.ac.substitution(found.sigma) };
  }

  /** One step for each rule, place and result. */
  override steps(source: Term): RewriteStep[] {
    return flatPlaces(source, this.ac).flatMap(({ term, index }) => {
      const flat = this.ac.flat(term);
      const steps: RewriteStep[] = [];
      for (const rule of this.flat.rulesFor(flat)) {
        const results: Flat[] = [];
        matchFlat(rule.left, flat, true, (sigma, rest) => {
          const contractum = substituteFlat(rule.right, sigma);
          const result = rest ? sumOf(flat.name, [rest, contractum]) : contractum;
          if (!results.some((other) => sameFlat(other, result))) {
            results.push(result);
            steps.push(this.stepAt(source, positionOf(source, index), { rule, sigma, rest }));
          }
          if (results.length > MAX_RESULTS)
            throw new LimitError(`a rule rewrites one sum in more than ${MAX_RESULTS} ways`);
          return false;
        });
      }
      return steps;
    });
  }

  override firstStep(source: Term, admits?: (by: Reading) => boolean): RewriteStep | undefined {
    const search = (term: Term, index: number): RewriteStep | undefined => {
      const flat = this.ac.flat(term);
      if (!this.flat.isReducible(flat)) return undefined;
      for (const place of placesBelow(term, index, this.ac)) {
        const step = search(place.term, place.index);
        if (step) return step;
      }
      const found = this.flat.contraction(flat, admits);
      return found && this.stepAt(source, positionOf(source, index), found);
    };
    return search(source, 0);
  }

  override rootStep(term: Term): RewriteStep | undefined {
    const found = this.flat.contraction(this.ac.flat(term));
    return found && this.stepAt(term, ROOT, found);
  }

  override stepInside(term: Term): RewriteStep | undefined {
    for (const place of placesBelow(term, 0, this.ac)) {
      const step = this.firstStep(place.term);
      if (step) return stepWithin(term, positionOf(term, place.index), step);
    }
    return undefined;
  }

  /** Gathers the redex in front of the other summands, unless the rule applies to the same effect as the term stands. */
  private stepAt(source: Term, position: Position, { rule, sigma, rest }: FlatContraction): RewriteStep {
    const { ac } = this;
    const { by } = rule;
    const place = subtermAt(source, position)!;
    const values = ac.substitution(sigma);
    const redex = substitute(by.left, values);
    const gathered = rest ? app(place.name, [redex, inWrittenOrder(rest, place, ac)]) : redex;
    const step = contract(
      replaceAt(source, position, gathered),
      rest ? [...position, 1] : position,
      by,
      values,
    );
    for (const at of rest ? [[1], [2]] : [[]]) {
      const direct = match(by.left, subtermAt(place, at)!);
      const plain = direct && contract(source, [...position, ...at], by, direct);
      if (plain && ac.equal(subtermAt(plain.target, position)!, subtermAt(step.target, position)!))
        return plain;
    }
    return step;
  }
}

/** Some summands of a sum, in the sequence that they have there. */
function inWrittenOrder(part: Flat, sum: Term, ac: AcTheory): Term {
  const { args, counts } = summandsOf(sum.name, part);
  const left = [...counts];
  return chainOfSummands(
    sum.name,
    ac.summands(sum).filter((summand) => left[placeAmong(args, ac.flat(summand))]-- > 0),
  );
}
