import 'fake-indexeddb/auto';
import { expect, test } from 'vitest';
import { writeOrder } from '../../core/formats/order-text.ts';
import { settingOf } from '../../core/formats/run/document.ts';
import { finish } from '../../core/support/task.ts';
import { problem } from '../../testing/notation.ts';
import { Session } from '../session.ts';
import { Shelf } from '../shelf.ts';
import { rename } from './documents.ts';
import * as gallery from './gallery.ts';
import { edit, restore } from './problem.ts';

function groups() {
  const session = new Session(new Shelf());
  gallery.open(session, 'groups');
  const type = (text) => (finish(edit(session, text)), session.document.title);
  return { session, type, source: session.document.current.source };
}

/** Orients the first equation under an order, as a click or Run would. */
function orient(session, order, auto) {
  const { run, document } = session;
  const setting = settingOf(problem(`${document.current.source}\norder ${order}`));
  run.apply(
    { rule: 'orient', item: 1, reversed: false },
    { ...setting, autoOrder: auto ? { kind: 'auto' } : undefined },
  );
  expect(run.head.inferences).toBe(1);
}

const orderOf = ({ run }) => writeOrder(run.setting.order.spec);

test("an example's title lasts while it is true, and the user's own for good", () => {
  const { session, type, source } = groups();
  expect(type(`${source}\n# a remark`)).toBe('Group theory');
  expect(type(`${source}\nx * x = e`)).toBe('Group theory, edited');
  expect(type('f(x) = x')).toBe('Untitled');
  expect(type(source)).toBe('Group theory');
  rename(session, 'Week 3');
  expect(type('f(x) = x')).toBe('Week 3');
  rename(session, 'Group theory');
  expect(type('g(x) = x')).toBe('Group theory');
});

test('an automatic order is kept only with the steps that were taken under it', () => {
  const { session, type } = groups();
  type('b -> a\nf(b) -> b');
  orient(session, 'lpo: f > b > a', true);
  type('b -> a\nf(b) -> a');
  expect([orderOf(session), session.run.head.inferences]).toEqual(['lpo: f > b > a', 1]);
  type('b -> a');
  expect([orderOf(session), session.run.head.inferences]).toEqual(['lpo: b > a', 1]);
  type('');
  expect(orderOf(session)).toBe('lpo:');
  expect(JSON.stringify(session.notice.message)).toContain('starts afresh');
  restore(session, 0);
  expect(orderOf(session)).toBe('lpo: f > b > a');
});

test('an order that was picked is kept while it says anything of the problem', () => {
  const { session, type } = groups();
  type('f(x) = g(x)');
  orient(session, 'lpo: f > g', false);
  type('g(g(x)) = f(x)');
  expect(orderOf(session)).toBe('lpo: f > g');
  type('g(g(x)) = h(x)');
  expect(orderOf(session)).toBe('lpo: g');
  type('a = b');
  expect(session.run.setting.autoOrder).toBeDefined();
});
