import { applyOrThrow } from '../../core/search/completion/engine.ts';
import { Strategy } from '../../core/search/completion/strategy.ts';
import { finish } from '../../core/support/task.ts';
import type { Example } from '../example.ts';
import { BRAID_LECTURE } from './braid.ts';
import { CORRECTNESS_LECTURE } from './correctness.ts';
import { GROUPS_LECTURE } from './groups.ts';

export const LECTURES: readonly Example[] = [GROUPS_LECTURE, CORRECTNESS_LECTURE, BRAID_LECTURE].map(
  ({ steps, ...lecture }) => ({
    ...lecture,
    topic: 'Lectures',
    record({ run }) {
      const strategy = new Strategy(run);
      while (run.head.inferences < steps) applyOrThrow(run, finish(strategy.next())!);
      run.goTo(run.root);
    },
  }),
);
