import type { InfiniteOrder } from '../../kernel/monoids/word-problem.ts';
import { counted, msg, superscript, type Message } from '../../wording/message.ts';
import { wordToTerm } from '../../terms/word.ts';
import type { Census } from '../../search/structure/census.ts';
import type { GrowthSeries } from '../../search/structure/series.ts';
import { absolute } from '../../support/integers.ts';
import { wordInfiniteOrder } from '../infinite/way.ts';

/** Whether different irreducible forms are different elements, in a state with this status. */
export function isExact({ words }: Census, status: string): boolean {
  return status === 'complete' || (status === 'ground-complete' && !words);
}

/** The count in a few words, and what it rests on. */
export function describeCensus(
  census: Census,
  exact: boolean,
  infinite?: InfiniteOrder,
): { headline: string; reason: Message } {
  const { size, words } = census;
  const form = words ? 'word' : 'ground term';
  if (size === 'unknown')
    return {
      headline: 'The number of elements is unknown',
      reason: msg`The search through the irreducible ground terms gave up before it found their end, or a context that can be repeated.`,
    };
  if (size === 0n)
    return {
      headline: 'No ground terms',
      reason: msg`Elements are counted as ground terms, and the signature has no constant.`,
    };
  if (!exact) {
    const doubt = `The system is not known to be complete, so two irreducible ${form}s may be one element: every count here is an upper bound.`;
    if (infinite)
      return { headline: 'Infinitely many elements', reason: msg`${wordInfiniteOrder(infinite)} ${doubt}` };
    return size === 'infinite'
      ? { headline: 'No finite upper bound yet', reason: [doubt] }
      : { headline: `At most ${elements(size)}`, reason: [doubt] };
  }
  const unique = `Each element is exactly one irreducible ${form}.`;
  return size === 'infinite'
    ? { headline: 'Infinitely many elements', reason: msg`${unique} ${infinityOf(census)}` }
    : {
        headline: elements(size),
        reason: [
          unique,
          words
            ? ` The longest has ${counted(words.heights[0], 'letter')}.`
            : ' The constants are the generators, and further ones can be declared under “symbols”.',
        ],
      };
}

function elements(size: bigint): string {
  return `${size.toLocaleString('en')} element${size === 1n ? '' : 's'}`;
}

/** The rate is that of the words. It is the monoid's own only if no element has a word shorter than its normal form. */
function infinityOf({ words, pump }: Census): Message {
  if (!words)
    return msg`${pump!.outer} is irreducible however often the context around ${pump!.inner} is repeated.`;
  const { stem, loop } = words.pump!;
  const rate =
    ['linearly', 'quadratically', 'cubically'][words.degree - 1] ??
    (words.degree < Infinity ? `with degree ${words.degree}` : 'exponentially');
  const pumped = (stem.length > 0 ? [0, 1, 2] : [1, 2, 3]).map((n) =>
    wordToTerm([...stem, ...Array.from({ length: n }, () => loop).flat()]),
  );
  return msg`${pumped[0]}, ${pumped[1]}, ${pumped[2]}, … are all irreducible, and the number of irreducible words up to a given length grows ${rate}.`;
}

/** 1 − 2t + t³ */
export function polynomialText(coefficients: readonly bigint[]): string {
  const summands = coefficients.flatMap((coefficient, n) => {
    const size = absolute(coefficient);
    const power = n === 0 ? '' : `t${n === 1 ? '' : superscript(n)}`;
    return coefficient === 0n
      ? []
      : `${coefficient < 0n ? '−' : '+'} ${size === 1n && n > 0 ? '' : size}${power}`;
  });
  return summands.join(' ').replace(/^\+ /, '');
}

export function seriesText({ numerator, denominator }: GrowthSeries): string {
  return [numerator, denominator]
    .map((each) => (each.length > 1 ? `(${polynomialText(each)})` : polynomialText(each)))
    .join(' / ');
}

/** What the series of the counts is called. */
export function seriesName(geodesic: boolean): string {
  return geodesic ? 'Growth series' : 'Series of these counts, for normal forms that need not be shortest';
}
