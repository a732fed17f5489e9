import type { Conversion } from '../../rewriting/conversion.ts';
import { tidyPeak } from '../../rewriting/peak-lists.ts';
import type { Signature } from '../../terms/term.ts';
import { counted, msg, related, type Message } from '../../wording/message.ts';
import { isOpen, type ClosingStep } from './closing.ts';
import type { Range, Replacement } from './range.ts';

/** What became of a peak, or why it stays. */
export function explainReplacement({ diagram, conversion }: Replacement, signature: Signature): Message {
  const { closing, stretches } = diagram;
  const peak = msg`The peak at ${closing.left.source}`;
  const gap = closing.links.find(isOpen);
  if (gap) {
    const { left, right } = tidyPeak(gap.critical!, signature);
    const search =
      gap.by === 'gap'
        ? 'which neither an equation of the run nor a join covers here'
        : 'for which the search for a join gave up';
    return msg`${peak} stays: it needs the critical pair ${related(left, '≈', right)}, ${search}.`;
  }
  if (!conversion) return msg`${peak} stays: the steps that close it do not all have smaller labels.`;
  const count = stretches.reduce((sum, { steps }) => sum + steps.length, 0);
  if (count === 0) return msg`${peak} vanishes, since both its steps give the same term.`;
  const reason = closing.split
    ? 'It was split, being an overlap that is not prime.'
    : reasonOf(closing.links[0]);
  return msg`${peak} gives way to ${counted(count, 'lower step')}. ${reason}`;
}

function reasonOf({ by }: ClosingStep): string {
  if (by === 'lemma') return 'Its redexes did not overlap.';
  return by === 'valley'
    ? 'It was an overlap that joins.'
    : 'It was an overlap that an equation of the run covers.';
}

/** `stuck` says that no peak can be replaced. */
export function explainShape(range: Range, conversion: Conversion, stuck: boolean): Message {
  const peaks = range.peaks(conversion).length;
  const steps = counted(conversion.length, 'step');
  if (peaks > 0)
    return msg`${steps}, ${counted(peaks, 'peak')}${stuck ? ' that cannot be replaced. Click a peak to see why' : ''}.`;
  if (conversion.length === 0) return msg`The two ends are the same term.`;
  const level = conversion.filter((step) => range.slope(step) === 0).length;
  if (level === 0) return msg`A valley of ${steps}: both ends rewrite to the same term.`;
  return range.labelling === 'modulo'
    ? msg`A valley modulo the equations, with ${counted(level, 'equation step')} at the bottom.`
    : msg`No peak, but no valley either: ${counted(level, 'equation step')} ${level === 1 ? 'is' : 'are'} not rewriting in either direction.`;
}
