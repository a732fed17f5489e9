import { CALCULUS } from '../../kernel/calculi.ts';
import { sideOf, type Step } from '../../kernel/inference.ts';
import { isRearrangement } from '../../rewriting/item.ts';
import { tidyPeak } from '../../rewriting/peak-lists.ts';
import type { Signature } from '../../terms/term.ts';
import { FREE } from '../../terms/ac/theory.ts';
import { nameOf, shown } from '../../wording/item.ts';
import { capitalized, listed, type Message, type MessagePart, msg, related } from '../../wording/message.ts';
import { explainComparison } from '../../wording/orders/comparison.ts';
import { isOpen, type ClosingStep } from './closing.ts';
import { type Decrease, type DecreasingDiagram, equationsOf } from './diagram.ts';
import type { Label } from './labels.ts';
import { labelText, type ClosingScene } from './picture.ts';

export interface LabelComparison {
  readonly holds: boolean;
  readonly claim: Message;
  /** How the multisets compare, and then the order's reason for each pair of terms. */
  readonly reasons: readonly Message[];
}

function math(text: string): MessagePart {
  return { symbol: text };
}

/** Set letter by letter, since a symbol with spaces or commas would be quoted. */
function labelPart(label: Label, scene: ClosingScene): Message {
  return labelText(label, scene)
    .split(/(, )/)
    .map((piece) => (piece === ', ' ? piece : math(piece)));
}

export function explainDecrease(
  { holds, greater, smaller, common, surplus, rest }: Decrease,
  scene: ClosingScene,
): LabelComparison {
  const { names, limit } = scene;
  const claim = msg`${labelPart(greater, scene)} ${math(holds ? '>' : '≯')} ${labelPart(smaller, scene)}`;
  const above = rest.flatMap(({ term, below }) => (below ? [{ left: below, right: term }] : []));
  const stray = rest.filter(({ below }) => !below).map(({ term }) => names.of(term));
  const cancelled =
    common.length > 0
      ? msg`${listed(common.map((term) => names.of(term)))} ${common.length > 1 ? 'are' : 'is'} on both sides${scene.timeline.theory === FREE ? '' : ', up to AC,'} and ${common.length > 1 ? 'cancel' : 'cancels'}. `
      : [];
  const outcome = !holds
    ? stray.length > 0
      ? msg`Nothing ${common.length > 0 ? 'else ' : ''}on the left is greater than ${listed(stray)}.`
      : msg`The two labels are the same.`
    : above.length === 0
      ? msg`That leaves ${listed(surplus.map((term) => names.of(term)))} against nothing.`
      : msg`Each ${common.length > 0 ? 'other ' : ''}term on the right is below one on the left.`;
  const single = holds && greater.length === 1 && smaller.length === 1;
  const why = above.map(({ left, right }) => {
    const { because } = explainComparison(limit.setting.order, left, right);
    return msg`${single ? '' : msg`${names.of(left)} ${math('>')} ${names.of(right)}, that is `}${related(left, '>', right)}. ${because}`;
  });
  return { holds, claim, reasons: single ? why : [[...cancelled, ...outcome], ...why] };
}

/** What fairness says about one link. */
export function explainLink(
  link: ClosingStep,
  { names, timeline }: ClosingScene,
  signature: Signature,
): Message {
  const ends = msg`${names.of(link.left)} and ${names.of(link.right)}`;
  if (link.by === 'own')
    return msg`${ends} ${link.conversion.length === 0 ? 'are equal modulo AC' : 'join with the two rules of the peak'}.`;
  if (link.by === 'lemma')
    return link.conversion.length === 0
      ? msg`Both steps give ${names.of(link.left)}.`
      : msg`The critical pair lemma connects ${ends}, since the two redexes share no symbol.`;
  if (link.by === 'valley') return msg`${ends} join in the last state.`;
  if (link.by === 'equation') {
    const { item } = link.conversion[0].by;
    const time = timeline.arrival(item);
    return msg`${ends} are one step apart by ${nameOf(item)} as it was ${time === 0 ? 'in the input' : `after inference ${time}`}: ${shown(item)}.`;
  }
  const search = link.by === 'gap' ? 'they do not join' : 'the search for a join gave up';
  if (signature.ac) return msg`Nothing connects ${ends}: ${search}.`;
  const { left, right } = tidyPeak(link.critical!, signature);
  return msg`No equation of this run connects ${ends}, and ${search}. They come from the critical pair ${related(left, '≈', right)}.`;
}

