import 'fake-indexeddb/auto';
import { expect, test } from 'vitest';
import { calls, TestWorkbench } from '../../../testing/workbench.ts';

test.each(['# Twice\nf(f(x)) = g(x)\n', '# Twice\norder lpo: f > g\nf(f(x)) = g(x)\n'])(
  'the problem is exported with the setting in force: %j',
  async (text) => {
    const valley = await TestWorkbench.open(text);
    expect((await valley.ask(calls.export.write('problem', 'eqs'))).text).toBe(text);
    await valley.act(calls.settings.typeOrder('kbo: g > f'));
    await valley.act(calls.settings.setCalculus('ordered'));
    const lines = (await valley.ask(calls.export.write('problem', 'eqs'))).text.split('\n');
    expect(lines.filter((line) => line.startsWith('order'))).toEqual([
      expect.stringContaining('order kbo: g > f'),
    ]);
    expect([lines[0], lines.includes('calculus ordered')]).toEqual(['# Twice', true]);
    expect((await valley.ask(calls.export.write('problem', 'trs'))).leftOut).toEqual([
      'the order',
      'the calculus',
    ]);
  },
);

test('rules and equations in a format of rules are a choice', async () => {
  const valley = await TestWorkbench.open('calculus ordered\norder lpo: + > 0\nx + y = y + x\n0 + x = x');
  await valley.run();
  expect(await valley.ask(calls.export.mixture('system', 'trs'))).toEqual({ rules: 2, equations: 1 });
  expect((await valley.ask(calls.export.write('system', 'trs'))).cautions).toEqual([
    expect.stringContaining('3 rules in place of 2'),
  ]);
  expect((await valley.ask(calls.export.write('system', 'ari', true))).text.match(/\(rule /g)).toHaveLength(
    2,
  );
});
