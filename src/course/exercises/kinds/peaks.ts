import {
  constantUnified,
  notRenamedApart,
  overlapAtVariable,
  unifierForgotten,
  withoutRenaming,
} from '../../../core/explain/board/pair-mistakes.ts';
import { peaksGiving } from '../../../core/explain/board/typed-pair.ts';
import { prose } from '../../../core/export/report.ts';
import { writeTerm } from '../../../core/formats/eqs/write.ts';
import { readPair } from '../../../core/formats/read.ts';
import type { Problem } from '../../../core/formats/syntax/problem.ts';
import { reading as readingOf, type Item } from '../../../core/rewriting/item.ts';
import { criticalPeaks, tidyPeak } from '../../../core/rewriting/peak-lists.ts';
import { stepBelow, type CriticalPeak } from '../../../core/rewriting/peaks.ts';
import { RewriteSystem } from '../../../core/rewriting/system.ts';
import type { Task } from '../../../core/support/task.ts';
import { isSameEquation, isVariant } from '../../../core/terms/match.ts';
import { subtermAt } from '../../../core/terms/position.ts';
import { equal, pairSize, type Pair, type Term } from '../../../core/terms/term.ts';
import { nameOf } from '../../../core/wording/item.ts';
import { counted, msg, related, type Message } from '../../../core/wording/message.ts';
import {
  checkSize,
  Misfit,
  remarkOrUnread,
  RIGHT,
  givenRules,
  saysNone,
  UNANSWERED,
  wrong,
  type Judgement,
  type Remark,
  type WrittenAssignment,
} from './assignment.ts';
import { readable, respellNone } from './spelling.ts';

/** A critical pair up to renaming and direction. Its peaks may be prime, or not, or some of each. */
interface Wanted {
  readonly peaks: CriticalPeak[];
  readonly prime: Set<boolean>;
}

const FORM = 'Write one pair a line, as s = t.';
const EITHER =
  ' Another peak gives this pair too, and only one of the two is prime, so either mark is right.';
