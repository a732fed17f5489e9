import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { GALLERY } from '../../../course/gallery.ts';
import { documentOf } from '../../../course/example.ts';
import { terms } from '../../../testing/arbitraries.ts';
import { Fairness } from '../../kernel/fairness.ts';
import { verdictOf } from '../../kernel/verdict.ts';
import { finish } from '../../support/task.ts';
import { equal } from '../../terms/term.ts';
import { InputError } from '../syntax/input-error.ts';
import { pairText } from '../print/print.ts';
import { decodePosition, decodeTerm, encodePosition, encodeTerm } from './codes.ts';
import { readLink, writeLink } from './link.ts';
import { readRunFile } from './read.ts';
import { writeRunFile } from './write.ts';

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8');
const SAMPLE = fixture('version-1.json');
const read = (text) => finish(readRunFile(text));
const items = ({ run, problem }) =>
  run.state.items().map((item) => pairText(item, item.kind === 'rule' ? '→' : '≈', problem.notation));

// People have files and links like these. The fixtures never change, and this test must pass for ever.
test.each([
  ['file', SAMPLE],
  ['link', readLink(fixture('version-1.link').trim())],
])('a %s of format version 1 opens whole', (_, text) => {
  const { document, bad } = read(text);
  const { run, continued } = document.current;
  expect(bad).toBeUndefined();
  expect(document.title).toBe('A sample of version 1');
  expect(items(document.current)).toEqual(['g(x) → b', 'f(x) → b']);
  expect(finish(verdictOf(new Fairness(run))).status).toBe('complete');
  expect([run.nodes.length, run.nodes[1].children.length, continued.size]).toEqual([16, 2, 9]);
  expect([run.root.setting.calculus, run.setting.calculus]).toEqual(['finite', 'ordered']);
  expect(document.earlier.map((attempt) => items(attempt).length)).toEqual([5]);
});

test('every example is written again as it was read', () => {
  for (const example of GALLERY) {
    const text = writeRunFile(documentOf(example));
    expect(writeRunFile(read(text).document)).toBe(text);
  }
});

test('terms with any names, and positions, survive their codes', () => {
  const signature = new Map([
    ['"', 2],
    ['?x', 1],
    ['a b,(', 1],
    ['__proto__', 0],
    ['x', 0],
  ]);
  fc.assert(
    fc.property(terms({ signature, variables: ['x', 'y\\'] }), (term) =>
      equal(decodeTerm(encodeTerm(term)), term),
    ),
  );
  fc.assert(
    fc.property(
      fc.array(fc.integer({ min: 1, max: 2 }), { maxLength: 30 }),
      (position) => decodePosition(encodePosition(position)).join() === position.join(),
    ),
  );
});

describe('a damaged or forged file names its first bad step, and keeps what came before', () => {
  test.each([
    [
      '{"rule":"orient","item":3},\n{"rule":"orient","item":2}',
      '{"rule":"orient","item":3},\n{"rule":"orient","item":1}',
      2,
      'Orient needs f(x) > f(y)',
    ],
    ['{"parent":1,', '{"parent":7,', 3, 'does not come before it'],
    ['b, f > b', 'b, b > f', 4, 'In its order'],
    ['"lpo: g > f > a > b, f > b"', '"lpo: g > f"', 4, 'Step 1 of this run would no longer be legal'],
    ['"contractum":"f(a)"', '"contractum":"f(k)"', 5, 'k is not a symbol'],
    ['"contractum":"f(a)"', '"contractum":"f(a"', 5, 'This is not a term'],
    ['"rule":"collapse"', '"rule":"conjure"', 7, 'At "rule"'],
    ['"source":"f(b)"', '"source":f(b)"', 9, 'line 26, is cut off or garbled'],
  ])('%s → %s', (good, forged, step, reason) => {
    const { document, bad } = read(SAMPLE.replace(good, forged));
    expect(bad).toEqual({ step, message: expect.stringContaining(reason) });
    expect(document.current.run.nodes).toHaveLength(step);
  });

  test('a file or a link that was cut short', () => {
    expect(read(SAMPLE.slice(0, -40)).bad.step).toBe(15);
    expect(read(readLink(writeLink(SAMPLE).slice(0, -12))).bad.step).toBeGreaterThan(9);
  });
});

test.each([
  ['[]', 'This is not a run file'],
  ['a = b', 'This is not a run file'],
  [SAMPLE.replace('"version":1', '"version":3'), 'from a newer Valley'],
  [SAMPLE.replace('f(a) = b"', 'f(a, a) = b"'), 'In its problem, at line 7'],
])('a file that cannot even be started is an error with a reason (%#)', (text, reason) => {
  expect(() => read(text)).toThrow(reason);
});

test('what is no JSON is placed, whatever the engine says', () => {
  expect(() => read('{"format":"valley-run",\n"version": NaN}')).toThrow(
    expect.objectContaining({ line: 2, column: 12 }),
  );
});

test('line ends, a byte order mark and another layout change nothing', () => {
  for (const text of [
    `\ufeff${SAMPLE.replaceAll('\n', '\r\n')}`,
    JSON.stringify(JSON.parse(SAMPLE), null, 2),
  ])
    expect(writeRunFile(read(text).document)).toBe(writeRunFile(read(SAMPLE).document));
});

test('any damage gives a run or a located error, and nothing else', () => {
  const link = writeLink(SAMPLE);
  const damaged = (text) =>
    fc
      .tuple(
        fc.nat(text.length),
        fc.nat(3),
        fc.constantFrom('', '0', '9', '"', '(', '?', '-', 'x', 'null', '\n'),
      )
      .map(([at, cut, piece]) => text.slice(0, at) + piece + text.slice(at + cut));
  fc.assert(
    fc.property(
      fc.oneof(
        damaged(SAMPLE).map((text) => () => text),
        damaged(writeRunFile(read(SAMPLE).document)).map((text) => () => text),
        damaged(link).map((hash) => () => readLink(hash)),
      ),
      (text) => {
        try {
          return read(text()).document.current.run.nodes.length > 0;
        } catch (error) {
          return error instanceof InputError;
        }
      },
    ),
    { numRuns: 400 },
  );
});
