import { prose } from '../../../core/export/report.ts';
import { readTerm } from '../../../core/formats/eqs/fragments.ts';
import { writeTerm } from '../../../core/formats/eqs/write.ts';
import type { Problem } from '../../../core/formats/syntax/problem.ts';
import { checkPrimePairs } from '../../../core/kernel/properties/confluent.ts';
import { checkFork, frozen, type Fork } from '../../../core/kernel/properties/fork.ts';
import { Cap } from '../../../core/kernel/termination/cap.ts';
import { slopesOf } from '../../../core/rewriting/conversion.ts';
import type { Item } from '../../../core/rewriting/item.ts';
import { searchValley } from '../../../core/rewriting/join.ts';
import { tidyPeak } from '../../../core/rewriting/peak-lists.ts';
import type { CriticalPeak } from '../../../core/rewriting/peaks.ts';
import { Reducts } from '../../../core/rewriting/reducts.ts';
import { termsAlong } from '../../../core/rewriting/reshape.ts';
import { decideConfluence } from '../../../core/search/confluence/confluence.ts';
import { joining } from '../../../core/search/peaks/joining.ts';
import { proveTermination } from '../../../core/search/termination/prover.ts';
import type { Task } from '../../../core/support/task.ts';
import { isSameEquation } from '../../../core/terms/match.ts';
import { equal, type Pair, type Term } from '../../../core/terms/term.ts';
import { mayUnify } from '../../../core/terms/unify.ts';
import { msg } from '../../../core/wording/message.ts';
import {
  byQuestion,
  checkSize,
  givenRules,
  illFormed,
  partsOf,
  RIGHT,
  undecided,
  wrong,
  type Remark,
  type WrittenAssignment,
} from './assignment.ts';
import { criticalPairs, whyMissed } from './peaks.ts';
import { Reducer } from './reducer.ts';
import { plainArrows, withoutVerdict } from './spelling.ts';

const FORM =
  'Write a fork as s <- t -> u, or a valley s -> u <- t for each critical pair, with semicolons between them.';

const SLICES = 2000;

export function poseConfluent(problem: Problem): WrittenAssignment {
  const rules = givenRules(problem);
  const reducer = new Reducer(rules);
  const peaks = criticalPairs(rules).flatMap(({ peaks: [peak], prime }) =>
    prime.has(true) && !equal(peak.left, peak.right) ? tidyPeak(peak, problem.signature) : [],
  );
  const written = (terms: readonly Term[], arrow: string): string =>
    terms.map((term) => writeTerm(term, problem)).join(` ${arrow} `);
  return {
    title: 'Confluence',
    instruction: msg`Are these rules confluent? Join their critical pairs, or give a fork whose ends cannot be joined.`,
    conventions: [
      'Termination need not be shown. A pair whose sides are the same term, or that is not prime, may be left out.',
    ],
    howTo: [
      'Type a valley `s -> u <- t` for each critical pair, with `;` between them, or `yes` if there is no pair to join.',
      'Type a fork as `s <- t -> u`. An arrow may stand for several steps, or for none.',
    ],
    given: rules,
    input: 'text',
    questions: [['The valleys or the fork']],
    judge: (lines) =>
      byQuestion([rules], lines, (_, text) => judge(text, { rules, reducer, peaks, problem }), FORM),
    *solve() {
      const found = yield* decideConfluence(rules, { effort: 2 });
      if (found.answer === 'no') {
        const { source, ends } = found.fork;
        return {
          answer: [`${written([ends.left], '')} <- ${written([source, ends.right], '->')}`],
          working: [prose(msg`They are not confluent. ${found.reason}`)],
        };
      }
      if (found.answer !== 'yes') return undefined;
      const valleys: Term[][][] = [];
      for (const peak of peaks) {
        const valley = yield* joining(reducer.system, peak);
        if (typeof valley === 'string') return undefined;
        valleys.push(slopesOf(valley).map((steps, i) => termsAlong(i === 0 ? peak.left : peak.right, steps)));
      }
      const lineOf = ([left, right]: Term[][]): string =>
        written([...left, ...(left.length === 1 ? left : [])], '->') +
        [...right.slice(0, -1).reverse(), ...(right.length === 1 ? right : [])]
          .map((term) => ` <- ${written([term], '')}`)
          .join('');
      return {
        answer: [valleys.map(lineOf).join('; ') || 'yes'],
        working: [prose(msg`They are confluent. ${found.reason}`)],
        numbered: peaks.map(({ source, left, right }, i) => [
          prose(msg`${source} rewrites to ${left} and to ${right}, which join in ${valleys[i][0].at(-1)!}.`),
        ]),
      };
    },
  };
}

