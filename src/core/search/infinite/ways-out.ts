import { Fairness } from '../../kernel/fairness.ts';
import { buildOrder } from '../../kernel/order.ts';
import { Run } from '../../kernel/run.ts';
import { verdictOf } from '../../kernel/verdict.ts';
import { InadmissibleOrder } from '../../orders/inadmissible.ts';
import { orGiveUp, within } from '../../support/budget.ts';
import { LimitError } from '../../support/limit.ts';
import type { Task } from '../../support/task.ts';
import { isVariant } from '../../terms/match.ts';
import { type Pair, signatureOf, totalSize } from '../../terms/term.ts';
import type { SearchOptions, Search } from '../completion/engine.ts';
import { startEngine } from '../engines.ts';
import {
  candidatesFor,
  drawnCandidates,
  garsideCandidate,
  type Candidate,
  type Divergence,
  type Way,
} from './candidates.ts';

/** A candidate under which completion ended. The status is the kernel's. */
export interface WayOut extends Candidate {
  readonly status: 'complete' | 'ground-complete';
  readonly rules: readonly Pair[];
  readonly equations: readonly Pair[];
}

export interface WayOutTrial {
  readonly tried: number;
  /** No candidate was followed beyond this many rules. */
  readonly maxRules: number;
  /** The smallest system; among new generators, for the first that gives one. */
  readonly found?: WayOut;
}

/** Each round allows so many rules, on top of two for each input equation. */
const ROUNDS = [10, 30];
const SLICES_A_RULE = 60;
/** So many sets of several new letters are tried where no single one will do. */
const DRAWN = 3000;

export function* tryWay(way: Way, divergence: Divergence): Task<WayOutTrial> {
  let candidates = candidatesFor(way, divergence);
  let tried = candidates.length;
  let maxRules = 0;
  for (const extra of ROUNDS) {
    maxRules = extra + 2 * divergence.input.length;
    const open: Candidate[] = [];
    let found: WayOut | undefined;
    for (const candidate of candidates) {
      if (found && candidate.definitions !== found.definitions) break;
      const result = yield* attempt(candidate, divergence, maxRules);
      if (result === 'stopped') open.push(candidate);
      else if (result !== 'failed' && usesItsWay(result, way) && (!found || isSmaller(result, found)))
        found = result;
    }
    if (found) return { tried, maxRules, found };
    candidates = open;
  }
  if (way !== 'generator' || !divergence.words) return { tried, maxRules };
  const garside = yield* garsideCandidate(divergence);
  const drawn = drawnCandidates(divergence, false);
  for (let next = garside ?? drawn.next().value; next && tried < DRAWN; next = drawn.next().value) {
    tried++;
    const result = yield* attempt(
      next,
      divergence,
      next === garside ? garsideRules(garside, divergence) : maxRules,
    );
    if (typeof result !== 'string' && usesItsWay(result, way)) return { tried, maxRules, found: result };
  }
  return { tried, maxRules };
}

/** There is at most a rule for each two letters, though more come and go on the way. */
export function garsideRules({ definitions }: Candidate, { signature }: Divergence): number {
  return 4 * (signature.size + definitions.length) ** 2;
}

/** New symbols that are rewritten away, or ordered completion that keeps no equation, only hide a change of order. */
function usesItsWay({ definitions, rules, status }: WayOut, way: Way): boolean {
  if (way === 'generator')
    return definitions.every(({ right }) => !rules.some(({ left }) => isVariant(left, right)));
  return way !== 'ordered' || status === 'ground-complete';
}

function isSmaller(a: WayOut, b: WayOut): boolean {
  const [s, t] = [a, b].map(({ rules, equations }) => [...rules, ...equations]);
  return (s.length - t.length || totalSize(s) - totalSize(t)) < 0;
}

/** A new run on the input and the candidate's definitions. */
export function runFor(
  { calculus, order, definitions }: Candidate,
  { input, signature: old }: Pick<Divergence, 'input' | 'signature'>,
): Run {
  const signature = new Map([...old, ...signatureOf(definitions)]);
  return new Run(signature, [...input, ...definitions], { calculus, order: buildOrder(order, signature) });
}

/** The search of a new run, if it ends within some rules and slices. The run is not touched. */
export function* endingSearch(run: Run, options: SearchOptions, slices: number): Task<Search | undefined> {
  const search = startEngine(run, run.setting, options);
  const ending = yield* orGiveUp(within(search.work(), { slices }));
  yield;
  return ending === 'exhausted' ? search : undefined;
}

function* attempt(
  candidate: Candidate,
  divergence: Divergence,
  maxRules: number,
): Task<WayOut | 'stopped' | 'failed'> {
  try {
    const run = runFor(candidate, divergence);
    const search = yield* endingSearch(run, { record: true, maxRules }, SLICES_A_RULE * maxRules);
    if (!search) return 'stopped';
    yield* search.commit();
    const { status } = yield* verdictOf(new Fairness(run), { enough: 1 });
    if (status !== 'complete' && status !== 'ground-complete') return 'failed';
    return { ...candidate, status, rules: run.state.rules(), equations: run.state.equations() };
  } catch (error) {
    if (error instanceof InadmissibleOrder || error instanceof LimitError) return 'failed';
    throw error;
  }
}
