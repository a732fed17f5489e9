import { jsonPair } from '../formats/json.ts';
import { notModuloAc } from '../formats/syntax/ac.ts';
import type { Notation } from '../formats/syntax/problem.ts';
import { notGround, Presentations } from '../search/canonical/presentations.ts';
import { LimitError } from '../support/limit.ts';
import type { Task } from '../support/task.ts';
import { type Pair, totalSize } from '../terms/term.ts';
import { counted } from '../wording/message.ts';
import { type Asking, type GivenProblem, refuseFlaw, resultOrLimit } from './asking.ts';
import type { PresentationsJson } from './json.ts';

export interface ListedPresentations {
  readonly found: readonly Pair[][];
  /** Why that is not the whole list, if it is not. */
  readonly reason?: string;
}

/** The list can be exponentially long, and is held in memory. */
const MAX_SYMBOLS = 5_000_000;

/** The canonical systems of a ground problem. */
export function* answerPresentations(
  given: GivenProblem,
  { max = Infinity }: { readonly max?: number },
  asking: Asking,
): Task<ListedPresentations> {
  const { axioms, notation } = given.problem;
  if (given.problem.signature.ac) throw given.errorAt(-1, notModuloAc('The list of presentations'));
  refuseFlaw(given, notGround(axioms, notation.words));
  const found: Pair[][] = [];
  function* collect(): Task<ListedPresentations> {
    const all = yield* Presentations.of(axioms);
    for (let symbols = 0, rules; (rules = yield* all.next()); yield) {
      if (found.length >= max) return { found, reason: 'there are more than --max' };
      if (symbols > MAX_SYMBOLS)
        throw new LimitError(`the list grew beyond ${counted(MAX_SYMBOLS, 'symbol')}`);
      found.push(rules);
      symbols += totalSize(rules);
    }
    return { found };
  }
  asking.progress = () => counted(found.length, 'presentation');
  const { value, limit } = yield* resultOrLimit(collect(), asking.deadline);
  return value ?? { found, reason: limit };
}

export function presentationsJson(
  { found, reason }: ListedPresentations,
  notation: Notation,
): PresentationsJson {
  const presentations = found.map((rules) => rules.map((rule) => jsonPair(rule, notation)));
  return { presentations, variables: [], exhaustive: reason === undefined, reason };
}
