import { violations } from './axe.ts';
import { command, printed } from './command-line.ts';
import { expect, test, type Workbench } from './workbench.ts';

const question = (valley: Workbench, name: string) =>
  valley.inspector.getByRole('tab', { name: new RegExp(`^${name}`) });

async function openProperties(valley: Workbench, example: string) {
  await valley.open(example);
  await valley.tab('Properties');
}

test("Huet's system is drawn with its loop and its fork", async ({ valley, page }) => {
  await openProperties(valley, 'huet-fork');
  await expect(question(valley, 'Terminating')).toContainText('No');
  await expect(valley.inspector.getByRole('figure', { name: 'Loop' })).toContainText('rule 3 at ε');
  await question(valley, 'Confluent').click();
  await expect(valley.inspector).toContainText('rewrites both to a and to b');
  await expect(valley.inspector.getByRole('figure', { name: 'Counterexample' })).toContainText('never meet');
  expect(await violations(page, '[aria-label=Questions]')).toEqual([]);
});

test.describe('the commands', () => {
  const valley = (input: string, ...args: string[]) => command(args, input);

  test('terminates prints a proof or a loop', () => {
    expect(valley('f(f(x)) -> f(g(f(x)))', 'terminates', '-').stdout).toMatch(/^yes\n.*no cycle/);
    expect(printed('f(x) -> g(f(s(x)))', 'terminates', '-')).toMatchObject({
      answer: 'no',
      loop: { terms: ['f(x)', 'g(f(s(x)))'], position: [1] },
      exit: 0,
    });
    expect(printed('letters a b\naabb -> bbbaaa', 'terminates', '-', '--timeout', '0.1')).toMatchObject({
      answer: 'unknown',
      reason: expect.stringContaining('in time'),
      exit: 1,
    });
  });

  test('confluent reads abstract systems, and leaves the equations of KBo aside', () => {
    expect(printed('ars\na -> b\na -> c', 'confluent', '-')).toMatchObject({ answer: 'no', exit: 0 });
    expect(printed('calculus ordered\na -> b\na = c', 'confluent', '-')).toMatchObject({
      answer: 'yes',
      criterion: 'orthogonal',
      reason: expect.stringContaining('leaves 1 equation aside'),
    });
  });

  test('a run completed with the prover is saved with its proof, and checks', () => {
    const run = test.info().outputPath('run.json');
    const problem = 'f(x) * g(y) = g(y) * f(x)\n(x * y) * z = x * (y * z)';
    expect(printed(problem, 'complete', '-', '--order', 'termination', '--save', run)).toMatchObject({
      status: 'complete',
      order: 'termination',
    });
    expect(printed('', 'check', run)).toMatchObject({ valid: true, status: 'complete', exit: 0 });
  });
});
