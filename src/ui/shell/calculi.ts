import type { Calculus } from '../../core/kernel/calculus.ts';
import { act, remote } from '../common/worker.ts';

const settings = remote<typeof import('../../worker/features/orders/settings.calls.ts')>('settings');

export function setCalculus(calculus: Calculus): void {
  void act(settings.setCalculus(calculus));
}

export const CALCULUS_CHOICES: readonly { value: Calculus; label: string; about: string }[] = [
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