/** What the inference at this time did to the conversion, if anything. */
export function explainTime({ time, closing }: DecreasingDiagram, { timeline }: ClosingScene): Message {
  const equations = equationsOf(closing);
  const step = timeline.stepAt(time);
  if (!timeline.changes(equations).includes(time)) return [];
  const arrived = equations.find((item) => timeline.arrival(item) === time);
  if (!step) return msg`The input has ${nameOf(arrived!)}, which gives the step.`;
  if (arrived)
    return msg`${capitalized(step.inference.rule)} gives ${nameOf(arrived)}, and with it the step.`;
  return effectOf(step);
}

function effectOf(step: Step): Message {
  const { inference, before, after, mergedWith, rewrites } = step;
  const [verb, name] = [capitalized(inference.rule), nameOf(before!)];
  if (!after) return msg`Delete removes ${name}, whose steps lead from a term to itself.`;
  const successor = nameOf(mergedWith ?? after);
  if (!sideOf(inference)) return msg`Orient turns each step by ${name} into a step by ${successor}.`;
  return msg`${verb} turns each step by ${name} into two, by ${nameOf(rewrites[0].by.item)} and by ${successor}.`;
}

export interface Conclusion {
  readonly tone: 'good' | 'open' | 'bad';
  readonly text: Message;
}

/** What the diagram shows at the end of the run, of this one peak. `owed` is the kernel's word on its gap. */
export function conclusionOf(
  { closing, stretches, decreases }: DecreasingDiagram,
  { limit }: ClosingScene,
  owed: boolean,
): Conclusion {
  if (closing.links.some(isOpen))
    return {
      tone: 'bad',
      text: owed
        ? msg`The diagram has a gap: a pair is still owed.`
        : msg`The diagram has a gap on these terms.`,
    };
  if (!decreases.every(({ holds }) => holds))
    return {
      tone: 'bad',
      text: msg`The peak closes, but not below itself: some label is not smaller than the peak's.`,
    };
  const steps = stretches.flatMap((stretch) => stretch.steps);
  const cut = stretches.some((stretch) => stretch.cut);
  if (cut)
    return {
      tone: 'open',
      text: msg`Each step shown has a smaller label. The conversion is longer, and is folded.`,
    };
  if (steps.length === 0)
    return { tone: 'good', text: msg`Decreasing: the empty conversion closes the peak.` };
  const equation = steps.find(({ by }) => by.item.kind === 'equation' && !isRearrangement(by.item))?.by.item;
  if (!equation && limit.run.signature.ac)
    return {
      tone: 'good',
      text: msg`Decreasing modulo AC: rules and steps ∼ close it, and every label is smaller.`,
    };
  if (!equation)
    return { tone: 'good', text: msg`Decreasing: rules alone close the peak, and every label is smaller.` };
  const { calculus } = limit.setting;
  if (CALCULUS[calculus].keepsEquations)
    return {
      tone: 'good',
      text: msg`Decreasing${CALCULUS[calculus].labelling === 'modulo' ? ' modulo the equations' : ''}: rules and equations of the last state close the peak, and every label is smaller.`,
    };
  return {
    tone: 'open',
    text: msg`Every label is smaller, but the conversion still uses ${nameOf(equation)}. The run must get rid of it first.`,
  };
}
