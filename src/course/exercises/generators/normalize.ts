import { writeTerm } from '../../../core/formats/eqs/write.ts';
import { readProblem } from '../../../core/formats/read.ts';
import { app, equal, subterms, type Term } from '../../../core/terms/term.ts';
import type { Level } from '../kinds/task-line.ts';
import { until, type Random } from '../../../core/terms/random.ts';
import { outermost, type Draft } from './draft.ts';

/** A complete system, and how to draw a term that makes sense in it. */
interface Theory {
  readonly rules: readonly string[];
  readonly draw?: (random: Random, size: number) => Term;
}

const ADDITION = ['0 + y -> y', 's(x) + y -> s(x + y)'];
const MINUS = ['x - 0 -> x', '0 - s(y) -> 0', 's(x) - s(y) -> x - y'];
const APPEND = ['symbols a/0 b/0 c/0', 'infixr ::', 'nil ++ z -> z', '(x :: y) ++ z -> x :: (y ++ z)'];
const DE_MORGAN = ['symbols p/0 q/0 r/0', '-(-x) -> x', '-(x * y) -> (-x) + (-y)', '-(x + y) -> (-x) * (-y)'];
const GROUPS = [
  'symbols a/0 b/0',
  'e * x -> x',
  'x * e -> x',
  'i(x) * x -> e',
  'x * i(x) -> e',
  '(x * y) * z -> x * (y * z)',
  'i(e) -> e',
  'i(i(x)) -> x',
  'i(x * y) -> i(y) * i(x)',
  'i(x) * (x * y) -> y',
  'x * (i(x) * y) -> y',
];

const THEORIES: Readonly<Record<Level, readonly Theory[]>> = {
  easy: [
    { rules: [...ADDITION, 'd(0) -> 0', 'd(s(x)) -> s(s(d(x)))'] },
    { rules: [...ADDITION, ...MINUS] },
    { rules: DE_MORGAN },
  ],
  medium: [
    { rules: [...ADDITION, '0 * y -> 0', 's(x) * y -> (x * y) + y'] },
    { rules: [...APPEND, 'rev(nil) -> nil', 'rev(x :: y) -> rev(y) ++ (x :: nil)'], draw: list },
    { rules: DE_MORGAN },
  ],
  hard: [{ rules: GROUPS }, { rules: [...ADDITION, ...MINUS, '0 * y -> 0', 's(x) * y -> (x * y) + y'] }],
};

const PLANS = {
  easy: { size: 7, least: 2, most: 4 },
  medium: { size: 9, least: 4, most: 7 },
  hard: { size: 12, least: 7, most: 11 },
} as const;

const MAX_SIZE = 22;

export function generateNormalize(random: Random, level: Level): Draft {
  const { rules, draw } = random.pick(THEORIES[level]);
  const { size, least, most } = PLANS[level];
  const names = ['x', 'y', 'z'].filter((name) => rules.some((rule) => rule.includes(name)));
  const declarations = rules.filter((line) => !line.includes('->'));
  const source = [
    `vars ${names.join(' ')}`,
    ...declarations,
    '',
    ...rules.slice(declarations.length),
    '',
  ].join('\n');
  const { problem } = readProblem(source);
  const symbols = [...problem.signature].sort(([f], [g]) => (f < g ? -1 : 1));
  const defined = new Set(problem.axioms.map(({ left }) => left.name));
  const ends: Term[] = [];
  const terms = [0, 1, 2].map(() =>
    until(() => {
      const term = draw?.(random, size) ?? random.term(symbols, [], size + random.between(-1, 1));
      const reduction = outermost(problem.axioms, term, most + 1);
      const end = reduction.at(-1)!;
      const steps = reduction.length - 1;
      const tower = subterms(term).some(
        ({ name, args: [arg, second] }) =>
          defined.has(name) && !second && arg?.name === name && arg.args[0].name === name,
      );
      const suits =
        defined.has(term.name) &&
        !tower &&
        steps >= least &&
        steps <= most &&
        end.size > 1 &&
        reduction.every((t) => t.size <= MAX_SIZE) &&
        !ends.some((other) => equal(other, end));
      return suits && ends.push(end) > 0 && term;
    }),
  );
  return { source, subject: terms.map((term) => writeTerm(term, problem)).join(', ') };
}

function list(random: Random, size: number): Term {
  if (size <= 1) return app('nil');
  const kind = random.pick(['::', '::', '++', 'rev']);
  if (kind === 'rev') return app(kind, [list(random, size - 1)]);
  if (kind === '::') return app(kind, [app(random.pick(['a', 'b', 'c'])), list(random, size - 2)]);
  const first = random.between(1, size - 1);
  return app(kind, [list(random, first), list(random, size - 1 - first)]);
}
