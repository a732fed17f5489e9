import { buildOrder } from '../../../core/kernel/order.ts';
import { compare, type Comparison } from '../../../core/orders/order.ts';
import type { OrderSpec } from '../../../core/orders/spec.ts';
import { isSameEquation } from '../../../core/terms/match.ts';
import { signatureOf, subterms, variables, type Pair, type Term } from '../../../core/terms/term.ts';
import type { Level } from '../kinds/task-line.ts';
import { until, type Random, type Arities } from '../../../core/terms/random.ts';
import { draftOf, drawRule, lpoOf, type Draft } from './draft.ts';

const SYMBOLS: Arities = [
  ['f', 2],
  ['g', 1],
  ['h', 1],
  ['a', 0],
];
const NAMES = SYMBOLS.map(([name]) => name);
const EMBEDDING = lpoOf([], SYMBOLS);

/** Comparisons in an LPO, then in a KBO, then an LPO to find. */
export function generateOrient(random: Random, level: Level): Draft {
  return until(() => (level === 'hard' ? precedenceToFind(random) : comparisons(random, level)));
}

function comparisons(random: Random, level: Level): Draft | false {
  const precedence = [random.shuffled(NAMES)];
  const weights = new Map(NAMES.map((name) => [name, random.between(name === 'f' ? 0 : 1, 3)]));
  const spec: OrderSpec =
    level === 'easy' ? { kind: 'lpo', precedence } : { kind: 'kbo', precedence, w0: 1, weights };
  const order = buildOrder(spec, new Map(SYMBOLS));
  const weight = (term: Term): number =>
    subterms(term).reduce((sum, { name }) => sum + (weights.get(name) ?? 1), 0);
  const outcomes: Comparison[] = ['greater', 'less', 'incomparable'];
  const pairs = random
    .shuffled([...outcomes, random.pick(outcomes), random.pick(outcomes.slice(0, 2))])
    .map((wanted, i) =>
      until(() => {
        const [left, right] = [0, 1].map(() =>
          random.term(SYMBOLS, ['x', 'y'], random.between(3, level === 'easy' ? 5 : 6)),
        );
        // Neither the variables that occur nor an embedding may decide, and in a KBO every other pair ties in weight.
        const plain =
          variables(left).sort().join() !== variables(right).sort().join() ||
          left.ground ||
          compare(EMBEDDING, left, right) !== 'incomparable';
        const ties = level === 'easy' || i % 2 === 0 || weight(left) === weight(right);
        return !plain && ties && compare(order, left, right) === wanted && { left, right };
      }),
    );
  return (
    signatureOf(pairs).size === NAMES.length && isDistinct(pairs) && draftOf(pairs, false, { order: spec })
  );
}

function isDistinct(pairs: readonly Pair[]): boolean {
  return pairs.every((pair, i) => !pairs.slice(0, i).some((other) => isSameEquation(pair, other)));
}

/** Each rule rules out some precedences, until a single one is left. */
function precedenceToFind(random: Random): Draft | false {
  const hidden = lpoOf(random.shuffled(NAMES), SYMBOLS);
  let orders = permutations(NAMES).map((chain) => lpoOf(chain, SYMBOLS));
  const rules: Pair[] = [];
  for (let draws = 0; orders.length > 1 && draws < 200; draws++) {
    const rule = drawRule(random, SYMBOLS, random.between(3, 5), 6);
    if (rule.right.size < 3 || rule.left.ground || !hidden.greater(rule.left, rule.right)) continue;
    const fewer = orders.filter((order) => order.greater(rule.left, rule.right));
    if (fewer.length === orders.length || fewer.length * 3 < orders.length) continue;
    rules.push(rule);
    orders = fewer;
  }
  return (
    orders.length === 1 &&
    rules.length <= 5 &&
    draftOf(random.shuffled(rules), true, { order: { kind: 'auto', family: 'lpo' } })
  );
}

function permutations(names: readonly string[]): string[][] {
  return names.reduce<string[][]>(
    (all, name) => all.flatMap((rest) => [...rest, name].map((_, i) => rest.toSpliced(i, 0, name))),
    [[]],
  );
}
