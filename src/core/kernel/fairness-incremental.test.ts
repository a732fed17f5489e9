import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pairs, SIGNATURE } from '../../testing/arbitraries.ts';
import { order } from '../../testing/notation.ts';
import { criticalPeaks, tidyPeak } from '../rewriting/peak-lists.ts';
import { finish } from '../support/task.ts';
import { orientationOf, routineOf } from './applicable.ts';
import { CALCULUS } from './calculi.ts';
import { FREE_CALCULI } from './calculus.ts';
import { coverOf } from './covers.ts';
import { Fairness } from './fairness.ts';
import { History } from './history.ts';
import { deducingPeak } from './inference.ts';
import { Run } from './run.ts';
import { peakKindOf, systemOf } from './setting.ts';

const ORDERS = ['lpo: f > g > h > a > b', 'kbo: g > f > h > a > b'].map((text) => order(text, SIGNATURE));

const keyOf = ({ inner, outer, position }) =>
  [inner, outer].map(({ item, reversed }) => `${item.id}${reversed ? '<' : '>'}`).join() + position.join();

function fromScratch(run) {
  const { state, setting } = run;
  const limit = {
    run,
    calculus: CALCULUS[run.setting.calculus],
    isCurrent: () => true,
    state,
    setting,
    system: systemOf(state.items(), setting, SIGNATURE),
    history: new History(run),
  };
  const peaks = [...criticalPeaks(state.items(), peakKindOf(setting, SIGNATURE))];
  return { limit, peaks, covers: peaks.map((peak) => finish(coverOf(peak, limit))) };
}

/** An inference, a jump to any node or a change of setting. Those that the kernel refuses change nothing. */
function move(run, kind, choice) {
  const pick = (options) => options[choice % options.length];
  if (kind === 'jump') return run.goTo(pick(run.nodes));
  if (kind === 'setting') return run.change({ calculus: pick(FREE_CALCULI), order: pick(ORDERS) });
  const { state, setting } = run;
  const system = systemOf(state.items(), setting, SIGNATURE);
  const options =
    kind === 'deduce'
      ? [...criticalPeaks(state.items(), peakKindOf(setting, SIGNATURE))]
          .filter(({ source }) => source.size < 9)
          .map((peak) => deducingPeak(tidyPeak(peak, SIGNATURE)))
      : state
          .items()
          .flatMap((item) =>
            [
              routineOf(item, system, CALCULUS[setting.calculus]) ?? [],
              orientationOf(item, setting.order) ?? [],
            ].flat(),
          );
  return options.length > 0 && run.apply(pick(options));
}

test('fairness kept up through steps, undo, branches and dropped checks equals fairness from scratch', () => {
  const moves = fc.array(
    fc.tuple(
      fc.constantFrom('step', 'step', 'step', 'step', 'deduce', 'jump', 'setting'),
      fc.nat(1000),
      fc.constantFrom('all', 'all', 'one', 'drop', 'none'),
    ),
    { minLength: 10, maxLength: 25 },
  );
  let owing = 0;
  fc.assert(
    fc.property(
      fc.array(pairs({ depth: 2 }), { minLength: 2, maxLength: 4 }),
      fc.constantFrom(...FREE_CALCULI),
      moves,
      (input, calculus, all) => {
        const run = new Run(SIGNATURE, input, { calculus, order: ORDERS[0] });
        const fairness = new Fairness(run);
        for (const [kind, choice, check] of all) {
          move(run, kind, choice);
          if (check === 'drop') for (let task = fairness.check(), i = choice % 12; i > 0; i--) task.next();
          if (check === 'drop' || check === 'none') continue;
          const report = finish(fairness.check(check === 'one' ? 1 : Infinity));
          const { peaks, covers } = fromScratch(run);
          const owed = peaks.filter((_, i) => typeof covers[i] === 'string').map(keyOf);
          const reported = report.owed.map(({ peak }) => keyOf(peak));
          if (report.exhaustive) expect(reported.sort()).toEqual(owed.sort());
          else expect(owed).toEqual(expect.arrayContaining(reported));
          expect(reported.length > 0).toBe(owed.length > 0);
          if (report.exhaustive && covers.some((cover) => cover.groundOnly))
            expect(report.groundOnly).toBe(true);
          if (owed.length > 0) owing++;
        }
      },
    ),
    { numRuns: 100 },
  );
  expect(owing).toBeGreaterThan(100);
});
