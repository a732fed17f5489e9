import { rewritingBy, type Inference, type Rewrite, type Step } from '../../kernel/inference.ts';
import type { Run } from '../../kernel/run.ts';
import { reading, type Item, type Reading } from '../../rewriting/item.ts';
import { leastConstant } from '../../rewriting/system.ts';
import type { Task } from '../../support/task.ts';
import { isVariantPair, match } from '../../terms/match.ts';
import { subtermAt, type Position } from '../../terms/position.ts';
import { substitute } from '../../terms/substitution.ts';
import { extraVariables, variable, variables, type Term } from '../../terms/term.ts';
import { applyOrThrow } from './engine.ts';

/** An engine's item, read from left to right or `reversed`. A `Key` is whatever the engine knows its items by. */
export interface LoggedReading<Key> {
  readonly equation: Key;
  readonly reversed: boolean;
}

export interface LoggedStep<Key> {
  readonly onRight: boolean;
  readonly by: LoggedReading<Key>;
  readonly position: Position;
}

/** What an engine did to one item without a break: it rewrote the sides, and then perhaps deleted or oriented it. */
export interface LoggedInferences<Key> {
  readonly equation: Key;
  readonly steps: readonly LoggedStep<Key>[];
  readonly end?: 'delete' | 'orient' | 'orient-reversed';
}

/** The kernel's item for one of the engine's. After a merge its sides may be the other way round. */
interface Counterpart {
  readonly item: Item;
  readonly flipped: boolean;
}

/** Turns the entries of an engine's log into single inferences of a run, each of which the kernel checks. */
export class Replay<Key> {
  private readonly counterparts = new Map<Key, Counterpart>();
  private readonly filler: Term | undefined;

  /** `start` has the items of the run that the engine started from. */
  constructor(
    readonly run: Run,
    start: ReadonlyMap<Key, Item>,
  ) {
    for (const [equation, item] of start) this.counterparts.set(equation, { item, flipped: false });
    this.filler = leastConstant({ order: run.setting.order, signature: run.signature });
  }

  readingOf({ equation, reversed }: LoggedReading<Key>): Reading {
    const { item, flipped } = this.counterparts.get(equation)!;
    return reading(item, reversed !== flipped);
  }

  /** The entry's item is known from earlier entries, unless `deduction` makes it. */
  *apply({ equation, steps, end }: LoggedInferences<Key>, deduction?: Inference): Task<void> {
    const { run } = this;
    let current = deduction
      ? counterpartAfter(applyOrThrow(run, deduction), false)
      : this.counterparts.get(equation)!;
    for (const { onRight, by, position } of steps) {
      const { item, flipped } = current;
      const side = onRight === flipped ? 'left' : 'right';
      const rewrite = this.request(this.readingOf(by), item[side], position);
      current = counterpartAfter(applyOrThrow(run, rewritingBy(item, side, rewrite)), flipped);
      yield;
    }
    if (end === 'delete') applyOrThrow(run, { rule: 'delete', item: current.item.id });
    else if (end) {
      const reversed = (end === 'orient-reversed') !== current.flipped;
      current = counterpartAfter(
        applyOrThrow(run, { rule: 'orient', item: current.item.id, reversed }),
        false,
      );
    }
    this.counterparts.set(equation, current);
    yield;
  }

  /** Variables that only the other side of an equation has get the least constant, as they do in the engine. */
  private request(by: Reading, source: Term, position: Position): Rewrite {
    const { id, kind } = by.item;
    if (kind === 'rule') return { by: id, position };
    const extra = extraVariables(by);
    if (extra.length === 0) return { by: id, reversed: by.reversed, position };
    const redex = subtermAt(source, position)!;
    const sigma = match(by.left, redex)!;
    for (const name of extra) sigma.set(name, this.filler ?? variable(variables(redex)[0]));
    return { by: id, reversed: by.reversed, position, contractum: substitute(by.right, sigma) };
  }
}

function counterpartAfter({ after, mergedWith }: Step, flipped: boolean): Counterpart {
  if (!mergedWith) return { item: after!, flipped };
  return { item: mergedWith, flipped: flipped === isVariantPair(after!, mergedWith) };
}
