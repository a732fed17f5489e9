import { create } from 'zustand';
import type { ExerciseKind, Help } from '../../course/exercises/kinds/task-line.ts';
import type { Recipe } from '../../worker/features/exercises/making.calls.ts';
import type { Choice } from '../common/controls.tsx';
import { remote } from '../common/worker.ts';
import { useFirstText } from './assigned.ts';

export const making = remote<typeof import('../../worker/features/exercises/making.calls.ts')>('making');

/** The choices outlast the dialog, so that the lecturer can try an exercise and come back. */
const useChosen = create<Recipe>(() => ({
  kind: 'unify',
  without: ['run', 'hint'],
  origin: 'seed',
  level: 'medium',
  seed: 1,
  count: 1,
  subject: '',
}));

export const chooseRecipe = useChosen.setState;

/** The choices, without those that do not apply to the kind and the origin. */
export function useRecipe(): Recipe {
  const chosen = useChosen();
  const before = useFirstText();
  return {
    ...chosen,
    before,
    without: helpsOf(chosen.kind).flatMap(({ value }) => (chosen.without.includes(value) ? value : [])),
    count: chosen.origin === 'seed' ? chosen.count : 1,
  };
}

export function helpsOf(kind: ExerciseKind): Choice<Help>[] {
  return kind === 'complete'
    ? [
        { value: 'run', label: 'Run' },
        { value: 'hint', label: 'Hint and Step' },
        { value: 'peaks', label: 'The list of peaks' },
      ]
    : [{ value: 'check', label: 'Check, with feedback' }];
}
