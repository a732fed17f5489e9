import { type Pair, signatureOf, type Term, variables } from '../../terms/term.ts';
import { layoutText, type Style } from '../print/layout.ts';
import { groupingOf, hasGivenTheory } from '../syntax/ac.ts';
import { isOperatorName, spell } from '../syntax/lexer.ts';
import { INVERSE, invertedLetter } from '../syntax/operators.ts';
import { writeName } from '../syntax/order-text-scanner.ts';
import { writeOrder } from '../syntax/order-text.ts';
import type { ArsInput, ArsStep, Notation, Problem } from '../syntax/problem.ts';
import { suspectOperators } from './doubts.ts';
import { suspectConstants } from './guess.ts';

const PLAIN: Style = {
  name: spell,
  infix: (operator) => ` ${operator} `,
  prefix: (operator) => operator,
  emptyWord: 'ε',
  letterSpace: ' ',
  fold: '…',
};

/** Law: reading the text gives the same problem. */
export function writeEqs(problem: Problem): string[] {
  const { axioms, goals, ars, order, calculus, strategy, task } = problem;
  const side = sideWriter(problem);
  const pair = ({ left, right }: Pair, relation: string): string =>
    `${side(left)} ${relation} ${side(right)}`;
  const marks = hasGivenTheory(problem);
  const blocks = [
    [
      ...(task ? [`task ${task}`] : []),
      ...declarations(problem),
      ...(order ? [`order ${writeOrder(order)}`] : []),
      ...(calculus ? [`calculus ${calculus}`] : []),
      ...(strategy ? [`strategy ${strategy}`] : []),
    ],
    ars
      ? arsLines(ars)
      : axioms.map(
          (axiom) => (marks && axiom.builtIn ? 'modulo ' : '') + pair(axiom, axiom.directed ? '->' : '='),
        ),
    goals.map(
      (goal) =>
        `goal ${goal.existential.length > 0 ? `exists ${goal.existential.map(spell).join(' ')}: ` : ''}${pair(goal, '=')}`,
    ),
  ];
  return blocks.filter((lines) => lines.length > 0).flatMap((lines, i) => (i > 0 ? ['', ...lines] : lines));
}

/** A term as the problem language writes it. */
export function writeTerm(term: Term, problem: Problem): string {
  return sideWriter(problem)(term);
}

function sideWriter(problem: Problem): (term: Term) => string {
  const { notation, signature } = problem;
  const letters = notation.words ? [...signature.keys()] : [];
  // Digits would run into an exponent, and quoted names into their neighbours.
  const spaced = notation.spaced || letters.some((letter) => !/^\p{L}$/u.test(letter));
  const written: Notation = { ...notation, spaced, flat: undefined, associativity: groupingOf(problem) };
  const emptyWord = ['1', 'ε', 'IdWord'].find((empty) => !letters.some((letter) => empty.startsWith(letter)));
  const style = { ...PLAIN, emptyWord: emptyWord ?? '()' };
  return (term) =>
    layoutText(term, written, style, ({ text, exponent }) =>
      exponent ? `${text}^${exponent.replace('−', '-')}` : text,
    );
}

function declarations(problem: Problem): string[] {
  const { signature, axioms, goals, notation, ars } = problem;
  if (ars)
    return [
      'ars',
      ...(ars.order
        ? [`order ${ars.order.map((chain) => chain.map(writeName).join(' > ')).join(', ')}`]
        : []),
    ];
  if (notation.words) return [['letters', ...Array.from(signature.keys(), spellLetter)].join(' ')];
  const pairs = [...axioms, ...goals];
  const names = new Set([
    ...notation.variables,
    ...pairs.flatMap(({ left, right }) => variables(left, right)),
  ]);
  const occurring = signatureOf(pairs);
  const suspects = new Set([...suspectConstants(problem), ...suspectOperators(problem)]);
  const listed = [...signature].filter(
    ([name]) => (!occurring.has(name) && !signature.ac?.has(name)) || suspects.has(name),
  );
  return [
    ['vars', ...Array.from(names, spell)].join(' '),
    ...(listed.length > 0
      ? [`symbols ${listed.map(([name, arity]) => `${spellSymbol(name)}/${arity}`).join(' ')}`]
      : []),
    ...(signature.ac ? [`ac ${Array.from(signature.ac, spellSymbol).join(' ')}`] : []),
    ...[...notation.associativity].map(([operator, side]) => `infix${side[0]} ${operator}`),
  ];
}

function spellLetter(letter: string): string {
  const inverted = invertedLetter(letter);
  return inverted === undefined ? spell(letter) : `${spell(inverted)}^-1`;
}

function spellSymbol(name: string): string {
  return name === INVERSE || (isOperatorName(name) && !/[/\\:]/.test(name)) ? name : spell(name);
}

export function arsLines({ elements, steps, modulo }: ArsInput): string[] {
  const line = ({ from, to, label }: ArsStep, plain: string, start: string, end: string): string =>
    `${spell(from)} ${label === undefined ? plain : `${start}[${spell(label)}]${end}`} ${spell(to)}`;
  const occurring = [...new Set([...steps, ...modulo].flatMap(({ from, to }) => [from, to]))];
  return [
    ...(elements.every((name, i) => name === occurring[i]) ? [] : [elements.map(spell).join(', ')]),
    ...steps.map((step) => line(step, '->', '-', '->')),
    ...modulo.map((step) => line(step, '~', '~', '~')),
  ];
}
