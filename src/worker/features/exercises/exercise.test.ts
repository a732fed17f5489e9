import { expect, test } from 'vitest';
import { finish } from '../../../core/support/task.ts';
import { Refused, Session } from '../../session/session.ts';
import { DocumentStore } from '../../storage/store.ts';
import { orient } from '../board/orient.calls.ts';
import { open } from '../editor/editor.calls.ts';
import { edit } from '../editor/problem.calls.ts';
import { alteration, answerFile, check, discardUntouched, earlierWork } from './exercise.calls.ts';
import 'fake-indexeddb/auto';

const SOURCE = 'task complete; id a\norder lpo: f > g\nf(f(x)) = g(x)\n';

function opened(source: string, store = new DocumentStore()) {
  const session = new Session(store);
  finish(open(session, source, 'sheet.eqs', []));
  return session;
}

test.each([
  ['', false, /^The run is not finished\. A critical pair is still owed\.$/, true],
  ['; without run', true, /A self-overlap was missed/, false],
  ['; without hint', true, /^The run is not finished\.$/, false],
  ['; without peaks', true, /^The run is not finished\.$/, false],
  ['; without check', true, /^The run is not finished\.$/, false],
])('what an unfinished run is told under “%s”, asked: %s', (without, asked, said, canAsk) => {
  const session = opened(SOURCE.replace('; id a', without));
  finish(orient(session, [], 'hand'));
  const view = finish(check(session, [], asked));
  expect(view.remarks[0].message).toEqual([expect.stringMatching(said)]);
  expect(view.canAsk).toBe(canAsk);
});

test.each([
  ['g(x)\n', 'g(x)\ng(x) = x', /^g\(x\) ≈ x was not given/],
  ['= g(x)', '= g(g(x))', /f\(f\(x\)\) ≈ g\(x\) is gone/],
  ['f > g', 'g > f', /order or calculus/],
  ['id a', 'id b', /Its task/],
  ['task complete; id a', '', /Its task/],
  ['f(f(x)) = g(x)', '# mine\ng(y) = f(f(y))', /^$/],
])('an edit of %j to %j', (from, to, said) => {
  const session = opened(SOURCE);
  finish(edit(session, SOURCE.replace(from, to)));
  expect(alteration(session, SOURCE)?.message ?? '').toMatch(said);
});

test('work on the same exercise is found again, and only a blank document is discarded', async () => {
  const store = new DocumentStore('resumed');
  const save = (session) => session.autosave.save(session.document, undefined);
  const [first, second] = [opened(SOURCE, store), opened(SOURCE, store)];
  await Promise.all([save(first), save(second)]);
  expect(await earlierWork(second)).toBeUndefined();
  finish(orient(first, [], 'hand'));
  await save(first);
  expect(await earlierWork(second)).toMatchObject({ id: first.autosave.id, about: '1 step, 1 rule' });
  expect(await earlierWork(first)).toBeUndefined();
  expect(await earlierWork(opened(SOURCE.replace('id a', 'id b'), store))).toBeUndefined();
  for (const { autosave } of [first, second]) await discardUntouched(second, autosave.id!);
  expect(await store.entries()).toMatchObject([{ id: first.autosave.id }]);
});

test.each([' ', '\u00a0\u200b', '-'])('%j is no name to hand in under', (name) => {
  expect(() => answerFile(opened(SOURCE), name, [])).toThrow(Refused);
  expect(answerFile(opened(SOURCE), `${name}李`, []).text).toContain('李');
});
