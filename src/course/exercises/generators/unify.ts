import { match } from '../../../core/terms/match.ts';
import { positionOf, replaceAt } from '../../../core/terms/position.ts';
import { substitute } from '../../../core/terms/substitution.ts';
import { variable, variables, type Pair, type Term } from '../../../core/terms/term.ts';
import { mayUnify, unify, type UnificationStep } from '../../../core/terms/unify.ts';
import type { Level } from '../kinds/task-line.ts';
import { until, type Random, type Arities } from '../../../core/terms/random.ts';
import { draftOf, type Draft } from './draft.ts';

type Outcome = 'unifier' | 'clash' | 'occurs';

const SYMBOLS: Arities = [
  ['f', 2],
  ['g', 1],
  ['h', 3],
  ['a', 0],
  ['b', 0],
];

const PLANS = {
  easy: { size: 5, names: ['x', 'y', 'z'], bindings: 2, outcomes: ['unifier', 'unifier', 'clash'] },
  medium: {
    size: 7,
    names: ['x', 'y', 'z'],
    bindings: 2,
    outcomes: ['unifier', 'unifier', 'clash', 'occurs'],
  },
  hard: {
    size: 10,
    names: ['x', 'y', 'z', 'u', 'v'],
    bindings: 4,
    outcomes: ['unifier', 'unifier', 'clash', 'occurs'],
  },
} as const;

const MAX_INSTANCE = 20;

/** Two terms cut from one, so that they fail to unify only through their variables. */
export function generateUnify(random: Random, level: Level): Draft {
  const { size, names, bindings, outcomes } = PLANS[level];
  const cut = (term: Term): Term =>
    replaceAt(term, positionOf(term, random.between(1, term.size - 1)), variable(random.pick(names)));
  const draw = (wanted: Outcome): Pair | false => {
    const whole = random.term(SYMBOLS, names, size + random.between(0, 2));
    const [left, right] = [0, 1].map(() => (level === 'easy' ? cut(whole) : cut(cut(whole))));
    if (
      whole.args.length < 2 ||
      Math.min(left.size, right.size) < size - 2 ||
      match(left, right) ||
      match(right, left) ||
      !mayUnify(left, right)
    )
      return false;
    const steps: UnificationStep[] = [];
    const unifier = unify(left, right, (step) => steps.push(step));
    const bound = steps.filter(({ kind }) => kind === 'bind');
    if (!unifier) return steps.at(-1)!.kind === wanted && bound.length >= bindings / 2 && { left, right };
    // Beyond the first level, one binding must be carried into another.
    const carried = bound.some(({ right: value }) => variables(value).some((name) => unifier.has(name)));
    return (
      wanted === 'unifier' &&
      unifier.size >= bindings &&
      (carried || level === 'easy') &&
      substitute(left, unifier).size <= MAX_INSTANCE && { left, right }
    );
  };
  const wanted = random.shuffled<Outcome>([...outcomes, random.pick(outcomes)]);
  return draftOf(
    wanted.map((outcome) => until(() => draw(outcome))),
    false,
  );
}
