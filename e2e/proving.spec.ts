import { existsSync, readFileSync } from 'node:fs';
import { firstGap } from '../src/testing/conversions.ts';
import { command } from './command-line.ts';
import { expect, test, type Workbench } from './workbench.ts';

const GROUP = 'e * x = x\ni(x) * x = e\n(x * y) * z = x * (y * z)\n';

async function ask({ inspector, page }: Workbench, goal: string) {
  await inspector.getByLabel('Equation to prove').fill(goal);
  await page.keyboard.press('Enter');
}

const answer = ({ inspector }: Workbench) => inspector.getByRole('region', { name: 'Answer' });

test('group theory is asked before and after Run', async ({ valley, page }) => {
  await valley.open('groups');
  await valley.tab('Prove');
  await ask(valley, 'x * y = y * x');
  // On a slow machine, the search for a model may win.
  await expect(answer(valley)).toContainText(/^Disproved.*(ended with 10 rules|algebra of 6 elements)/);
  await expect(valley.rules).toHaveCount(0);
  await valley.press('Run');
  await expect(answer(valley)).not.toContainText('background');
  await expect(answer(valley).getByRole('table', { name: 'Normal forms' })).toContainText('y·x');

  await ask(valley, 'i(i(x)) * e = x');
  const proof = answer(valley).getByRole('list', { name: 'Proof', exact: true });
  await expect(proof.getByRole('listitem').first().locator('[data-mark]')).toHaveText([
    'i',
    '(',
    'i',
    '(',
    'x',
    ')',
    ')',
  ]);
  const folded = proof.getByRole('button', { expanded: false });
  for (let i = 0; i < 3; i++) await folded.first().click();
  await expect(proof.getByRole('list', { name: /^Proof of rule/ }).first()).toContainText('axiom');
  await valley.choose('Axioms only');
  await expect(proof).toContainText('axiom 3');
  await expect(proof.getByRole('button', { name: /^(rule|lemma)/ })).toHaveCount(0);

  await valley.menu('Export', /^A proof/);
  await expect(page.getByRole('region', { name: 'Preview' })).toContainText('\\underline');
  await valley.choose('Completion');
  await valley.choose('CPF 2');
  await expect(page.getByRole('region', { name: 'Preview' })).toContainText('<completionInput>');
  await page.keyboard.press('Escape');

  await ask(valley, 'x * q = x');
  await expect(valley.inspector.getByRole('alert')).toContainText('Column 5: q is not a symbol');
});

const run = (name: string, input: string, ...args: string[]) => command([name, '-', ...args], input);

test('valley prove gives lemmas that lead to each goal', () => {
  const input = `${GROUP}goal x * e = x\ngoal exists y: x * y = e`;
  const { json, status } = run('prove', input, '--json');
  expect([json.answer, status]).toEqual(['proved', 0]);
  expect(
    firstGap({ ...json, pairs: run('convert', input, '--to', 'json', '--json').json.pairs }),
  ).toBeUndefined();
  const ends = json.lemmas.slice(-2).map((lemma: string[]) => [lemma[0], lemma.at(-1)]);
  expect(ends).toEqual([
    ['*(x,e)', 'x'],
    ['*(x,i(x))', 'e'],
  ]);
  expect(run('prove', input, '--json', '--goal', 'x * x = e').json).toMatchObject({
    answer: 'disproved',
    normalForms: ['*(x,x)', 'e'],
  });
  expect(run('prove', '<a, b | aba = bab>', '--goal', 'ab = ba', '--max-rules', '9')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^disproved/),
  });
  expect(run('prove', GROUP)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('There is no goal'),
  });
});

test('valley prove gives TPTP input its SZS status', () => {
  const status = (goal: string) =>
    /^% SZS status (\w+)/m.exec(run('prove', `cnf(a, axiom, f(X) = X). ${goal}`).stdout)?.[1];
  expect(status('cnf(g, negated_conjecture, f(Y) != a).')).toBe('Unsatisfiable');
  expect(status('fof(g, conjecture, ![X]: f(f(X)) = X).')).toBe('Theorem');
  expect(status('fof(g, conjecture, ![X]: f(X) = a).')).toBe('CounterSatisfiable');
  expect(status('')).toBe('Satisfiable');
});

test('valley normalize says whether the normal form is unique', () => {
  expect(run('normalize', GROUP, 'i(x * y) * x', '--json')).toMatchObject({
    status: 0,
    json: { normalForm: 'i(y)', unique: true },
  });
  expect(
    run('normalize', 'letters a b\norder shortlex: a > b\naba = bab', 'abaa', '--json', '--max-rules', '5'),
  ).toMatchObject({
    status: 1,
    json: { normalForm: 'b b a b', unique: false },
  });
});

test('four commands write LaTeX and CPF, or say why not', () => {
  const [latex, cpf] = ['proof.tex', 'proof.xml'].map((name) => test.info().outputPath(name));
  const stopped = run('complete', 'x * y = y * x', '--calculus', 'finite', '--json', '--cpf', cpf);
  expect([stopped.json.noCertificate, existsSync(cpf)]).toEqual([
    expect.stringContaining('has failed'),
    false,
  ]);
  const proofs = {
    complete: 'completionProof',
    prove: 'equationalProof',
    terminates: 'trsTerminationProof',
    confluent: 'crProof',
  };
  for (const [command, element] of Object.entries(proofs)) {
    expect(run(command, 'f(f(x)) -> x\ngoal f^3(a) = f(a)', '--latex', latex, '--cpf', cpf).status).toBe(0);
    expect(readFileSync(cpf, 'utf8')).toMatch(new RegExp(`<cpfVersion>3.0<[^]*<proof><${element}>`));
    expect(readFileSync(latex, 'utf8')).toMatch(/\\mathsf\{f\}[^]*\\end\{document\}/);
  }
});

test('a counter-model is shown as a table, with the failing instance marked', async ({ valley }) => {
  await valley.open();
  await valley.load('x * x = x\n(x * y) * z = x * (y * z)\ngoal x * y = y * x');
  await valley.tab('Prove');
  const model = answer(valley).getByRole('region', { name: 'Counter-model' });
  await expect(model.getByRole('cell')).toHaveCount(4);
  await expect(model.locator('mark')).toHaveCount(2);
});
