import type { AcKbo } from '../../orders/ac/ac-kbo.ts';
import { AcRpo } from '../../orders/ac/ac-rpo.ts';
import type { AcOrder } from '../../orders/ac/compatible.ts';
import type { FlatOrder } from '../../orders/ac/flat-order.ts';
import { sameFlat, sizeOfBag, bagDifference, type Bag, type Flat } from '../../terms/ac/flat.ts';
import { variable, type Term } from '../../terms/term.ts';
import { msg, type Message } from '../message.ts';
import { hopeless, numberRow, times, type ComparisonRow, type Explanation } from './explanation.ts';

type Sides = readonly [Flat, Flat];

interface FlatCase {
  readonly because: Message;
  readonly premises?: readonly Sides[];
  readonly table?: readonly ComparisonRow[];
}

export function explainAcOrder(order: AcOrder, left: Term, right: Term): Explanation {
  const { flat, ac } = order;
  const [s, t] = [ac.flat(left), ac.flat(right)];
  const holds = flat.compare(s, t);
  const obvious =
    hopeless(left, right) ??
    (sameFlat(s, t) && msg`The two are equal modulo AC, and no term is greater than itself.`);
  const words = new Wording(order);
  const {
    because,
    premises = [],
    table,
  }: FlatCase = obvious
    ? { because: obvious }
    : t.isVariable
      ? { because: msg`The variable ${right} occurs in ${left}.` }
      : flat instanceof AcRpo
        ? words.path(flat, s, t, holds)
        : words.weights(flat as AcKbo, s, t);
  return {
    left,
    right,
    holds,
    because,
    table,
    premises: () => premises.map(([a, b]) => explainAcOrder(order, ac.term(a), ac.term(b))),
  };
}

class Wording {
  constructor(private readonly order: AcOrder) {}

  path(order: AcRpo, s: Flat, t: Flat, holds: boolean): FlatCase {
    const [left, right] = [this.term(s), this.term(t)];
    const part = s.counts ? 'summand' : 'argument';
    const larger = s.args.find((arg) => order.atLeast(arg, t));
    if (larger)
      return sameFlat(larger, t)
        ? {
            because: msg`${right} is ${s.counts ? 'a' : 'an'} ${part} of ${left}, and a term is greater than those.`,
          }
        : {
            because: msg`Already the ${part} ${this.term(larger)} of ${left} is greater than ${right}.`,
            premises: [[larger, t]],
          };
    if (s.name === t.name && s.counts) return this.sums(order, s, t, holds);
    const difference = s.name === t.name ? order.firstDifference(s, t) : undefined;
    const leads = difference ? order.greater(...difference) : order.isAbove(s.name, t.name);
    const intro = difference
      ? msg`Both terms start with ${{ symbol: s.name }}, so the first arguments that differ decide: ${this.term(difference[0])} is ${leads ? '' : 'not '}greater than ${this.term(difference[1])}`
      : this.roots(s, t);
    const first = difference ? [difference] : [];
    if (!leads)
      return {
        because: msg`${intro}${s.args.length > 0 ? msg`, and no ${part} of ${left} is greater than or equal to ${right}` : []}.`,
        premises: [...first, ...s.args.map((arg): Sides => [arg, t])],
      };
    const tooLarge = t.args.find((arg) => !order.greater(s, arg));
    if (tooLarge)
      return {
        because: msg`${intro}, but ${left} must also be greater than ${this.term(tooLarge)}, and is not.`,
        premises: [[s, tooLarge]],
      };
    const rest =
      t.args.length > 0
        ? msg`, and ${left} is greater than every ${t.counts ? 'summand' : 'argument'} of ${right}`
        : [];
    return { because: msg`${intro}${rest}.`, premises: [...first, ...t.args.map((arg): Sides => [s, arg])] };
  }

  private sums(order: AcRpo, s: Flat, t: Flat, holds: boolean): FlatCase {
    const intro = this.bothSums(s);
    const smaller = order.embeddings(s).find((embedding) => order.atLeast(embedding, t));
    if (smaller)
      return {
        because: msg`${intro} Replacing a small summand on the left by one of its arguments gives ${this.term(smaller)}, which is at least ${this.term(t)}.`,
        premises: sameFlat(smaller, t) ? [] : [[smaller, t]],
      };
    const table = [
      this.row('Big summands', order, s, t, 'big'),
      this.row('Big or variable', order, s, t, 'big', 'variable'),
      this.numberOfSummands(s, t),
    ];
    const advantage = order.advantage(s, t);
    const embeddings = order.embeddings(t);
    const tooLarge = embeddings.find((embedding) => !order.greater(s, embedding));
    if (holds) {
      const lead = {
        big: 'its big summands are greater',
        number: 'it has more summands',
        all: 'it has as many summands, and they are greater',
      }[advantage!];
      const also =
        embeddings.length > 0
          ? ' It also stays greater if a small summand on the right is replaced by an argument.'
          : '';
      const deciding =
        advantage === 'number'
          ? []
          : advantage === 'big'
            ? this.deciding(order.summands(s, 'big'), order.summands(t, 'big'))
            : this.deciding(s as Bag, t as Bag);
      return {
        because: msg`${intro} The left one loses nothing that is not small, and ${lead}.${also}`,
        table,
        premises: [...deciding, ...embeddings.map((each): Sides => [s, each])],
      };
    }
    if (!order.keepsLarge(s, t))
      return {
        because: msg`${intro} Its summands that are not small do not make up for those on the right.`,
        table,
      };
    if (!advantage)
      return {
        because: msg`${intro} The left one has no greater big summands, nor surely more summands, nor as many that are greater.`,
        table,
      };
    return {
      because: msg`${intro} The left one must also be greater than ${this.term(tooLarge!)}, where a small summand is replaced by its argument, and is not.`,
      table,
      premises: [[s, tooLarge!]],
    };
  }

