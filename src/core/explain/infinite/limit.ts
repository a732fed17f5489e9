// A proved limit in words.
import { messageText } from '../../formats/print/print.ts';
import type { Notation } from '../../formats/syntax/problem.ts';
import type { ProvedLimit } from '../../kernel/monoids/complete.ts';
import { orderOfSpelling } from '../../kernel/monoids/order.ts';
import type { FamilyAnswer } from '../../search/monoids/judge-family.ts';
import { firstRules, listOfLimit, patternOf, type RangedPattern } from '../../search/monoids/patterns.ts';
import { counted, msg, related, type Message } from '../../wording/message.ts';
import { pointText, printPattern } from './print.ts';
import { shortOrderPhrase, wordDistinction } from './way.ts';

/** Without a short list, so many rules are given as a sample. */
export const SAMPLE_RULES = 12;

/** The sizes of the automata, without the state that only accepts. */
function statesOfLimit({ forms, actions, evidence }: ProvedLimit): {
  forms: number;
  actions: number[];
  rules: number;
} {
  return {
    forms: forms.length - 1,
    actions: actions.map(({ length }) => length - 1),
    rules: evidence.sets.reduce((sum, { rules }) => sum + rules.length, 0),
  };
}

export function summaryOfLimit(limit: ProvedLimit): string {
  const list = listOfLimit(limit);
  if (!list)
    return `Complete in the limit: the rules of an automaton with ${counted(statesOfLimit(limit).rules, 'state')}.`;
  const { rules, families } = list;
  const parts = [
    ...(rules.length > 0 || families.length === 0 ? [counted(rules.length, 'rule')] : []),
    ...(families.length > 0 ? [`${families.length} ${families.length === 1 ? 'family' : 'families'}`] : []),
  ];
  return `Complete in the limit: ${parts.join(' and ')}.`;
}

/** The three claims that the kernel has checked. */
export function claimsOfLimit(limit: ProvedLimit): string[] {
  const { forms, actions } = statesOfLimit(limit);
  return [
    `Every rule goes down in ${shortOrderPhrase(orderOfSpelling(limit.spelling))}, so rewriting ends.`,
    'Every rule follows from the equations, by induction.',
    `No two normal forms are equal: an automaton of ${counted(forms, 'state')} reads them, each letter acts on them by one of at most ${Math.max(...actions)}, and both sides of each equation act alike.`,
  ];
}

/** The rules and families, one a line. */
export function limitLines(limit: ProvedLimit, notation: Notation): string[] {
  const list = listOfLimit(limit);
  const rules = (list?.rules ?? firstRules(limit, SAMPLE_RULES)).map(({ left, right }) =>
    messageText([related(left, '→', right)], notation),
  );
  if (!list) return [...rules, '… and infinitely many more, which fit no short list of families'];
  return [
    ...rules,
    ...list.families.map((family) => printPattern(patternOf(family, limit.spelling), notation).text),
  ];
}

export function wordFamilyAnswer(found: FamilyAnswer, { from }: RangedPattern): Message {
  if (found.answer === 'proved')
    return msg`Every member follows from the equations. The kernel has checked the induction.`;
  const held = found.held === 1 ? 'The first member holds' : `The first ${found.held} members hold`;
  if (found.answer === 'unknown') {
    const cause = found.isRegular
      ? 'No proof by induction was found'
      : 'The induction needs each parameter at most once on each side, and in the same order on both';
    return msg`${found.held > 0 ? `${held}, and no counterexample` : 'No counterexample'} was found. ${cause}, so the family remains a conjecture.`;
  }
  const { point, rule, why } = found;
  const reason = why.forms
    ? msg`Their normal forms differ: ${why.forms.left} and ${why.forms.right}.`
    : wordDistinction(why);
  const isFirst = point.every((value, i) => value === from[i]);
  return msg`${found.held > 0 && !isFirst ? `${held}. But for` : 'For'} ${pointText(point)}, ${rule.left} and ${rule.right} are not equal. ${reason}`;
}
