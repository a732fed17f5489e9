import { prose, type Block } from '../../../core/export/report.ts';
import { readOrderFor } from '../../../core/formats/read.ts';
import { OrderTextError } from '../../../core/formats/syntax/order-text-scanner.ts';
import { readOrder, writeOrder } from '../../../core/formats/syntax/order-text.ts';
import type { Problem } from '../../../core/formats/syntax/problem.ts';
import { buildOrder } from '../../../core/kernel/order.ts';
import { InadmissibleOrder } from '../../../core/orders/inadmissible.ts';
import { compare, type Comparison, type Order } from '../../../core/orders/order.ts';
import type { AutoSpec, OrderFamily, OrderSpec } from '../../../core/orders/spec.ts';
import { itemsOf, type Item } from '../../../core/rewriting/item.ts';
import { encodePathOrder } from '../../../core/search/encodings/encode-path.ts';
import { type Finding, findOrder } from '../../../core/search/orders/find.ts';
import { Fitter } from '../../../core/search/orders/fit.ts';
import { FAMILY_NAMES } from '../../../core/search/orders/spaces.ts';
import type { Task } from '../../../core/support/task.ts';
import type { Pair, Term } from '../../../core/terms/term.ts';
import { nameOf } from '../../../core/wording/item.ts';
import { type Message, msg, related } from '../../../core/wording/message.ts';
import { explainComparison } from '../../../core/wording/orders/comparison.ts';
import { hopeless } from '../../../core/wording/orders/explanation.ts';
import { wordOrderFault } from '../../../core/wording/orders/fault.ts';
import { refutingValues } from '../../../core/wording/orders/poly.ts';
import {
  byQuestion,
  givenPairs,
  illFormed,
  type Remark,
  RIGHT,
  saysNone,
  undecided,
  type WrittenAssignment,
  wrong,
} from './assignment.ts';
import { readable, respellNone } from './spelling.ts';

/** With an order, the pairs are to be compared. Without one, or with `auto`, an order is to be found. */
export function poseOrient(problem: Problem): WrittenAssignment {
  const { order, signature } = problem;
  return order && order.kind !== 'auto'
    ? comparing(givenPairs(problem), buildOrder(order, signature), signature)
    : finding(problem, familyOf(order));
}

export function familyOf(order: AutoSpec | undefined): OrderFamily | undefined {
  const family = order?.family;
  return family === 'termination' || family === 'acrpo' || family === 'ackbo' ? undefined : family;
}

export function isOfFamily({ kind }: OrderSpec, family: OrderFamily | undefined): boolean {
  return (
    !family ||
    kind === family ||
    (family === 'rpo' && kind === 'lpo') ||
    (family === 'kbo' && kind === 'shortlex')
  );
}

/** "an LPO", "a reduction order" */
export function anOrder(family: OrderFamily | undefined): string {
  return `${family === 'lpo' || family === 'rpo' ? 'an' : 'a'} ${family ? FAMILY_NAMES[family] : 'reduction order'}`;
}

/** A chain of up to so many symbols stays on one line. */
const UNBROKEN_CHAIN = 6;

/** "the LPO with f > g", or the order's text where it has more than a precedence. */
export function theOrder(spec: OrderSpec, signature: Problem['signature']): Message {
  if ((spec.kind !== 'lpo' && spec.kind !== 'kbo') || (spec.kind === 'lpo' && spec.permutations?.size))
    return msg`the order ${writeOrder(spec)}`;
  const joined = (parts: readonly Message[], sign: Message): Message =>
    parts.flatMap((part, i) => (i > 0 ? [...sign, ...part] : part));
  const chains = spec.precedence.map((chain) =>
    joined(
      chain.map((symbol) => [{ symbol }]),
      msg`\u00a0${{ symbol: '>' }}${chain.length <= UNBROKEN_CHAIN ? '\u00a0' : ' '}`,
    ),
  );
  const precedence =
    chains.length > 0 ? msg`the precedence ${joined(chains, [', '])}` : msg`the empty precedence`;
  if (spec.kind === 'lpo') return msg`the LPO with ${precedence}`;
  const weights = [...signature.keys()]
    .sort()
    .map((symbol) => msg`w(${{ symbol }})\u00a0=\u00a0${spec.weights.get(symbol) ?? 1}`);
  return msg`the KBO with ${precedence} and the weights ${joined(weights, [', '])}, where a variable weighs ${spec.w0}`;
}

