import type { Conversion } from '../../rewriting/conversion.ts';
import { isStep } from '../../rewriting/step.ts';
import type { Pair, Term } from '../../terms/term.ts';
import { Rejection } from '../rejection.ts';

// In all evidence about a system, the rules are numbered from 1 as they were given.

/** The term to which the steps take `start`. Each step is judged by the system's own rule of its number. */
export function checkSequence(rules: readonly Pair[], start: Term, steps: Conversion): Term {
  return steps.reduce((source, { target, position, by }) => {
    const rule = rules[by.item.id - 1];
    if (!rule || !isStep(rule, source, target, position)) throw new Rejection('wrong-step');
    return target;
  }, start);
}
