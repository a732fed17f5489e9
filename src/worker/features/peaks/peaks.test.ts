import { describe, expect, it } from 'vitest';
import { readProblem } from '../../../core/formats/read.ts';
import { startAttempt } from '../../../core/formats/run/document.ts';
import { finish } from '../../../core/support/task.ts';
import { exampleById, GALLERY } from '../../../course/gallery.ts';
import { documentOf } from '../../../course/example.ts';
import { textOf } from '../../../testing/workbench.ts';
import { Refused, Session } from '../../session/session.ts';
import { DocumentStore } from '../../storage/store.ts';
import * as decreasing from '../decreasing/decreasing.calls.ts';
import * as sinking from '../decreasing/sinking.calls.ts';
import { edit } from '../editor/problem.calls.ts';
import * as overview from '../overview/overview.calls.ts';
import * as term from '../term/term.calls.ts';
import * as peaks from './peaks.calls.ts';

function sessionOn(document) {
  const session = new Session(new DocumentStore());
  session.document = document;
  return session;
}

function oriented(...lines: string[]) {
  const source = lines.join('\n');
  const session = sessionOn({
    title: '',
    current: startAttempt(source, readProblem(source).problem),
    earlier: [],
  });
  for (const [i, { directed }] of session.problem.axioms.entries())
    if (directed) session.run.apply({ rule: 'orient', item: i + 1, reversed: false });
  return session;
}

const rowsOf = (session: Session, filter: string, of = 'run') =>
  finish(peaks.rows(session, { of, among: [], filter }, 0, 6)).rows;

/** One more term than steps, and plain data throughout. */
function expectDrawn({ picture }) {
  expect(picture.terms).toHaveLength(picture.steps.length + 1);
  expect(structuredClone(picture).terms.every(({ depth }) => Number.isFinite(depth))).toBe(true);
}

/** Each frame is one way from the same first term to the same last one. */
function expectLandscape({ landscape: { frames, steps } }) {
  for (const { path } of frames) {
    expect(path.slice(1).map((step) => steps[step].from)).toEqual(
      path.slice(0, -1).map((step) => steps[step].to),
    );
    expect([steps[path[0]].from, steps[path.at(-1)].to]).toEqual([0, steps[frames[0].path.at(-1)].to]);
  }
}

function expectViews(session: Session) {
  for (const filter of ['all', 'excluded'])
    for (const { key } of rowsOf(session, filter)) {
      expectDrawn(finish(peaks.detail(session, 'run', key))!.drawn);
      if (filter === 'excluded') continue;
      const { labelling, instance } = finish(decreasing.choose(session, key))!;
      const values = instance?.values.map(([, text]) => text);
      for (const frame of [0, undefined])
        expectLandscape(
          finish(
            decreasing.diagram(session, {
              key,
              labelling,
              values: values?.includes('') ? undefined : values,
              frame,
              most: 12,
            }),
          )!,
        );
    }
  const text = finish(term.suggestion(session, 'run'));
  if (text !== undefined)
    expect(finish(term.redexes(session, { of: 'run', text, growth: [] }, 0, [0, 1])).count).toBeGreaterThan(
      0,
    );
  expect(finish(overview.overview(session)).chart.now).toBe(session.run.head.inferences);
}

