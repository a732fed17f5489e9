import { expect, it, vi } from 'vitest';
import { calls, LIMITS, TestWorkbench, textOf } from '../../../testing/workbench.ts';

const BROKEN = 'mul(x, one) = x\nmul(x, inv(x)) = one\nmul(one, x = x';

async function type(valley: TestWorkbench, text: string) {
  await valley.act(calls.problem.type(text, valley.view.sourceVersion));
  await valley.act(calls.problem.readDraft());
}

it('stores, saves and shares text that cannot be read', async () => {
  const valley = new TestWorkbench();
  await valley.act(calls.documents.create());
  await type(valley, BROKEN);
  await vi.waitUntil(() => !valley.view.saving);
  const [entry] = await valley.ask(calls.stored.stored());
  expect(entry.gist).toContain('mul(one, x = x');
  for (const call of [
    calls.documents.openStored(await valley.ask(calls.stored.fetchStored())),
    calls.documents.openRunFile(await valley.ask(calls.documents.runFile())),
    calls.documents.openLink(await valley.ask(calls.documents.link(true))),
    calls.documents.openLink(await valley.ask(calls.documents.link(false))),
  ]) {
    const other = new TestWorkbench();
    await other.act(call);
    expect(other.view.draft).toBe(BROKEN);
  }
  await type(valley, BROKEN.replace('x = x', 'x) = x'));
  expect([valley.view.draft, valley.view.equationCount]).toEqual([undefined, 3]);
});

it('keeps text in another format as it was pasted', async () => {
  const valley = await TestWorkbench.open('groups');
  await type(valley, '(VAR x) (RULES f(x) -> x)');
  expect([valley.view.draft, valley.view.equationCount]).toEqual(['(VAR x) (RULES f(x) -> x)', 1]);
});

it('puts no text into a document that was opened after it was typed', async () => {
  const valley = await TestWorkbench.open('groups');
  const { sourceVersion } = valley.view;
  await valley.act(calls.gallery.open('twice'));
  await valley.act(calls.problem.type('late', sourceVersion));
  expect(valley.view.draft).toBeUndefined();
});

it('keeps a draft with its run when something else replaces the problem', async () => {
  const valley = await TestWorkbench.open('a = b');
  await type(valley, 'a = (');
  await valley.act(calls.problem.edit('a = c', true));
  expect(valley.view.draft).toBeUndefined();
  await valley.act(calls.problem.restore(0));
  expect(valley.view.draft).toBe('a = (');
});

it('replays a branch that was undone, and describes it by what it holds', async () => {
  const valley = await TestWorkbench.open('groups');
  await valley.run();
  const { inferences, source } = valley.view;
  await valley.act(calls.history.undo());
  await type(valley, `${source}\nf(x) = x`);
  expect(valley.notice).toContain('every step was replayed');
  expect(await valley.ask(calls.tree.earlierRuns())).toEqual([
    expect.stringContaining(`${inferences} steps, 10 rules`),
  ]);
  expect(valley.view.inferences).toBe(0);
  await valley.act(calls.history.redo());
  expect(valley.view.inferences).toBe(inferences);
});

it('takes a discarded document back until the bin is emptied', async () => {
  const valley = await TestWorkbench.open('a = b');
  await vi.waitUntil(() => !valley.view.saving);
  const { stored } = valley.view;
  await valley.act(calls.gallery.open('groups'));
  await valley.act(calls.stored.discard(stored, true));
  expect(await valley.ask(calls.stored.fetchStored())).toBeUndefined();
  await valley.act(calls.stored.discard(stored, false));
  await valley.act(calls.stored.emptyBin());
  expect((await valley.ask(calls.stored.fetchStored())).text).toContain('a = b');
  await valley.act(calls.stored.discard(stored, true));
  await valley.act(calls.stored.emptyBin());
  expect(await valley.ask(calls.stored.stored())).toEqual([]);
});

it('adds a new generator once, and keeps the comments', async () => {
  const valley = await TestWorkbench.open(
    '# Braids\nletters a b\norder shortlex: a > b\naba = bab # Artin\n# The end',
  );
  await valley.run({ maxRules: 8 });
  const { found } = await valley.ask(calls['ways-out'].tryOut('generator'));
  const apply = calls['ways-out'].take(found.candidate, LIMITS);
  await Promise.all([valley.workbench.act(apply), valley.workbench.act(apply)]);
  expect(valley.view.source).toMatch(/^# Braids\n[^]*aba = bab {2}# Artin\nc = ab\n# The end\n$/);
  expect(await valley.ask(calls.tree.earlierRuns())).toHaveLength(1);
});

it.each([
  'groups',
  'order poly: f(x, y) = x + y + 1\ncalculus ordered\nf(x, y) = f(y, x)',
  'order kbo: f\ncalculus ordered\nf(x, y) = f(y, x)',
])('normalises a term with new constants under %j', async (problem) => {
  const valley = await TestWorkbench.open(problem);
  const isGroups = problem === 'groups';
  if (isGroups) await valley.run();
  const { reductions, added } = await valley.ask(
    calls.normalize.normalize(isGroups ? 'i(a*b)*a' : 'f(a, b)'),
  );
  expect(added).toEqual(['a', 'b']);
  expect(textOf(reductions[0].steps.at(-1)?.term ?? reductions[0].start)).toBe(isGroups ? 'i(b)' : 'f(a, b)');
  expect(valley.session.problem.signature.has('a')).toBe(false);
});
