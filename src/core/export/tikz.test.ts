import { expect, test } from 'vitest';
import { term, TERMS } from '../../testing/notation.ts';
import { printTerm } from '../formats/print/print.ts';
import { writeTikz } from './tikz.ts';

const label = (parts, more = {}) =>
  writeTikz([
    { kind: 'text', at: [10, 20], label: parts, size: 20, width: 40, height: 25, textWidth: 40, ...more },
  ]);

test('an arrow has its tips and its weight, and only its colour is defined', () => {
  const code = writeTikz([
    {
      kind: 'line',
      points: [
        [0, 0],
        [10, 20],
      ],
      arrow: 'steps',
      tone: 'inner',
      stroke: 'bold',
    },
  ]);
  expect(code).toContain('\\draw[->>, valley-inner, line width=1.3pt] (0, 0) -- (5, 10);');
  expect(code.match(/definecolor\{[\w-]+/g)).toEqual(['definecolor{valley-inner']);
});

test('an inner redex is tinted and underlined', () => {
  const code = label([printTerm(term('f(a, b)'), TERMS, { marks: [{ position: [1], mark: 'inner' }] })]);
  expect(code).toContain(
    String.raw`\valleyinner{\valleytint{valley-inner}{\color{valley-inner}{}\mathsf{a}{}}}`,
  );
});

test.each([9.3, 26.35, 31])('no corner of a frame of height %d is larger than the frame', (height) => {
  expect(label([], { frame: 'round', width: height, height, textWidth: 0 })).toMatch(/circle/);
  for (const frame of ['round', 'double', 'box', 'dashed']) {
    const frames = [
      ...label(['a'], { frame, height }).matchAll(
        /corners=(\S+)pt] \(\S+, (\S+)\) rectangle \(\S+, (\S+)\)/g,
      ),
    ];
    expect(frames).toHaveLength(frame === 'double' ? 2 : 1);
    for (const [, radius, top, bottom] of frames)
      expect(2 * Number(radius)).toBeLessThanOrEqual(Number(bottom) - Number(top));
  }
});

test("a user's text is never a command", () => {
  const code = label(['$\\input{x}%', { math: '\\input{y}' }, printTerm(term('"\\\\input{z}"'), TERMS)]);
  expect(code.split('\n').find((line) => line.includes('\\node'))).not.toMatch(/\\input|[^\\]%/);
});
