import { cancel, type PathOrder } from '../../orders/path-order.ts';
import { sameRoot, type Term } from '../../terms/term.ts';
import { listed, type Message, msg, related } from '../message.ts';
import { type Case, describeSymbols, type Explanation, hopeless, withCause } from './explanation.ts';

type Sides = readonly [Term, Term];

interface PathCase extends Case {
  readonly premises?: readonly Sides[];
}

export function explainPathOrder(order: PathOrder, left: Term, right: Term): Explanation {
  const holds = order.greater(left, right);
  const first = holds ? why(order, left, right) : whyNot(order, left, right);
  return {
    left,
    right,
    holds,
    because: withCause(first, (s, t) => whyNot(order, s, t)),
    premises: () => (first.premises ?? []).map(([s, t]) => explainPathOrder(order, s, t)),
  };
}

function why(order: PathOrder, s: Term, t: Term): PathCase {
  if (t.isVariable) return { because: msg`The variable ${t} occurs in ${s}.` };
  if (s.args.some((arg) => order.equivalent(arg, t)))
    return { because: msg`${t} is an argument of ${s}, and a term is greater than its arguments.` };
  const f = { symbol: s.name };
  const above = (args: readonly Term[]): Sides[] => args.map((arg) => [s, arg]);
  if (order.precedence.greater(s.name, t.name)) {
    const rest = t.args.length > 0 ? msg`, and ${s} is greater than every argument of ${t}` : [];
    return {
      because: msg`${describeSymbols(order.precedence, s.name, t.name)}${rest}.`,
      premises: above(t.args),
    };
  }
  if (sameRoot(s, t) && order.multiset.has(s.name)) {
    const [ss, ts] = cancel(s.args, t.args, (a, b) => order.equivalent(a, b));
    return {
      because: msg`Both terms start with ${f}, whose arguments count as a multiset. Apart from those they share, each argument on the right (${listed(ts)}) is below one on the left (${listed(ss)}).`,
      premises: ts.map((b) => [ss.find((a) => order.greater(a, b))!, b]),
    };
  }
  if (sameRoot(s, t)) {
    const { a, b, rest, intro } = firstDifference(order, s, t);
    if (order.greater(a, b)) {
      const others = rest.length > 0 ? msg` Also, ${s} is greater than the remaining ${listed(rest)}.` : [];
      return { because: msg`${intro}: ${related(a, '>', b)}.${others}`, premises: [[a, b], ...above(rest)] };
    }
  }
  const arg = s.args.find((a) => order.greater(a, t))!;
  return { because: msg`Already the argument ${arg} of ${s} is greater than ${t}.`, premises: [[arg, t]] };
}

function whyNot(order: PathOrder, s: Term, t: Term): PathCase {
  const obvious = hopeless(s, t);
  if (obvious) return { because: obvious };
  if (order.equivalent(s, t))
    return { because: msg`${s} and ${t} differ only in the sequence of arguments that count as a multiset.` };
  const tooLarge = (intro: Message, args: readonly Term[]): PathCase => {
    const arg = args.find((b) => !order.greater(s, b))!;
    return {
      because: msg`${intro}, but ${s} must also be greater than the argument ${arg}, and is not.`,
      premises: [[s, arg]],
      blame: [s, arg],
    };
  };
  if (!sameRoot(s, t)) {
    const roots = describeSymbols(order.precedence, s.name, t.name);
    if (order.precedence.greater(s.name, t.name)) return tooLarge(roots, t.args);
    const rest = s.args.length > 0 ? msg`, and no argument of ${s} is greater than or equal to ${t}` : [];
    return { because: msg`${roots}${rest}.`, premises: s.args.map((arg) => [arg, t]) };
  }
  if (order.multiset.has(s.name)) {
    const [ss, ts] = cancel(s.args, t.args, (a, b) => order.equivalent(a, b));
    const b = ts.find((arg) => !ss.some((a) => order.greater(a, arg)))!;
    return {
      because: msg`Both terms start with ${{ symbol: s.name }}, whose arguments count as a multiset. Apart from those they share, no argument on the left is greater than ${b}.`,
      premises: ss.map((a) => [a, b]),
      blame: ss.length === 1 ? [ss[0], b] : undefined,
    };
  }
  const { a, b, rest, intro } = firstDifference(order, s, t);
  if (order.greater(a, b)) return tooLarge(msg`${intro}: ${related(a, '>', b)}`, rest);
  // An argument up to the one that differs cannot be above t, but a later one might have been.
  const later = order.args(s).slice(s.args.length - rest.length);
  const none = later.length > 0 ? msg`No argument of ${s} is greater than or equal to ${t}. ` : [];
  return {
    because: msg`${none}${intro}: ${a} is not greater than ${b}.`,
    premises: [[a, b], ...later.map((arg): Sides => [arg, t])],
    blame: [a, b],
  };
}

/** Where two different terms with one root part, and the arguments of t after that. */
function firstDifference(
  order: PathOrder,
  s: Term,
  t: Term,
): { a: Term; b: Term; rest: readonly Term[]; intro: Message } {
  if (s.args.length === 1) {
    let [a, b] = [s, t];
    while (a.args.length === 1 && sameRoot(a, b)) [a, b] = [a.args[0], b.args[0]];
    const start = a === s.args[0] ? msg`with ${{ symbol: s.name }}` : msg`alike`;
    return { a, b, rest: [], intro: msg`Both terms start ${start}, so what follows decides` };
  }
  const [ss, ts] = [order.args(s), order.args(t)];
  const i = ss.findIndex((arg, k) => !order.equivalent(arg, ts[k]));
  const permutation = order.permutations.get(s.name);
  const sequence = permutation ? `, taken in the sequence ${permutation.join(', ')},` : '';
  const intro = msg`Both terms start with ${{ symbol: s.name }}, so the first arguments that differ${sequence} decide`;
  return { a: ss[i], b: ts[i], rest: ts.slice(i + 1), intro };
}
