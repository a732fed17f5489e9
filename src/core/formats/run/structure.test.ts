import { describe, expect, test } from 'vitest';
import { GALLERY } from '../../../course/gallery.ts';
import { showPair } from '../../../testing/notation.ts';
import { finish } from '../../support/task.ts';
import { readProblem } from '../read.ts';
import { startAttempt } from './document.ts';
import { readRunFile } from './read.ts';
import { otherReading, textAgrees } from './text-and-problem.ts';
import { writeRunFile } from './write.ts';

const fileOf = (source: string) =>
  writeRunFile({ title: 'T', current: startAttempt(source, readProblem(source).problem), earlier: [] });
const read = (text: string) => finish(readRunFile(text));

test.each([
  ...GALLERY.map(({ source }) => source),
  'infixr ++\nsymbols k/3\nx - -y = (x ++ y) ++ "a b"\ngoal exists z: z - x = x\ncalculus ordered',
  'order auto kbo\ntask complete; id c-1\nf(x) -> x',
  'order termination\nf(x) -> x',
  'group <s1, s2 | s1^40 = s2^-9>\ngoal s1 = s2',
  'ars\norder a > b, 2 > 1\na -[1]-> b\nb ~ c\nd\ngoal a = c',
])('a run file gives back its whole problem (%#)', (source) => {
  expect(read(fileOf(source)).document.current.problem).toEqual(readProblem(source).problem);
});

test.each(['g(x) = x', 'f(x = ', ''])('a run is about its structure, though its text be %j', (text) => {
  const file = JSON.stringify({ ...JSON.parse(fileOf('order lpo: f > g\nf(f(x)) = g(x)')), problem: text });
  const { current } = read(file).document;
  expect([current.source, showPair(current.problem.axioms[0])]).toEqual([text, 'f(f(x)) = g(x)']);
  expect(textAgrees(current)).toBe(false);
  expect(textAgrees({ ...current, source: otherReading(current).fixes[0].edits[0].text })).toBe(true);
});

test('a power costs a file and a link no more than it costs the text', () => {
  const file = fileOf('<a | a^200000>');
  expect(file.length).toBeLessThan(400);
  expect(read(file).document.current.problem.axioms[0].left.size).toBe(200_001);
});

describe('damage to the structure is named and placed', () => {
  const TERMS = 'order lpo: f > g\nf(f(x)) = g(x)\ngoal exists y: f(y) = y';
  test.each([
    [TERMS, '"g(?x)"', '"g(?x"', 'axioms.0.2": This is not a term'],
    [TERMS, '"g(?x)"', '"g(?x,?x)"', 'no symbol g with 2 arguments'],
    [TERMS, '"g(?x)"', '"g(?f)"', 'f cannot be a variable'],
    [TERMS, '"g(?x)"', '"g 999999999999(?x)"', 'which is the limit'],
    [TERMS, '["g",1]', '["f",1]', 'listed twice'],
    [TERMS, '["y"]]', '["z"]]', 'goals.0.2'],
    [TERMS, '"order":"lpo: f > g"', '"order":"lpo: f > g > f"', 'structure.order'],
    [TERMS, '"axioms"', '"theory":[],"axioms"', 'structure.theory'],
    ['<a | a^2>', '"?x"', '"?y"', 'y cannot be a variable'],
    ['ars\na -> b', '"to":"b"', '"to":"a"', 'The steps are not the axioms'],
  ])('%#', (source, good, bad, reason) => {
    expect(() => read(fileOf(source).replace(good, bad))).toThrow(
      expect.objectContaining({ line: 3, message: expect.stringContaining(reason) }),
    );
  });

  test('version 2 does not fall back on its text', () => {
    expect(() => read(fileOf(TERMS).replace('"structure"', '"other"'))).toThrow('At "structure"');
  });
});

test.each([
  ['"head":0', '"head":99', 'The head is at step 99, but the run has only 0 steps.'],
  ['"head":0', '"notes":[[4,"Look"]],"head":0', 'A note is at step 4, but the run has only 0 steps.'],
])('a file that points past its steps is damaged (%#)', (good, bad, message) => {
  expect(read(fileOf('f(x) = x').replace(good, bad)).bad).toEqual({ step: 1, message });
});
