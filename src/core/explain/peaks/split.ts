import type { PictureStep, PictureTerm } from '../../formats/print/conversion-picture.ts';
import { printTerm, type Marking } from '../../formats/print/print.ts';
import type { Notation } from '../../formats/syntax/problem.ts';
import { tidyPeak } from '../../rewriting/peak-lists.ts';
import { instanceOf, type RewriteStep } from '../../rewriting/step.ts';
import type { PeakSubject } from '../../search/peaks/subject.ts';
import { equal, type Term } from '../../terms/term.ts';
import { nameOf } from '../../wording/item.ts';
import { msg, related, type Message } from '../../wording/message.ts';
import { lemmaCase, splitOf, type Peak } from './lemma.ts';
import { Names } from './names.ts';
import { keyOf, type PeakKey } from './overlaps.ts';
import { arrowOf, hasFold, PICTURE_LIMIT, redexMark, peakArrowsOf, type Drawn } from './pictures.ts';

/** Why a critical peak is not prime, and the two links t ∇ v ∇ u that make it unnecessary. */
export interface Split extends Drawn {
  readonly reason: Message;
  /** A link that is no join names its prime peak. */
  readonly links: readonly { readonly text: Message; readonly peak?: PeakKey }[];
}

/** The left step is the inner one. */
export function splitPeak(
  { system, signature }: PeakSubject,
  peak: Peak,
  notation: Notation,
): Split | undefined {
  const middle = splitOf(system, peak);
  if (!middle) return undefined;
  const [s, t, u, v] = [middle.source, peak.left.target, peak.right.target, middle.target];
  const names = new Names([s, t, u, v], signature);
  const term = (shown: Term, depth: number, marks?: Marking[]): PictureTerm => ({
    label: [{ math: `${names.text(shown)} = ` }, printTerm(shown, notation, { limit: PICTURE_LIMIT, marks })],
    depth,
  });
  const link = (left: RewriteStep, right: RewriteStep): Split['links'][number] => {
    const found = lemmaCase({ left, right });
    const ends = msg`${names.of(left.target)} ${{ symbol: '∇' }} ${names.of(right.target)}`;
    if (equal(left.target, right.target)) return { text: msg`${ends}: these are the same term.` };
    if (found.kind !== 'critical')
      return { text: msg`${ends}: the two redexes share no symbol, so no critical pair is needed.` };
    const pair = tidyPeak(found.peak, signature);
    return {
      text: msg`${ends}: one step by the prime pair ${related(pair.left, '≈', pair.right)}.`,
      peak: keyOf(pair),
    };
  };
  const links = [link(peak.left, middle), link(middle, peak.right)];
  const steps = links.map(({ peak: prime }): PictureStep => ({
    arrow: prime ? 'equation' : 'line',
    stroke: 'dashed',
    label: [{ math: '∇' }, prime ? ' prime pair' : ' join'],
  }));
  const top = term(s, 0, [redexMark(middle, 'changed', notation)]);
  const terms = [term(t, 1), term(v, 1), term(u, 1)];
  return {
    picture: {
      terms,
      steps,
      peak: { top, ...peakArrowsOf(peak), middle: { ...arrowOf(middle), tone: 'changed', to: 1 } },
    },
    folded: hasFold([top, ...terms].map(({ label }) => label)),
    reason: msg`Strictly inside the inner redex ${instanceOf(peak.left).left}, ${nameOf(middle.by.item)} rewrites ${instanceOf(middle).left}. That step splits the peak in two, and each half is a join or a prime pair.`,
    links,
  };
}
