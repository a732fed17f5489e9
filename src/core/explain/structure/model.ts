// A counter-model as people read it: its tables, and the goal worked out in them.
import { valuations, valueIn, type Refuted, type Valuation } from '../../kernel/model.ts';
import type { Question } from '../../search/prove/answer.ts';
import { freshNames } from '../../terms/substitution.ts';
import { app, constantsOf, equal, subterms, variable, type Term } from '../../terms/term.ts';
import { counted, listed, msg, related, type Message } from '../../wording/message.ts';

/** The table of one symbol. A row is headed by all arguments but the last. */
export interface OperationTable {
  readonly symbol: Message;
  readonly columns: readonly string[];
  readonly rows: readonly {
    readonly head: string;
    readonly cells: readonly { readonly value: string; readonly isUsed: boolean }[];
  }[];
}

export interface ModelText {
  /** The values of the constants or, for words, the letters as permutations. It may be empty. */
  readonly values: Message;
  readonly tables: readonly OperationTable[];
  /** The values that the goal is tried at, and then each side worked out. */
  readonly workings: readonly { readonly at: Message; readonly sides: readonly Message[] }[];
}

/** Beyond these, only a side's value is given; and an existential goal is not worked out for each value. */
const MAX_WORKED_SIZE = 40;
const MAX_WORKINGS = 4;
const MAX_COUNTED = 5000;

export function modelSummary({ model }: Refuted, words: boolean): Message {
  if (!words)
    return msg`The kernel has checked that the equations hold in an algebra of ${counted(model.size, 'element')}, and that the goal fails there.`;
  const maps = [...model.operations.values()];
  const order = orderOfMonoid(maps, model.size);
  const structure = `${maps.every(isPermutation) ? 'a permutation group' : 'a monoid'}${order ? ` of ${counted(order, 'element')}` : ''}`;
  return msg`The letters act on ${counted(model.size, 'point')} as ${structure}, and a word acts from its last letter. The kernel has checked that the relations hold there, and that the two words act differently.`;
}

export function explainModel(
  { model, valuation }: Refuted,
  { problem: { signature, notation }, goal }: Question,
): ModelText {
  const { size, operations } = model;
  // Elements are numbers, unless the problem has symbols that look the same.
  const prefix =
    notation.words || ![...signature.keys()].some((name) => /^\d+$/.test(name))
      ? ''
      : freshNames(1, { has: (stem) => [...signature.keys()].some((name) => name.startsWith(stem)) }, [
          'e',
          'c',
          'd',
          'k',
        ])[0];
  const nameOfElement = (value: number): string => `${prefix}${value}`;
  const element = (value: number): Term => app(nameOfElement(value));
  const used = new Set<string>();

  /** The term with elements for its variables, and then with one more layer evaluated at a time. */
  function workedOut(side: Term, values: Valuation): Message {
    const valueOf = (term: Term): number => valueIn(model, term, values);
    for (const { name, args, isVariable } of subterms(side).slice(0, MAX_COUNTED))
      if (!isVariable) used.add(`${name} ${args.map(valueOf).join()}`);
    if (notation.words) return actedOut(side, valueOf);
    const heightOf = ({ args, isVariable }: Term): number =>
      isVariable ? 0 : 1 + Math.max(0, ...args.map(heightOf));
    const upTo = (term: Term, height: number): Term =>
      heightOf(term) <= height
        ? element(valueOf(term))
        : app(
            term.name,
            term.args.map((arg) => upTo(arg, height)),
          );
    const stages =
      side.size > MAX_WORKED_SIZE
        ? [element(valueOf(side))]
        : Array.from({ length: heightOf(side) + 1 }, (_, height) => upTo(side, height));
    return [side, ...stages]
      .filter((term, i, all) => i === 0 || !equal(term, all[i - 1]))
      .flatMap((term, i) => (i > 0 ? [' = ', term] : [term]));
  }
  const workings: ModelText['workings'][number][] = [];
  for (const values of size ** goal.existential.length <= MAX_WORKINGS
    ? valuations(goal.existential, size, valuation)
    : []) {
    const at = listed(Array.from(values, ([name, value]) => related(variable(name), '=', element(value))));
    workings.push({
      at: notation.words
        ? msg`From the point ${[...values.values()].join()}:`
        : values.size > 0
          ? msg`At ${at}:`
          : msg`In it:`,
      sides: [workedOut(goal.left, values), workedOut(goal.right, values)],
    });
  }

  const elements = Array.from({ length: size }, (_, value) => value);
  const tables = [...signature]
    .filter(([, arity]) => arity > 0)
    .map(([symbol, arity]): OperationTable => {
      const places = Array.from({ length: arity - 1 }, (_, i) => String(i));
      const rows = Array.from(valuations(places, size), (first, row) => ({
        head: Array.from(first.values(), nameOfElement).join(', '),
        cells: elements.map((last) => ({
          value: nameOfElement(operations.get(symbol)![row * size + last]),
          isUsed: used.has(`${symbol} ${[...first.values(), last].join()}`),
        })),
      }));
      return { symbol: [{ symbol }], columns: elements.map(nameOfElement), rows };
    });
  const constants = constantsOf(signature).map((constant) =>
    related(constant, '=', element(operations.get(constant.name)![0])),
  );
  const cycles =
    notation.words && [...operations.values()].every(isPermutation)
      ? [...operations].flatMap(
          ([symbol, map], i) => msg`${i > 0 ? ', ' : ''}${{ symbol }} = ${cyclesOf(map)}`,
        )
      : [];
  const values =
    constants.length > 0
      ? msg`For the ${constants.length === 1 ? 'constant' : 'constants'}, ${listed(constants)}.`
      : cycles.length > 0
        ? msg`In cycles, ${cycles}.`
        : [];
  return { values, tables, workings };
}

/** A word is shown without the variable at its end, so its letters are applied to the point one by one. */
function actedOut(word: Term, valueOf: (term: Term) => number): Message {
  const letters = word.size > MAX_WORKED_SIZE ? [] : subterms(word).slice(0, -1).reverse();
  const moves = letters.map(
    (rest) => msg`${{ symbol: rest.name }}(${valueOf(rest.args[0])})\u00a0=\u00a0${valueOf(rest)}`,
  );
  return msg`${word} leads to ${valueOf(word)}${moves.length > 1 ? moves.flatMap((move, i) => msg`${i === 0 ? ', by ' : ', then '}${move}`) : ''}`;
}

function isPermutation(map: readonly number[]): boolean {
  return new Set(map).size === map.length;
}

function cyclesOf(map: readonly number[]): string {
  const seen = new Set<number>();
  const cycles = map.map((_, start) => {
    const cycle: number[] = [];
    for (let point = start; !seen.has(point); point = map[point]) seen.add(cycle[cycle.push(point) - 1]);
    return cycle.length > 1 ? `(${cycle.join('\u00a0')})` : '';
  });
  return cycles.join('') || '()';
}

/** Nothing if the maps generate too many to count. */
function orderOfMonoid(maps: readonly (readonly number[])[], size: number): number | undefined {
  const identity = Array.from({ length: size }, (_, point) => point);
  const found = new Map([[identity.join(), identity]]);
  for (const known of found.values()) {
    for (const product of maps.map((map) => known.map((point) => map[point])))
      found.set(product.join(), product);
    if (found.size > MAX_COUNTED) return undefined;
  }
  return found.size;
}
