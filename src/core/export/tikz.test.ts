import { expect, it } from 'vitest';
import { term, TERMS } from '../../testing/notation.ts';
import { printTerm } from '../formats/print/print.ts';
import { writeTikz } from './tikz.ts';

const label = (parts) =>
  writeTikz([{ kind: 'text', at: [10, 20], label: parts, size: 20, width: 40, height: 25 }]);

it('writes arrows with their tips, and defines the colours that it uses', () => {
  const code = writeTikz([
    {
      kind: 'line',
      points: [
        [0, 0],
        [10.04, 20],
      ],
      arrow: 'steps',
      tone: 'inner',
      stroke: 'dashed',
    },
  ]);
  expect(code).toContain('\\draw[->>, valley-inner, dashed] (0, 0) -- (10, 20);');
  expect(code.match(/definecolor\{[\w-]+/g)).toEqual(['definecolor{valley-inner']);
});

it('underlines an inner redex', () => {
  const code = label([printTerm(term('f(a, b)'), TERMS, { marks: [{ position: [1], mark: 'inner' }] })]);
  expect(code).toMatch(/\\underline\{\S*\\color\{valley-inner\}\\mathsf\{a\}\\endgroup \{\}\}/);
});

it("keeps users' text from being a command", () => {
  const code = label(['$\\input{x}%', { math: '\\input{y}' }, printTerm(term('"\\\\input{z}"'), TERMS)]);
  expect(code.split('\n').slice(1).join('')).not.toMatch(/\\input|[^\\]%/);
});
