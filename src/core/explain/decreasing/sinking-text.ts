import { CALCULUS } from '../../kernel/calculi.ts';
import type { Step } from '../../kernel/inference.ts';
import type { Setting } from '../../kernel/setting.ts';
import type { Conversion } from '../../rewriting/conversion.ts';
import { isSameEquation } from '../../terms/match.ts';
import { FREE } from '../../terms/ac/theory.ts';
import { nameOf } from '../../wording/item.ts';
import { capitalized, counted, type Message, msg } from '../../wording/message.ts';
import type { Closing } from './closing.ts';
import type { Conclusion } from './explain.ts';
import type { SinkingFrame } from './sinking.ts';
import { isValley, peaksIn, slopeOf } from './slopes.ts';
import type { Timeline } from './timeline.ts';

/** What the change that gave a frame did. */
export function explainFrame(
  { time, closing, looped, conversion }: SinkingFrame,
  timeline: Timeline,
  isFirst: boolean,
): Message {
  if (isFirst)
    return msg`A proof from the axioms, in ${counted(conversion.length, 'step')}. Greater terms stand higher${timeline.theory === FREE ? '' : ', and terms that are equal modulo AC are one point'}.`;
  const detour = looped ? ' A detour drops out.' : '';
  return msg`${closing ? explainClosing(closing, time, timeline) : explainInference(timeline.stepAt(time)!)}${detour}`;
}

function explainInference({ inference, before, after, rewrites }: Step): Message {
  const name = nameOf(before!);
  if (inference.rule === 'orient') return msg`Orient tilts each step of ${name}, which now leads downhill.`;
  if (!after) return msg`Delete removes the steps of ${name}, which lead nowhere.`;
  return msg`${capitalized(inference.rule)} rewrites ${name} with ${nameOf(rewrites[0].by.item)}, so each of its steps becomes two lower ones.`;
}

function explainClosing({ left, split, links }: Closing, time: number, timeline: Timeline): Message {
  const peak = msg`peak at ${left.source}`;
  if (split) return msg`The ${peak} is not prime. It splits into two, and both close.`;
  const [{ by, conversion }] = links;
  if (by === 'valley') return msg`The ${peak} is critical, but the rules already join its ends.`;
  if (by === 'own' && conversion.length > 0) return msg`The ${peak} closes by itself, with its own rules.`;
  if (by === 'lemma' || by === 'own')
    return conversion.length === 0
      ? msg`The ${peak} vanishes, since both its steps give the same term.`
      : msg`The ${peak} is not critical. Its two steps swap, and it closes by itself.`;
  const { item } = conversion[0].by;
  const arrival = timeline.arrival(item);
  const step = timeline.stepAt(arrival);
  if (arrival === time && step)
    return msg`${capitalized(step.inference.rule)} bridges the ${peak} with ${nameOf(item)}.`;
  return msg`The ${peak} is bridged by ${nameOf(item)}, which ${step ? `inference ${arrival} gave` : 'was given'}.`;
}

/** How a conversion stands. `isLast` says that the branch changes it no more, and `owed` counts the gaps that a deduce would close. */
export function explainShape(
  conversion: Conversion,
  setting: Setting,
  isLast: boolean,
  owed: number,
): Conclusion | undefined {
  const level = conversion.filter((step) => slopeOf(step, setting) === 0).length;
  if (isValley(conversion, setting)) {
    if (level > 0) return isLast ? { tone: 'good', text: msg`A valley modulo the equations.` } : undefined;
    const [first] = conversion;
    const isItem =
      conversion.length === 1 && isSameEquation(first.by.item, { left: first.source, right: first.target });
    return {
      tone: 'good',
      text: isItem
        ? msg`A valley: the equation has become ${nameOf(first.by.item)}.`
        : msg`A valley: both ends rewrite to one term.`,
    };
  }
  if (!isLast) return undefined;
  const peaks = peaksIn(conversion, setting).length;
  if (owed > 0)
    return {
      tone: 'open',
      text: msg`${owed === 1 ? 'A peak needs a pair that is' : `${owed} peaks need pairs that are`} still owed. Click a gap to deduce its pair.`,
    };
  if (level === 0)
    return {
      tone: 'open',
      text: msg`No valley yet: nothing in this run closes ${peaks === 1 ? 'the peak' : 'the peaks'}.`,
    };
  const remedy = CALCULUS[setting.calculus].orderedRewriting
    ? 'the order ranks neither end higher. A ground instance may sink further'
    : `no rule has replaced ${level === 1 ? 'it' : 'them'}`;
  return {
    tone: 'open',
    text: msg`No valley yet: ${counted(level, 'step')} ${level === 1 ? 'is' : 'are'} level, since ${remedy}.`,
  };
}
