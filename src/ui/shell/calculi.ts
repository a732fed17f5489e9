import type { Calculus } from '../../core/kernel/calculus.ts';
import type { View } from '../../worker/session/protocol.ts';
import { act, remote } from '../common/worker.ts';

const settings = remote<typeof import('../../worker/features/orders/settings.calls.ts')>('settings');

export function setCalculus(calculus: Calculus): void {
  void act(settings.setCalculus(calculus));
}

interface CalculusChoice {
  readonly value: Calculus;
  readonly label: string;
  readonly about: string;
}

export function calculusChoices({ isModulo }: Pick<View, 'isModulo'>): readonly CalculusChoice[] {
  return isModulo ? MODULO_AC : OF_THE_PAPER;
}

const MODULO_AC: readonly CalculusChoice[] = [
  {
    value: 'ac',
    label: 'AC',
    about: 'Matching and unification are modulo AC, and a rule on a sum applies to parts of sums.',
  },
  {
    value: 'left-linear',
    label: 'Left-linear',
    about: 'Ordinary rewriting, with a rule for each arrangement that a cliff asks for.',
  },
  {
    value: 'normalized',
    label: 'Normalized',
    about: 'As AC, with a unit, a group or a ring built in. Its rules apply first.',
  },
];

const OF_THE_PAPER: readonly CalculusChoice[] = [
  {
    value: 'finite',
    label: 'KBf',
    about: 'Standard completion, correct for finite runs. Collapse has no side condition.',
  },
  { value: 'ground', label: 'KBg', about: 'Ground completion: KBf without deduce. Every run ends.' },
  {
    value: 'infinite',
    label: 'KBi',
    about: 'Correct for infinite runs too, because collapse needs proper encompassment.',
  },
  {
    value: 'ordered',
    label: 'KBo',
    about: 'Ordered completion never fails: equations overlap, and rewrite where an instance goes down.',
  },
  {
    value: 'linear',
    label: 'KBl',
    about: 'Linear completion: equations overlap but never rewrite, and only linear pairs are deduced.',
  },
];