/** Polynomials are compared by their coefficients, which may fail to show an s > t that holds for all values. */
function isOpen(order: Order, s: Term, t: Term): boolean {
  const { spec } = order;
  return spec.kind === 'poly' && !order.greater(s, t) && !hopeless(s, t) && !refutingValues(spec, s, t);
}

function openRemark(order: Order, s: Term, t: Term): Remark {
  return undecided(
    msg`Valley cannot tell whether ${related(s, '>', t)}. ${explainComparison(order, s, t).because} No values were found that refute it.`,
  );
}

const SIGNS: Readonly<Record<Comparison, string>> = {
  greater: '>',
  less: '<',
  equal: '=',
  incomparable: 'incomparable',
};

function comparing(pairs: readonly Pair[], order: Order, signature: Problem['signature']): WrittenAssignment {
  /** The sides of a pair, with the one that may be greater first. */
  function openSides({ left, right }: Pair): [Term, Term] | undefined {
    return isOpen(order, left, right)
      ? [left, right]
      : isOpen(order, right, left)
        ? [right, left]
        : undefined;
  }

  function* judge({ left, right }: Pair, text: string): Task<Remark> {
    yield;
    const sign = text.toLowerCase().replace('≻', '>').replace('≺', '<');
    if (!Object.values(SIGNS).includes(sign)) return illFormed(msg`Answer with >, <, = or incomparable.`);
    const actual = compare(order, left, right);
    const open = actual === 'incomparable' && openSides({ left, right });
    if (open && (sign === 'incomparable' || sign === (open[0] === left ? '>' : '<')))
      return openRemark(order, ...open);
    if (sign === SIGNS[actual]) return RIGHT;
    if (sign === '=') return wrong(msg`These are different terms.`);
    if (actual === 'equal') return wrong(msg`Look again at how the two terms differ.`);
    if (sign === 'incomparable')
      return wrong(msg`One of them is greater. Go through every case of the definition, in both directions.`);
    const [s, t] = sign === '>' ? [left, right] : [right, left];
    return wrong(msg`Not ${related(s, '>', t)}. ${explainComparison(order, s, t).because}`);
  }
  function working({ left, right }: Pair): Message {
    const actual = compare(order, left, right);
    const [s, t] = actual === 'less' ? [right, left] : [left, right];
    const { because } = explainComparison(order, s, t);
    if (actual === 'equal') return msg`The terms are equal.`;
    if (actual !== 'incomparable')
      return msg`The ${actual === 'less' ? 'second' : 'first'} is greater. ${because}`;
    return msg`Incomparable. Not ${related(s, '>', t)}. ${because} Not ${related(t, '>', s)}. ${explainComparison(order, t, s).because}`;
  }
  return {
    title: 'Comparing terms',
    instruction: msg`Compare the terms of each pair in ${theOrder(order.spec, signature)}.`,
    howTo: [
      'Answer `>` if the first term is greater, `<` if the second is, `=` if they are the same term, and otherwise `incomparable`.',
    ],
    given: [],
    input: 'comparison',
    questions: pairs.map(({ left, right }) => msg`${left} and ${right}`),
    judge: (lines) => byQuestion(pairs, lines, judge),
    *solve() {
      yield;
      if (pairs.some(openSides)) return undefined;
      return {
        answer: pairs.map(({ left, right }) => SIGNS[compare(order, left, right)]),
        numbered: pairs.map((pair) => [prose(working(pair))]),
      };
    },
  };
}

export const ORDER_EXAMPLES: Readonly<Record<OrderFamily, string>> = {
  lpo: 'lpo: p > q > r',
  rpo: 'rpo: p > q; mul p',
  kbo: 'kbo: p > q; p = 0, q = 2',
  poly: 'poly: p(x, y) = 2x + y + 1, q = 2',
  matrix: 'matrix: p(x) = [[1,1],[0,1]] x + [1,0], q = [0,0]',
};