interface Asked {
  readonly rules: readonly Item[];
  readonly reducer: Reducer;
  /** Those that must be joined. */
  readonly peaks: readonly CriticalPeak[];
  readonly problem: Problem;
}

function* judge(typed: string, asked: Asked): Task<Remark> {
  const { rules, reducer, peaks, problem } = asked;
  const joined: Pair[] = [];
  const parts = partsOf(withoutVerdict(typed));
  if (typed.includes('↓'))
    return illFormed(msg`In place of ↓, name the term in which the two meet, as in s -> u <- t.`);
  if (parts.length === 0 && /^\s*no/i.test(typed)) return wrong(msg`A no needs a fork.`);
  for (const part of parts) {
    const pieces = plainArrows(part.replace(/[*∗]?(?:<-+|[←⟵↞])(?:\^?[*∗](?=\s))?/g, ' <- ')).split(
      /(->|<-)/,
    );
    const terms = pieces.flatMap((piece, i) => (i % 2 === 0 ? readTerm(piece, problem) : []));
    const arrows = pieces.filter((_, i) => i % 2 === 1).join('');
    checkSize(...terms);
    const isFork = /^(<-)+(->)+$/.test(arrows);
    if (!isFork && !/^(?=.)(->)*(<-)*$/.test(arrows)) return illFormed(msg`${FORM}`);
    const turn = (arrows.match(isFork ? /<-/g : /->/g) ?? []).length;
    const [first, second] = [terms.slice(0, turn + 1), terms.slice(turn)];
    const left = yield* reducer.through(isFork ? first.toReversed() : first);
    if ('mark' in left) return left;
    const right = yield* reducer.through(isFork ? second : second.toReversed());
    if ('mark' in right) return right;
    const ends = { left: terms[0], right: terms.at(-1)! };
    if (isFork) return yield* judgeFork({ source: terms[turn], left, right, ends }, asked);
    joined.push(ends);
  }
  const missed = peaks.find((peak) => !joined.some((ends) => isSameEquation(ends, peak)));
  if (missed)
    return wrong(
      msg`${joined.length > 0 ? 'These valleys are right, but a' : 'A'} critical pair is not joined. ${whyMissed(missed)}`,
    );
  const termination = yield* proveTermination(rules, { effort: 2 });
  const checked =
    termination.answer === 'yes'
      ? yield* checkPrimePairs(rules, termination.proof, SLICES, () => undefined)
      : undefined;
  if (checked && 'answer' in checked) return RIGHT;
  const { answer } = yield* decideConfluence(rules, { effort: 2 });
  if (answer === 'no')
    return wrong(msg`All critical pairs join, but these rules do not terminate, and they are not confluent.`);
  return answer === 'yes'
    ? RIGHT
    : undecided(msg`All critical pairs join, but Valley cannot show that this is enough here.`);
}

function* judgeFork(fork: Omit<Fork, 'separation'>, { rules, reducer: { system } }: Asked): Task<Remark> {
  const { left, right } = fork.ends;
  const valley = yield* searchValley(system, fork.ends);
  if (typeof valley === 'object')
    return wrong(msg`The ends of this fork join, in ${slopesOf(valley)[0].at(-1)?.target ?? left}.`);
  // Ends that never join may still have endless reducts, and then their caps may tell them apart.
  const shapesOf = function* (end: Term): Task<Term[]> {
    const reducts = new Reducts(system, frozen(end));
    return (yield* reducts.explore(MAX_REDUCTS))
      ? reducts.found.map(({ term }) => term)
      : [new Cap(rules).of(frozen(end))];
  };
  const shapes = { left: yield* shapesOf(left), right: yield* shapesOf(right) };
  if (shapes.left.some((s) => shapes.right.some((t) => mayUnify(s, t))))
    return undecided(msg`The steps are right, but Valley cannot tell whether ${left} and ${right} join.`);
  yield* checkFork(rules, { ...fork, separation: { kind: 'shapes', ...shapes } });
  return RIGHT;
}

/** In symbols. */
const MAX_REDUCTS = 50_000;
