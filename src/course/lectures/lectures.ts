import { withLimit } from '../../core/formats/run/document.ts';
import { spellingOf } from '../../core/kernel/monoids/order.ts';
import { applyOrThrow } from '../../core/search/completion/engine.ts';
import { Strategy } from '../../core/search/completion/strategy.ts';
import { limitUnder } from '../../core/search/monoids/prove-limit.ts';
import { finish } from '../../core/support/task.ts';
import type { Example } from '../example.ts';
import { BRAID_LECTURE } from './braid.ts';
import { CORRECTNESS_LECTURE } from './correctness.ts';
import { GROUPS_LECTURE } from './groups.ts';

export const LECTURES: readonly Example[] = [GROUPS_LECTURE, CORRECTNESS_LECTURE, BRAID_LECTURE].map(
  ({ steps, provesLimit, ...lecture }) => ({
    ...lecture,
    topic: 'Lectures',
    record(attempt) {
      const { run } = attempt;
      const strategy = new Strategy(run);
      while (run.head.inferences < steps) applyOrThrow(run, finish(strategy.next())!);
      const limit = provesLimit && finish(limitUnder(run, spellingOf(run.setting.order, run.signature)));
      const recorded = limit ? withLimit(attempt, limit) : attempt;
      run.goTo(run.root);
      return recorded;
    },
  }),
);
