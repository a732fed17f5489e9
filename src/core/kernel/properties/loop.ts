import type { Conversion } from '../../rewriting/conversion.ts';
import { match } from '../../terms/match.ts';
import { subtermAt, type Position } from '../../terms/position.ts';
import type { Substitution } from '../../terms/substitution.ts';
import type { Pair } from '../../terms/term.ts';
import type { CheckedAnswer } from '../proof.ts';
import { Rejection } from '../rejection.ts';
import { checkSequence } from './sequence.ts';

/** t →⁺ C[tσ], where the hole of C is at `position`. */
export interface Loop extends CheckedAnswer {
  readonly steps: Conversion;
  readonly position: Position;
  readonly sigma: Substitution;
}

/** Rewriting is closed under contexts and substitutions, so the steps of a loop can be repeated for ever. */
export function checkLoop(rules: readonly Pair[], steps: Conversion, position: Position): Loop {
  if (steps.length === 0) throw new Rejection('no-step');
  const start = steps[0].source;
  const again = subtermAt(checkSequence(rules, start, steps), position);
  const sigma: Substitution | undefined = again && match(start, again);
  if (!sigma) throw new Rejection('no-instance');
  return { steps, position, sigma } as Loop;
}