  weights(order: AcKbo, s: Flat, t: Flat): FlatCase {
    const [before, after] = [new Map<string, number>(), new Map<string, number>()];
    const [a, b] = [order.weightOf(s, before), order.weightOf(t, after)];
    const table = [numberRow(['Weight'], a, b)];
    const [name, count] = [...after].find(([each, number]) => number > (before.get(each) ?? 0)) ?? [];
    if (name !== undefined)
      return {
        because: msg`${variable(name)} counts ${times(count!)} on the right, but only ${times(before.get(name)!)} on the left.`,
        table,
      };
    if (a !== b)
      return {
        because: msg`${this.term(s)} weighs ${a}, which is ${a > b ? 'more' : 'less'} than the ${b} of ${this.term(t)}.`,
        table,
      };
    const intro = `Both weigh ${a}.`;
    if (s.name !== t.name)
      return { because: msg`${intro} Then the roots decide: ${this.roots(s, t)}.`, table };
    if (!s.counts) {
      const i = s.args.findIndex((arg, k) => !sameFlat(arg, t.args[k]));
      const [u, v] = [s.args[i], t.args[i]];
      return {
        because: msg`${intro} The first arguments that differ decide: ${this.term(u)} is ${order.greater(u, v) ? '' : 'not '}greater than ${this.term(v)}.`,
        table,
        premises: [[u, v]],
      };
    }
    const advantage = order.advantage(s, t);
    const lead = advantage
      ? {
          big: 'Its big summands are greater',
          number: 'The big summands are alike, and the left has more summands',
          small: 'Big summands and number are alike, and the small summands on the left are greater',
        }[advantage]
      : 'The left one wins neither by its big summands, nor by their number, nor by the small ones';
    return {
      because: msg`${intro} ${this.bothSums(s)} ${lead}.`,
      table: [
        ...table,
        this.row('Big summands', order, s, t, 'big'),
        this.numberOfSummands(s, t),
        this.row('Small summands', order, s, t, 'small'),
      ],
      premises:
        advantage && advantage !== 'number'
          ? this.deciding(order.summands(s, advantage), order.summands(t, advantage))
          : [],
    };
  }

  private bothSums({ name: symbol }: Flat): Message {
    return msg`Both have the AC symbol ${{ symbol }} at the root, and a summand is big if its root is above that.`;
  }

  private roots(s: Flat, t: Flat): Message {
    return msg`${{ symbol: s.name }} is ${this.order.flat.isAbove(s.name, t.name) ? 'above' : 'below'} ${{ symbol: t.name }} in the precedence`;
  }

  /** For each element that only the smaller multiset has, one of the larger that is above it. */
  private deciding(larger: Bag, smaller: Bag): Sides[] {
    const { args } = bagDifference(larger, smaller);
    return bagDifference(smaller, larger).args.flatMap((t) => {
      const s = args.find((each) => this.order.flat.greater(each, t));
      return s ? [[s, t] as const] : [];
    });
  }

  private row(
    label: string,
    order: FlatOrder,
    s: Flat,
    t: Flat,
    ...kinds: ('big' | 'small' | 'variable')[]
  ): ComparisonRow {
    const [a, b] = [order.summands(s, ...kinds), order.summands(t, ...kinds)];
    const shown = ({ args, counts }: Bag): Message =>
      args.length === 0
        ? ['none']
        : args.flatMap(
            (arg, i) =>
              msg`${i > 0 ? ', ' : ''}${this.term(arg)}${counts[i] > 1 ? ` (${times(counts[i])})` : ''}`,
          );
    const comparison = order.compareBags(a, b);
    const relation =
      comparison === 'greater'
        ? '>'
        : comparison === 'equal'
          ? '='
          : order.compareBags(b, a) === 'greater'
            ? '<'
            : '≠';
    return { label: [label], left: shown(a), right: shown(b), relation };
  }

  private numberOfSummands(s: Flat, t: Flat): ComparisonRow {
    return numberRow(['Summands'], sizeOfBag(s as Bag), sizeOfBag(t as Bag));
  }

  private term(flat: Flat): Term {
    return this.order.ac.term(flat);
  }
}
