import { deducingPeak, rewritingBy, type Rewrite, type Step } from '../../kernel/inference.ts';
import type { Run } from '../../kernel/run.ts';
import { reading, type Item, type Reading } from '../../rewriting/item.ts';
import { tidyPeak } from '../../rewriting/peak-lists.ts';
import { overlaps } from '../../rewriting/peaks.ts';
import { leastConstant } from '../../rewriting/system.ts';
import type { Task } from '../../support/task.ts';
import { isVariantPair, match } from '../../terms/match.ts';
import { subtermAt, type Position } from '../../terms/position.ts';
import { substitute } from '../../terms/substitution.ts';
import { extraVariables, variable, variables, type Term } from '../../terms/term.ts';
import { applyOrThrow } from '../completion/engine.ts';
import type { EngineSide, Equation } from './equation.ts';
import type { FlatTerms } from './flat.ts';
import type { LogEntry } from './log.ts';

/** The kernel's item for one of the engine's. After a merge its sides may be the other way round. */
interface Counterpart {
  readonly item: Item;
  readonly flipped: boolean;
}

/** Turns entries of the log into single inferences of a run. */
export class Replay {
  private readonly counterparts = new Map<Equation, Counterpart>();
  private readonly filler: Term | undefined;

  constructor(
    private readonly run: Run,
    private readonly flat: FlatTerms,
    start: ReadonlyMap<Equation, Item>,
  ) {
    for (const [equation, item] of start) this.counterparts.set(equation, { item, flipped: false });
    this.filler = leastConstant({ order: run.setting.order, signature: run.signature });
  }

  readingOf(side: EngineSide): Reading {
    const { item, flipped } = this.counterparts.get(side.equation)!;
    return reading(item, side.reversed !== flipped);
  }

  *apply({ equation, deduced, steps, end }: LogEntry): Task<void> {
    const { run } = this;
    let current = this.counterparts.get(equation)!;
    if (deduced) {
      const { inner, outer, at } = deduced;
      const peak = overlaps(
        this.readingOf(inner),
        this.readingOf(outer),
        this.flat.position(outer.term, at),
      )[0];
      current = counterpartAfter(applyOrThrow(run, deducingPeak(tidyPeak(peak, run.signature))), false);
    }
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