const MAX_PEAKS = 500;
const MAX_RULE_SIZE = 500;
const PRIME = /(?:;\s*prime|\s[([]prime[)\]]|(?<=[\p{L}\p{N})'⟩]|[^-=\s]>),?\s+prime)\s*$/iu;

export function criticalPairs(rules: readonly Item[]): Wanted[] {
  const system = new RewriteSystem(rules);
  const pairs: Wanted[] = [];
  let count = 0;
  for (const peak of criticalPeaks(rules)) {
    if (++count > MAX_PEAKS) throw new Misfit(msg`These rules have more than ${MAX_PEAKS} critical peaks.`);
    const known = pairs.find(({ peaks }) => isSameEquation(peaks[0], peak));
    const pair = known ?? { peaks: [], prime: new Set() };
    if (!known) pairs.push(pair);
    pair.peaks.push(peak);
    pair.prime.add(!stepBelow(system, peak));
  }
  return pairs;
}

export function posePeaks(problem: Problem): WrittenAssignment {
  const rules = givenRules(problem);
  const large = rules.find((rule) => pairSize(rule) > MAX_RULE_SIZE);
  if (large)
    throw new Misfit(
      msg`Rule ${large.id} has more than ${MAX_RULE_SIZE} symbols, which is too many to overlap by hand.`,
    );
  const wanted = criticalPairs(rules);
  return {
    title: 'Critical pairs',
    instruction: msg`Find all critical pairs of these rules, and mark the prime ones.`,
    conventions: [
      'Do not simplify the pairs. The overlap of a rule with itself at the root does not count.',
      'A pair is prime if all proper subterms of the inner redex of its peak are normal forms.',
    ],
    howTo: [
      `Type one pair a line, as \`s = t\`, or \`none\` if there is none. The sides may be swapped${problem.notation.words ? '' : ', and the variables renamed, also to `x1` or `x2`'}.`,
      'A pair scores only if it is rightly marked as prime or not. One that is not critical costs a point.',
    ],
    given: rules,
    input: 'pairs',
    questions: [],
    judge: (lines) => judge(lines, rules, wanted, problem),
    // A pair may start with a symbol such as ⊥.
    respell: (line) =>
      readable(() => readPair(line.replace(PRIME, ''), problem)) ? line : respellNone(line),
    *solve() {
      yield;
      if (wanted.length === 0)
        return {
          answer: ['none'],
          working: [prose(msg`No two left sides overlap, so there is no critical pair.`)],
        };
      const system = new RewriteSystem(rules);
      const peaks = wanted.map((pair) => tidyPeak(pair.peaks[0], problem.signature));
      return {
        answer: peaks.map(
          (peak) =>
            `${writeTerm(peak.left, problem)} = ${writeTerm(peak.right, problem)}${stepBelow(system, peak) ? '' : '; prime'}`,
        ),
        numbered: peaks.map((peak, i) => [
          prose(msg`${working(peak, system)}${wanted[i].prime.size > 1 ? EITHER : ''}`),
        ]),
      };
    },
  };
}

function working(peak: CriticalPeak, system: RewriteSystem): Message {
  const { source, position, inner, outer, left, right } = peak;
  const below = stepBelow(system, peak);
  const prime = below ? msg`Not prime, since ${subtermAt(source, below.position)!} is a redex.` : 'Prime.';
  const where = position.length > 0 ? msg` at position ${{ position }}` : [];
  return msg`${related(left, '≈', right)}, from ${source} by ${nameOf(inner.item)}${where} and ${nameOf(outer.item)} at the root. ${prime}`;
}

/**
 * A point for each pair that is found and never marked wrongly, less one for each line that claims what is not so.
 * Law: the score does not depend on the sequence of the lines.
 */
function* judge(
  lines: readonly string[],
  rules: readonly Item[],
  wanted: readonly Wanted[],
  problem: Problem,
): Task<Judgement> {
  const found = new Set<Wanted>();
  const mismarked = new Set<Wanted>();
  let [falseClaims, saidNone] = [0, false];
  function* judgeLine(text: string): Task<Remark> {
    if (saysNone(text)) {
      saidNone = true;
      if (wanted.length === 0) return RIGHT;
      falseClaims++;
      return wrong(msg`These rules do overlap.`);
    }
    const prime = PRIME.test(text);
    const pair = readPair(text.replace(PRIME, ''), problem);
    checkSize(pair.left, pair.right);
    const meant = wanted.find(({ peaks }) => isSameEquation(peaks[0], pair));
    if (!meant) {
      falseClaims++;
      return wrong(msg`This is not a critical pair. ${yield* mistake(pair, rules, wanted)}`);
    }
    const repeated = found.has(meant);
    found.add(meant);
    if (!meant.prime.has(prime)) {
      mismarked.add(meant);
      return wrong(
        prime
          ? msg`The pair is critical, but not prime: untick “prime”. Look for a redex below the inner redex of its peak.`
          : msg`The pair is critical, and prime too: tick “prime” for its point. Only a redex strictly below the inner redex keeps a peak from being prime.`,
      );
    }
    if (repeated)
      return {
        mark: 'right',
        message: msg`Right, and the same as an earlier pair up to renaming and direction.`,
      };
    return RIGHT;
  }
  const remarks: Remark[] = [];
  for (const [line, text] of lines.entries())
    if (text.trim() !== '') remarks.push({ ...(yield* remarkOrUnread(judgeLine(text), FORM)), line });
  const missed = wanted.filter((pair) => !found.has(pair));
  if (remarks.length === 0) remarks.push(UNANSWERED);
  else if (missed.length > 0) {
    const peaks = missed.map((pair) => pair.peaks[0]);
    const hint = whyMissed(peaks.find(({ inner, outer }) => inner.item === outer.item) ?? peaks[0]);
    remarks.push({
      ...wrong(
        msg`${counted(missed.length, 'critical pair')} ${missed.length === 1 ? 'is' : 'are'} missing. ${hint}`,
      ),
      unread: remarks.filter(({ unread }) => unread).length >= missed.length,
    });
  }
  const outOf = Math.max(1, wanted.length);
  const earned = wanted.length > 0 ? found.size - mismarked.size : Number(saidNone);
  // A line that cannot be read may hide a second guess, so it keeps the last point back.
  const most = remarks.some(({ unread }) => unread) ? outOf - 1 : outOf;
  const tally =
    mismarked.size > 0
      ? `${found.size} of ${counted(outOf, 'pair')} found, ${mismarked.size} with the wrong “prime” mark`
      : undefined;
  return { remarks, score: Math.min(most, Math.max(0, earned - falseClaims)), outOf, tally };
}

/** The kind of overlap, and never its rules or its pair. */
export function whyMissed(peak: CriticalPeak): string {
  if (peak.inner.item === peak.outer.item)
    return `A self-overlap was missed: ${peak.inner.item.kind === 'rule' ? 'a rule' : 'an equation'} can overlap a renamed copy of itself.`;
  if (!withoutRenaming(peak)) return 'One overlap shows only after the two rules are renamed apart.';
  return peak.position.length === 0
    ? 'Look for two left sides that unify at the root.'
    : 'Look for a left side that unifies with a proper subterm of another.';
}

function* mistake(pair: Pair, rules: readonly Item[], wanted: readonly Wanted[]): Task<Message> {
  const all = rules.map((rule) => readingOf(rule));
  const peaks = wanted.flatMap((each) => each.peaks);
  const copied = equal(pair.left, pair.right) && rules.find(({ right }) => isVariant(right, pair.left));
  if (copied) return msg`The overlap of ${nameOf(copied)} with itself at the root does not count.`;
  const named =
    peaks.map((peak) => notRenamedApart(peak, pair)).find(Boolean) ??
    (yield* overlapAtVariable(all, pair)) ??
    (yield* constantUnified(all, pair)) ??
    (yield* unifierForgotten(all, pair));
  if (named) return named;
  const system = new RewriteSystem(rules);
  const near = (term: Term): Term[] => [
    term,
    ...system
      .steps(term)
      .flatMap(({ target }) => [target, ...system.steps(target).map((step) => step.target)]),
  ];
  for (const peak of peaks) {
    yield;
    const rights = near(peak.right);
    if (near(peak.left).some((left) => rights.some((right) => isSameEquation({ left, right }, pair))))
      return msg`It has been rewritten further. A critical pair is exactly one step from the top of its peak on each side.`;
  }
  for (const given of peaksGiving(all, pair)) {
    yield;
    if (given) return given.remark;
  }
  return msg`No overlap gives these two sides. Check the unifier, and apply it to both sides.`;
}