function finding(problem: Problem, family: OrderFamily | undefined): WrittenAssignment {
  const rules = itemsOf('rule', givenPairs(problem));
  let found: Finding | undefined;
  function* find(): Task<Finding> {
    return (found ??= yield* findOrder(rules, problem.signature, { family }));
  }
  function* judge(_: unknown, text: string): Task<Remark> {
    if (saysNone(text)) {
      const result = yield* find();
      if (result.kind !== 'found')
        return result.kind === 'none' ? RIGHT : undecided(msg`The search for such an order gave up.`);
      return family === 'lpo' && (yield* needsPermutations(rules, problem.signature))
        ? undecided(
            msg`There is such an order only if arguments may be compared in another sequence than from left to right. Books differ on whether that is an LPO.`,
          )
        : wrong(msg`There is such an order.`);
    }
    return judgeOrder(text, rules, problem, family);
  }

  return {
    title: 'Finding an order',
    instruction: msg`Find ${anOrder(family)} in which the left side of each rule is greater than its right side.`,
    howTo: [
      ...(family ? [family] : (['lpo', 'kbo', 'poly'] as const)).map(
        (each) => `Type ${anOrder(each)} as \`${ORDER_EXAMPLES[each]}\`.`,
      ),
      'Type `none` if there is no such order.',
    ],
    given: rules,
    input: 'text',
    questions: [['The order']],
    judge: (lines) =>
      byQuestion(
        [rules],
        lines,
        judge,
        `Write an order as in ${ORDER_EXAMPLES[family ?? 'lpo']}, or else the one word none.`,
      ),
    respell: respellNone,
    *solve() {
      const result = yield* find();
      if (result.kind === 'unknown') return undefined;
      if (result.kind !== 'found') return { answer: ['none'], working: [prose(result.reason)] };
      const { order } = result;
      if (order.spec.kind === 'termination') return undefined;
      return {
        answer: [writeOrder(order.spec)],
        working: [prose(msg`One answer is ${theOrder(order.spec, problem.signature)}.`)],
        numbered: whyOriented(rules, order),
      };
    },
  };
}

/** Why a text that is refused as an order is none, or cannot be shown to be one. Nothing if it cannot even be read. */
function inadmissibility(text: string, problem: Problem): Remark | undefined {
  if (readable(() => readOrderFor(text, problem))) return undefined;
  try {
    const spec = readOrder(text);
    if (spec.kind !== 'auto') buildOrder(spec, problem.signature);
  } catch (error) {
    if (error instanceof InadmissibleOrder)
      return (error.fault.kind === 'negative-coefficient' ? undecided : wrong)(wordOrderFault(error));
    if (!(error instanceof OrderTextError)) throw error;
  }
  return undefined;
}

/** No LPO that compares all arguments from left to right orients the rules. */
function* needsPermutations(rules: readonly Pair[], signature: Problem['signature']): Task<boolean> {
  const fitter = new Fitter((circuit, symbols) => encodePathOrder(circuit, symbols, {}), signature);
  return typeof (yield* fitter.fit(rules)) === 'string';
}

/** Whether a text is an order of the family that orients all the rules. */
export function judgeOrder(
  text: string,
  rules: readonly Item[],
  problem: Problem,
  family?: OrderFamily,
): Remark {
  const named = /^(\w+\s*:|auto\b)/.test(text) ? text : `${family ?? 'lpo'}: ${text}`;
  const fault = inadmissibility(named, problem);
  if (fault) return fault;
  const { order: spec, problem: read } = readOrderFor(named, problem);
  const stranger = [...read.signature.keys()].find((name) => !problem.signature.has(name));
  if (stranger !== undefined) return illFormed(msg`${{ symbol: stranger }} is not a symbol of these rules.`);
  if (spec.kind === 'auto' || !isOfFamily(spec, family))
    return wrong(msg`The exercise asks for ${anOrder(family)}, written out.`);
  const order = buildOrder(spec, problem.signature);
  const missed = rules.filter(({ left, right }) => !order.greater(left, right));
  if (missed.length === 0) return RIGHT;
  const refuted = missed.find(({ left, right }) => !isOpen(order, left, right));
  return refuted
    ? wrong(
        msg`This order does not orient ${nameOf(refuted)}. ${explainComparison(order, refuted.left, refuted.right).because}`,
      )
    : openRemark(order, missed[0].left, missed[0].right);
}

export function whyOriented(rules: readonly Pair[], order: Order): Block[][] {
  return rules.map(({ left, right }) => [
    prose(msg`${related(left, '>', right)}. ${explainComparison(order, left, right).because}`),
  ]);
}
