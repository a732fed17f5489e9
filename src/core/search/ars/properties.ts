import type { ArsInput } from '../../formats/syntax/problem.ts';
import { Precedence } from '../../orders/precedence.ts';
import type { Task } from '../../support/task.ts';
import { Ars, checkedAnswer, type ArsAnswer } from './answer.ts';
import {
  arsLocalConfluence,
  churchRosserModulo,
  confluence,
  diamond,
  oneStepDiamond,
  strongConfluence,
} from './confluence.ts';
import { decreasingUnder, peakDecreasing, sourceDecreasing } from './decreasing.ts';
import { conversionEquivalence, normalizationEquivalence } from './equivalence.ts';
import { uniqueNormalForms, uniqueUnderConversion, weakNormalization } from './normal-forms.ts';
import { arsTermination, randomDescent } from './termination.ts';

type Decision = (ars: Ars) => ArsAnswer | Task<ArsAnswer>;

const givenOrder = ({ input }: Ars): Precedence => new Precedence(input.order ?? []);

/** A property ending in `-given` holds under the input's order; without the ending, under some order. */
const DECISIONS = {
  terminating: (ars) => checkedAnswer(ars, 'terminating', arsTermination(ars)),
  normalizing: (ars) => checkedAnswer(ars, 'normalizing', weakNormalization(ars)),
  'locally-confluent': arsLocalConfluence,
  confluent: (ars) => checkedAnswer(ars, 'confluent', confluence(ars)),
  'unique-normal-forms': (ars) => checkedAnswer(ars, 'unique-normal-forms', uniqueNormalForms(ars)),
  'unique-under-conversion': (ars) =>
    checkedAnswer(ars, 'unique-under-conversion', uniqueUnderConversion(ars)),
  'strongly-confluent': strongConfluence,
  diamond,
  wcr1: oneStepDiamond,
  'random-descent': (ars) => checkedAnswer(ars, 'random-descent', randomDescent(ars)),
  'source-decreasing-given': (ars) => decreasingUnder(ars, 'source', givenOrder(ars)),
  'source-decreasing': sourceDecreasing,
  'peak-decreasing-given': (ars) => decreasingUnder(ars, 'peak', givenOrder(ars)),
  'peak-decreasing': (ars) => peakDecreasing(ars, 'peak'),
  'decreasing-modulo-given': (ars) => decreasingUnder(ars, 'modulo', givenOrder(ars)),
  'decreasing-modulo': (ars) => peakDecreasing(ars, 'modulo'),
  *'church-rosser-modulo'(ars) {
    return checkedAnswer(ars, 'church-rosser-modulo', yield* churchRosserModulo(ars));
  },
  'conversion-equivalent': (ars) => checkedAnswer(ars, 'conversion-equivalent', conversionEquivalence(ars)),
  'normalization-equivalent': (ars) =>
    checkedAnswer(ars, 'normalization-equivalent', normalizationEquivalence(ars)),
} satisfies Record<string, Decision>;

export type Property = keyof typeof DECISIONS;

/** Only the two searches for an order on labels can answer `unknown`. */
export function* decideArs(input: ArsInput, property: Property): Task<ArsAnswer> {
  const decision: Decision = DECISIONS[property];
  const result = decision(new Ars(input));
  return 'answer' in result ? result : yield* result;
}

/** The properties that make sense for the input: some need a second system, or an order on elements or on labels. */
export function propertiesOf({ elements, steps, modulo, order = [] }: ArsInput): Property[] {
  const ordered = new Set(order.flat());
  const onLabels = [...steps, ...modulo].some(({ label }) => label !== undefined && ordered.has(label));
  const onElements = elements.some((name) => ordered.has(name));
  return (Object.keys(DECISIONS) as Property[]).filter(
    (property) =>
      (modulo.length > 0 || !/modulo|equivalent/.test(property)) &&
      (!property.endsWith('-given') || (property.startsWith('source') ? onElements : onLabels)),
  );
}
