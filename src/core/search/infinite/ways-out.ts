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
import { startEngine } from '../engines.ts';
import { type Candidate, candidatesFor, type Divergence, type Way } from './candidates.ts';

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

export function* tryWay(way: Way, divergence: Divergence): Task<WayOutTrial> {
  let candidates = candidatesFor(way, divergence);
  const tried = candidates.length;
  let maxRules = 0;
  for (const extra of ROUNDS) {
    maxRules = extra + 2 * divergence.input.length;
    const open: Candidate[] = [];
    let found: WayOut | undefined;
    for (const candidate of candidates) {
      if (found && candidate.definition !== found.definition) break;
      const result = yield* attempt(candidate, divergence, maxRules);
      if (result === 'stopped') open.push(candidate);
      else if (result !== 'failed' && usesItsWay(result, way) && (!found || isSmaller(result, found)))
        found = result;
    }
    if (found) return { tried, maxRules, found };
    candidates = open;
  }
  return { tried, maxRules };
}

/** A new symbol that is rewritten away, or ordered completion that keeps no equation, only hides a change of order. */
function usesItsWay({ definition, rules, status }: WayOut, way: Way): boolean {
  if (definition) return !rules.some(({ left }) => isVariant(left, definition.right));
  return way !== 'ordered' || status === 'ground-complete';
}

function isSmaller(a: WayOut, b: WayOut): boolean {
  const [s, t] = [a, b].map(({ rules, equations }) => [...rules, ...equations]);
  return (s.length - t.length || totalSize(s) - totalSize(t)) < 0;
}

function* attempt(
  candidate: Candidate,
  { input, signature: old }: Divergence,
  maxRules: number,
): Task<WayOut | 'stopped' | 'failed'> {
  const added = candidate.definition ? [candidate.definition] : [];
  const signature = new Map([...old, ...signatureOf(added)]);
  try {
    const setting = { calculus: candidate.calculus, order: buildOrder(candidate.order, signature) };
    const run = new Run(signature, [...input, ...added], setting);
    const search = startEngine(run, setting, { record: true, maxRules });
    if ((yield* orGiveUp(within(search.work(), { slices: SLICES_A_RULE * maxRules }))) !== 'exhausted')
      return 'stopped';
    yield* search.commit();
    const { status } = yield* verdictOf(new Fairness(run), { enough: 1 });
    if (status !== 'complete' && status !== 'ground-complete') return 'failed';
    return { ...candidate, status, rules: run.state.rules(), equations: run.state.equations() };
  } catch (error) {
    if (error instanceof InadmissibleOrder || error instanceof LimitError) return 'failed';
    throw error;
  }
}