describe('the views of peaks', () => {
  it.each(['groups', 'braid', 'twice'])('suggest an equation of %s whose proof can be drawn', (id) => {
    const session = sessionOn(documentOf(exampleById(id)!));
    const { text } = finish(sinking.suggestion(session))!;
    expectLandscape(finish(sinking.view(session, { text })));
  });

  it('offer the owed pair of a proof, whose deducing bridges the gap', () => {
    const session = oriented('letters a b', 'order shortlex: a > b', 'aba -> bab');
    const shown = () => finish(sinking.view(session, { text: 'abbab = babba' }));
    const before = shown();
    finish(peaks.deduce(session, before.gaps[0].peak, 'hand'));
    expect([textOf(shown().event), shown().gaps]).toEqual([
      'Deduce bridges the peak at ababa with equation 2.',
      [],
    ]);
    expect(shown().landscape.terms.map(({ label }) => label)).toEqual(
      before.landscape.terms.map(({ label }) => label),
    );
  });

  it('answer at the start, in the middle and at the end of each recorded example', () => {
    for (const example of GALLERY) {
      const session = sessionOn(documentOf(example));
      const path = session.run.path(session.run.tip());
      for (const node of session.problem.ars
        ? []
        : new Set([path[0], path[path.length >> 1], path.at(-1)!])) {
        session.run.goTo(node);
        expectViews(session);
      }
    }
  });

  it('answer for words in an ordered run, where the empty word is a side', () => {
    expectViews(
      oriented('letters a b', 'calculus ordered', 'order shortlex: a', 'ab = ba', 'aa = 1', 'bb -> 1'),
    );
  });

  it.each(['lpo: a > b', 'shortlex: a > b'])(
    'draw words as they stand in an ordered run under %s',
    (order) => {
      const session = oriented('letters a b', 'calculus ordered', `order ${order}`, 'aba = bab');
      expect(finish(decreasing.choose(session))).toMatchObject({
        key: { position: [1, 1] },
        instance: undefined,
      });
    },
  );

  it('add constants that are not called like variables, and know a level conversion from a valley', () => {
    const session = oriented(
      'vars a b c',
      'calculus ordered',
      'order lpo: +',
      'a + b = b + a',
      '(a + b) + c -> a + (b + c)',
    );
    const { values } = finish(decreasing.choose(session))!.instance!;
    expect(values.map(([, text]) => text).join(' ')).toMatch(/^[dek+() ]+$/);
    const tone = (text) => finish(sinking.view(session, { text })).conclusion!.tone;
    expect([
      tone('(a + b) + c = c + (a + b)'),
      tone('((a + b) + c) + a = (a + b) + (c + a) = a + (b + (c + a))'),
    ]).toEqual(['open', 'good']);
  });

  it('follow an edit that keeps the run', () => {
    const head = 'calculus linear\norder lpo: f > a > b\nf(a) = b\n';
    const session = oriented(`${head}b = a`);
    expect(
      rowsOf(session, 'all', 'input').filter(({ key }) => key.inner === -2 && key.outer === 1),
    ).toHaveLength(1);
    finish(edit(session, `${head}b -> a`));
    expect(rowsOf(session, 'all', 'input').filter(({ key }) => key.inner === -2)).toEqual([]);
  });

  it('do not pass off as ordered rewriting what is not', () => {
    const session = oriented('calculus ordered', 'order lpo: + > c > b > a', 'x + y = y + x', 'c -> a');
    const { lemma } = finish(term.redexes(session, { of: 'run', text: 'c + b', growth: [] }, 0, [1, 0]));
    expect(JSON.stringify(lemma!.outcome)).toContain('is no ordered rewriting');
    expect(lemma!.drawn.picture.steps.map(({ arrow }) => arrow)).toEqual(['equation', 'step']);
  });

  it('say that a graph has only one value for a variable that an equation brings in', () => {
    const session = oriented('calculus ordered', 'order lpo: f > g > b > a', 'f(x) = g(y)', 'b = b', 'a = a');
    const sampled = (text: string) => finish(term.graph(session, { of: 'run', text, growth: [] })).sampled;
    expect([sampled('f(a)'), sampled('a')]).toEqual([true, false]);
  });

  it('answer for a term ten thousand deep', () => {
    const session = oriented('order lpo: f > g > a > b', 'f(g^10000(a)) -> b', 'a -> b');
    const [{ key }] = rowsOf(session, 'all');
    expect(finish(peaks.detail(session, 'run', key))!.drawn.folded).toBe(true);
    expect(() => finish(peaks.animation(session, 'run', key))).toThrow('too large to draw');
    expectLandscape(finish(decreasing.diagram(session, { key, labelling: 'peak', most: 12 }))!);
  });

  it('deduce each owed pair once', () => {
    const session = oriented('order lpo: a > b > c > d', 'a -> b', 'a -> c', 'a -> d');
    expect(rowsOf(session, 'owed')).toHaveLength(6);
    finish(peaks.deduceOwed(session, [], 'hand'));
    expect([session.run.state.equationCount, session.run.head.inferences, rowsOf(session, 'owed')]).toEqual([
      3,
      6,
      [],
    ]);
    expect(() => finish(peaks.deduceOwed(session, [], 'hand'))).toThrow(Refused);
  });

  it('refuse to read a pair as a rule that is none', () => {
    expect(() => rowsOf(oriented('x = f(x)'), 'all', 'input')).toThrow(Refused);
  });
});
