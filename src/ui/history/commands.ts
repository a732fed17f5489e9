import type { Command } from '../common/feature.ts';
import { showsBoard } from '../common/features.ts';
import { act, remote } from '../common/worker.ts';

export const history = remote<typeof import('../../worker/features/history/history.calls.ts')>('history');

const COMMANDS: readonly Command[] = [
  {
    id: 'undo',
    label: 'Undo',
    about: 'Take back the last action. Nothing is lost: a new step starts a branch.',
    keys: ['Mod+z', 'u'],
    run: () => act(history.undo()),
  },
  {
    id: 'redo',
    label: 'Redo',
    about: 'Do it again.',
    keys: ['Mod+Shift+z', 'Mod+y'],
    run: () => act(history.redo()),
  },
  {
    id: 'back',
    label: 'Back',
    about: 'Go back by one inference.',
    keys: ['ArrowLeft'],
    run: () => act(history.move(-1)),
  },
  {
    id: 'forward',
    label: 'Forward',
    about: 'Go forward by one inference.',
    keys: ['ArrowRight'],
    run: () => act(history.move(1)),
  },
  {
    id: 'start',
    label: 'To the start',
    about: 'Go to the input equations.',
    keys: ['Home'],
    run: () => act(history.goToDepth(0)),
  },
  {
    id: 'end',
    label: 'To the end',
    about: 'Go to the end of this branch.',
    keys: ['End'],
    run: () => act(history.goToDepth(Infinity)),
  },
  {
    id: 'branch-up',
    label: 'Branch above',
    about: 'Go over to the branch above.',
    keys: ['ArrowUp'],
    run: () => act(history.switchBranch(-1)),
  },
  {
    id: 'branch-down',
    label: 'Branch below',
    about: 'Go over to the branch below.',
    keys: ['ArrowDown'],
    run: () => act(history.switchBranch(1)),
  },
];

export const HISTORY_COMMANDS = COMMANDS.map((command): Command => ({
  ...command,
  when: showsBoard,
}));
