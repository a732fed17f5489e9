import type { RewritingRule } from '../../core/explain/board/choices.ts';
import type { Call, Grain } from '../../worker/session/protocol.ts';
import type { Command } from '../common/feature.ts';
import { showsBoard } from '../common/features.ts';
import { currentView, select, usePage, usePreferences } from '../common/store.ts';
import { showOverlaps } from '../common/view-state.ts';
import { act, stop } from '../common/worker.ts';
import { deductions, orienting, search, simplifying, strategy } from './calls.ts';
import { choose, clearSelection } from './state.ts';

/** Acts on the selection. An item that has become a rule or has gone is not left selected for the next button. */
async function onSelection(call: (selection: readonly number[], grain: Grain) => Call): Promise<void> {
  const { ok } = await act(call(usePage.getState().selection, usePreferences.getState().grain));
  if (ok) select([]);
}

function orientAs(reversed: boolean): Promise<void> {
  return onSelection((selection, grain) =>
    selection.length === 1
      ? orienting.orientAs(selection[0], reversed, grain)
      : orienting.orient(selection, grain),
  );
}

async function rewrite(rule: RewritingRule): Promise<void> {
  const outcome = await act(
    simplifying.rewrite(rule, usePage.getState().selection, usePreferences.getState().grain),
  );
  if (outcome.ok) choose(outcome.value);
}

async function deduce(): Promise<void> {
  const { ok } = await act(deductions.offerDeduce());
  if (!ok) return;
  showOverlaps(usePage.getState().selection.slice(-2));
  usePage.setState({ peaksSummoned: true });
}

function run(): void {
  const { maxSeconds, maxRules } = usePreferences.getState();
  if (currentView().busy) return;
  select([]);
  void act(search.run({ maxSeconds, maxRules }));
}

const COMMANDS: readonly Command[] = [
  {
    id: 'orient',
    label: 'Orient',
    about: 'Turn an equation into a rule, from its greater side to its smaller.',
    keys: ['o'],
    run: () => onSelection(orienting.orient),
  },
  {
    id: 'orient-right',
    label: 'Orient from left to right',
    about: 'For the selected equation.',
    keys: ['>'],
    run: () => orientAs(false),
  },
  {
    id: 'orient-left',
    label: 'Orient from right to left',
    about: 'For the selected equation.',
    keys: ['<'],
    run: () => orientAs(true),
  },
  {
    id: 'simplify',
    label: 'Simplify',
    about: 'Rewrite a side of an equation.',
    keys: ['s'],
    run: () => rewrite('simplify'),
  },
  {
    id: 'delete',
    label: 'Delete',
    about: 'Remove an equation whose sides are the same.',
    keys: ['x', 'Delete'],
    run: () => onSelection(simplifying.remove),
  },
  {
    id: 'compose',
    label: 'Compose',
    about: 'Rewrite the right side of a rule.',
    keys: ['m'],
    run: () => rewrite('compose'),
  },
  {
    id: 'collapse',
    label: 'Collapse',
    about: 'Rewrite the left side of a rule, which makes it an equation again.',
    keys: ['c'],
    run: () => rewrite('collapse'),
  },
  {
    id: 'deduce',
    label: 'Deduce',
    about: 'Add the two ends of a peak as an equation.',
    keys: ['d'],
    run: deduce,
  },
  {
    id: 'hint',
    label: 'Hint',
    about: 'Name a useful next inference, and why.',
    keys: ['h'],
    run: () => act(strategy.hint()),
  },
  {
    id: 'step',
    label: 'Step',
    about: 'Take one inference of the automatic strategy.',
    keys: ['n'],
    run: () => onSelection(() => strategy.step()),
  },
  { id: 'run', label: 'Run', about: 'Complete automatically from here.', keys: ['r'], run },
  {
    id: 'stop',
    label: 'Stop',
    about: 'Stop, and keep what has been found.',
    keys: ['Escape'],
    when: ({ busy }) => busy,
    run: stop,
  },
  {
    id: 'deselect',
    label: 'Select nothing',
    about: 'The inferences then look at the whole board.',
    keys: ['Escape'],
    when: (view) => showsBoard(view) && usePage.getState().selection.length > 0,
    run: clearSelection,
  },
  {
    id: 'grain',
    label: 'Guided or by hand',
    about: 'Switch between the two grains.',
    keys: ['g'],
    run: () => usePreferences.setState(({ grain }) => ({ grain: grain === 'hand' ? 'guided' : 'hand' })),
  },
];

export const BOARD_COMMANDS = COMMANDS.map((command): Command => ({ when: showsBoard, ...command }));
