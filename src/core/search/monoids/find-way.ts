// Looks for any way to decide the word problem: another order, the limit, or new generators. They take turns that are
// counted in slices, so one problem always gets the same way, and equal words the same normal form.
import type { Problem } from '../../formats/syntax/problem.ts';
import type { ProvedLimit } from '../../kernel/monoids/complete.ts';
import { spellingOf } from '../../kernel/monoids/order.ts';
import { buildOrder } from '../../kernel/order.ts';
import type { Run } from '../../kernel/run.ts';
import { within } from '../../support/budget.ts';
import { firstOf } from '../../support/race.ts';
import type { Task } from '../../support/task.ts';
import { totalSize } from '../../terms/term.ts';
import { pairToWords } from '../../terms/word.ts';
import {
  candidatesFor,
  divergenceOf,
  drawnCandidates,
  garsideCandidate,
  type Candidate,
} from '../infinite/candidates.ts';
import { endingSearch, garsideRules, runFor } from '../infinite/ways-out.ts';
import { sensibleOrders } from '../orders/orienting.ts';
import { infiniteOrderIn } from './arguments.ts';
import { limitUnder } from './prove-limit.ts';

/** A candidate under which a search has ended, or a limit that the kernel has accepted. */
export type FoundWay = Candidate | ProvedLimit;

export interface WayWishes {
  /** No attempt makes more rules. */
  readonly maxRules?: number;
  /** Normal forms must be shortest words. */
  readonly geodesic?: boolean;
  /** Only the order may change. */
  readonly sameLetters?: boolean;
}

/** Larger presentations are left to completion alone. */
const LARGEST = { letters: 32, symbols: 2000 };
/** Presentations up to this size are solved by the ways out sooner than by a long completion, if at all. */
const SMALL = 60;

/** The rules and slices of an attempt at an order: the tool's first choice, and the others in each round. */
const FIRST_CHOICE = { rules: 2000, slices: 30 };
const ORDER_ROUNDS = [
  { rules: 40, slices: 3 },
  { rules: 300, slices: 20 },
  { rules: 3000, slices: 150 },
];
const GENERATOR_ROUND = { rules: 30, slices: 2 };
const GARSIDE_SLICES = 20_000;
/** The limit under the first order goes alone for so many slices, since its normal forms are the most natural. */
const LIMIT_HEAD_START = 1500;
const TURNS = { limit: 30, otherLimits: 10, orders: 2, generators: 40 };
const MOST_SPELLINGS = 8;

export function isPresentation({ signature, axioms }: Problem): boolean {
  return (
    signature.size <= LARGEST.letters &&
    totalSize(axioms) <= LARGEST.symbols &&
    [...signature.values()].every((arity) => arity === 1) &&
    axioms.length > 0 &&
    axioms.every((axiom) => pairToWords(axiom))
  );
}

export function isSmall({ axioms }: Problem): boolean {
  return totalSize(axioms) <= SMALL;
}

/** Whether to look for a way out first, and not only beside completion. A large finite group gains nothing by it. */
export function* mayWellDiverge(problem: Problem): Task<boolean> {
  return isSmall(problem) || (yield* infiniteOrderIn(problem)) !== undefined;
}

export function isLimit(found: FoundWay): found is ProvedLimit {
  return 'evidence' in found;
}

/** Whether each normal form, with new letters written out, is a shortest word for its element. */
export function isGeodesic(
  { order, definitions }: Omit<Candidate, 'calculus'>,
  { signature, axioms }: Problem,
): boolean {
  if (axioms.every(({ left, right }) => left.size === right.size)) return true;
  if (order.kind !== 'shortlex' && order.kind !== 'kbo') return false;
  const weightOf = (name: string): number => order.weights?.get(name) ?? 1;
  const perLetter = new Set([
    ...[...signature.keys()].map(weightOf),
    ...definitions.map(({ left, right }) => weightOf(right.name) / (left.size - 1)),
  ]);
  return perLetter.size <= 1 && !perLetter.has(0);
}

/** An order that the user named is binding, and leaves only its limit. The task may never end. */
export function* findWay(problem: Problem, run: Run, wishes: WayWishes = {}): Task<FoundWay | undefined> {
  const { signature, axioms } = problem;
  const { maxRules = Infinity, geodesic = false, sameLetters = false } = wishes;
  const { autoOrder, order } = run.setting;
  if (!autoOrder || autoOrder.family) return yield* limitUnder(run, spellingOf(order, signature), maxRules);

  const sensible = yield* sensibleOrders(run, problem, []);
  const divergence = { ...divergenceOf(problem, run), order: sensible[0].spec, rules: [], words: true };
  const near = candidatesFor('order', divergence);
  const [choice, ...orders] = [...sensible.map(({ spec }) => ({ ...near[0], order: spec })), ...near];
  function* firstToEnd(
    candidates: Iterable<Candidate>,
    { rules, slices }: { rules: number; slices: number },
  ): Task<FoundWay | undefined> {
    for (const candidate of candidates) {
      if (geodesic && !isGeodesic(candidate, problem)) continue;
      const options = { record: false, maxRules: Math.min(maxRules, rules + 2 * axioms.length) };
      const search = yield* endingSearch(runFor(candidate, divergence), options, slices);
      if (search?.progress().equations === 0) return candidate;
    }
    return undefined;
  }
  function* laterRounds(): Task<FoundWay | undefined> {
    let found: FoundWay | undefined;
    for (const round of ORDER_ROUNDS.slice(1)) found ??= yield* firstToEnd([choice, ...orders], round);
    return found;
  }
  function* byGarside(): Task<FoundWay | undefined> {
    // On two letters the limit is found as quickly, and needs no new ones.
    const candidate = sameLetters || signature.size <= 2 ? undefined : yield* garsideCandidate(divergence);
    return (
      candidate &&
      (yield* firstToEnd([candidate], { rules: garsideRules(candidate, divergence), slices: GARSIDE_SLICES }))
    );
  }
  function* byGenerators(): Task<FoundWay | undefined> {
    return (
      (yield* firstToEnd(candidatesFor('generator', divergence), GENERATOR_ROUND)) ??
      (yield* firstToEnd(drawnCandidates(divergence, geodesic), GENERATOR_ROUND))
    );
  }

  const spellings = new Map(
    [choice, ...orders].flatMap(({ order: spec }) => {
      const spelling = spellingOf(buildOrder(spec, signature), signature);
      return spelling ? [[`${spelling.letters.join(' ')} ${spelling.mirrored}`, spelling] as const] : [];
    }),
  );
  const [limit = limitUnder(run, undefined), ...otherLimits] = [...spellings.values()]
    .slice(0, MOST_SPELLINGS)
    .map((spelling) => limitUnder(run, spelling, maxRules));
  return (
    (yield* firstToEnd([choice], FIRST_CHOICE)) ??
    (yield* firstToEnd(orders, ORDER_ROUNDS[0])) ??
    (yield* byGarside()) ??
    (yield* within(limit, { slices: LIMIT_HEAD_START })) ??
    (yield* firstOf<FoundWay>([
      [limit, { slices: TURNS.limit }],
      [firstOf(otherLimits.map((task) => [task, { slices: TURNS.limit }])), { slices: TURNS.otherLimits }],
      [laterRounds(), { slices: TURNS.orders }],
      ...(sameLetters ? [] : [[byGenerators(), { slices: TURNS.generators }] as const]),
    ]))
  );
}
