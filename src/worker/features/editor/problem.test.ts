import 'fake-indexeddb/auto';
import { expect, test } from 'vitest';
import { settingOf } from '../../../core/formats/run/document.ts';
import { readLink } from '../../../core/formats/run/link.ts';
import { writeOrder } from '../../../core/formats/syntax/order-text.ts';
import { finish } from '../../../core/support/task.ts';
import { exampleById } from '../../../course/gallery.ts';
import { documentOf } from '../../../course/example.ts';
import { problem } from '../../../testing/notation.ts';
import { Session } from '../../session/session.ts';
import { DocumentStore } from '../../storage/store.ts';
import { link, rename } from '../documents/documents.calls.ts';
import { earlierRuns } from '../history/tree.calls.ts';
import { setCalculus, setOrder, typeOrder } from '../orders/settings.calls.ts';
import { overridden } from './editor.calls.ts';
import { edit, restore } from './problem.calls.ts';

function groups() {
  const session = new Session(new DocumentStore());
  session.open(documentOf(exampleById('groups')!), 'groups');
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

const shared = (session, withRun) => JSON.parse(readLink(link(session, withRun)));

test('a second edit keeps the problem that it replaces, but not half-typed lines', () => {
  const { session, type } = groups();
  const first = 'f(f(x)) = g(x)';
  type(first);
  orient(session, 'lpo: f > g', false);
  for (const line of ['f(a) = c', 'f(a) = cd', 'f(a) = b']) type(`${first}\n${line}`);
  for (const text of ['(x*y)*(y*z) = x', '(x*y)*(y*z) = y']) type(text);
  expect(earlierRuns(session)).toEqual([
    'f(f(x)) ≈ g(x): 1 step, 1 rule',
    'f(f(x)) ≈ g(x), f(a) ≈ b: 1 step, 1 rule',
  ]);
  expect(session.notice.offers[0].call.args).toEqual([1]);
  type('a = b');
  restore(session, ...session.notice.offers[0].call.args);
  expect(session.document.current.source).toBe('(x*y)*(y*z) = y');
  expect(shared(session, true).earlier).toBeUndefined();
});

test('lines that the setting overrides are marked, and rewriting them leaves the run alone', () => {
  const { session, type } = groups();
  type('calculus finite # KBf\nf(x) = g(x)\norder lpo: f > g > c');
  expect(overridden(session)).toBeUndefined();
  setOrder(session, 'lpo: g > f');
  setCalculus(session, 'ordered');
  expect(overridden(session).diagnostics.map(({ line, message }) => `${line} ${message}`)).toEqual([
    '1 This line is overridden. The calculus in force is ordered.',
    '3 This line is overridden. The order in force is lpo: g > f.',
  ]);
  const rewritten = shared(session, false).problem;
  expect(rewritten).toBe('calculus ordered # KBf\nf(x) = g(x)\norder lpo: g > f\nsymbols c/0');
  const { run } = session;
  type(rewritten);
  expect(session.run).toBe(run);
  expect(overridden(session)).toBeUndefined();
});

test('a typed order is of the present family, and a doubtful one changes nothing', () => {
  const { session } = groups();
  expect(typeOrder(session, 'kbo: e > i')).toBeUndefined();
  expect(typeOrder(session, 'i > *')).toBeUndefined();
  expect(typeOrder(session, 'lpo: F > G').message).toContain('F is not a symbol of the problem');
  expect(typeOrder(session, 'lpo: {i,*} > e').fixes[0].label).toBe('Write lpo: i > e, * > e');
  expect(typeOrder(session, 'i, * > e').fixes[0].label).toBe('Write kbo: i > e, * > e');
  expect(orderOf(session)).toBe('kbo: i > *; w0 = 1');
});
