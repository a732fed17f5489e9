// A problem as a run file holds it: in a form that needs no guess, so that the readers of text are free to change.
import * as v from 'valibot';
import { CALCULI } from '../../kernel/calculus.ts';
import { buildOrder } from '../../kernel/order.ts';
import { InadmissibleOrder } from '../../orders/inadmissible.ts';
import type { AutoSpec, OrderSpec } from '../../orders/spec.ts';
import {
  app,
  equal,
  signatureWith,
  subterms,
  variableCounts,
  type Signature,
  type Term,
} from '../../terms/term.ts';
import { counted } from '../../wording/message.ts';
import { wordOrderFault } from '../../wording/orders/fault.ts';
import { messageText } from '../print/print.ts';
import { calculusMismatch, checkedSpec } from '../syntax/ac.ts';
import { OrderTextError } from '../syntax/order-text-scanner.ts';
import { readOrder, writeOrder } from '../syntax/order-text.ts';
import {
  type ArsStep,
  type Axiom,
  type Notation,
  type Problem,
  REWRITE_STRATEGIES,
} from '../syntax/problem.ts';
import { excerpt, MAX_INPUT_SYMBOLS } from '../syntax/source.ts';
import { decodeTerm, encodeTerm } from './codes.ts';
import { type Damage, damageAt, parseStored } from './damage.ts';
import { Natural } from './schema.ts';

const Name = v.pipe(v.string(), v.regex(/^[^\p{Cc}\u2028\u2029]+$/u, 'This is not a name'));
const Names = v.array(Name);
const Steps = v.array(v.strictObject({ from: Name, to: Name, label: v.optional(Name) }));

/** Strict, because a key that is not known may change what the problem means. */
const StructureSchema = v.strictObject({
  signature: v.array(v.strictTuple([Name, Natural])),
  ac: v.optional(Names),
  /** The numbers of the built-in axioms. */
  builtIn: v.optional(v.array(Natural)),
  notation: v.strictObject({
    variables: Names,
    words: v.optional(v.boolean()),
    spaced: v.optional(v.boolean()),
    negation: v.optional(v.boolean()),
    associativity: v.optional(v.array(v.strictTuple([Name, v.picklist(['left', 'right'])]))),
  }),
  axioms: v.array(v.strictTuple([v.string(), v.picklist(['=', '->']), v.string()])),
  goals: v.optional(v.array(v.strictTuple([v.string(), v.string(), Names]))),
  order: v.optional(v.string()),
  calculus: v.optional(v.picklist(CALCULI)),
  strategy: v.optional(v.picklist(REWRITE_STRATEGIES)),
  ars: v.optional(
    v.strictObject({ elements: Names, steps: Steps, modulo: Steps, order: v.optional(v.array(Names)) }),
  ),
  task: v.optional(v.string()),
});

type Structure = v.InferOutput<typeof StructureSchema>;

const FOLD_FROM = 8;
/** The middle of a chain s = t = u is read once and stored twice. */
const MAX_SYMBOLS = 2 * MAX_INPUT_SYMBOLS;

/** A file's header is written after every step, and its problem stays the same. */
const written = new WeakMap<Problem, string>();

/** One line of JSON. Law: `readStructure` gives the same problem. */
export function writeStructure(problem: Problem): string {
  if (!written.has(problem)) written.set(problem, JSON.stringify(structureOf(problem)));
  return written.get(problem)!;
}

function structureOf({
  signature,
  notation,
  axioms,
  goals,
  order,
  calculus,
  strategy,
  ars,
  task,
}: Problem): object {
  const code = (term: Term): string => encodeTerm(term, FOLD_FROM);
  const { variables: names, words, spaced, negation, associativity } = notation;
  return {
    signature: [...signature],
    ac: signature.ac && [...signature.ac],
    builtIn: signature.ac && axioms.flatMap(({ builtIn }, i) => (builtIn ? i + 1 : [])),
    notation: {
      variables: names,
      words: words || undefined,
      spaced,
      negation,
      associativity: associativity.size > 0 ? [...associativity] : undefined,
    },
    axioms: axioms.map(({ left, right, directed }) => [code(left), directed ? '->' : '=', code(right)]),
    goals:
      goals.length > 0
        ? goals.map(({ left, right, existential }) => [code(left), code(right), existential])
        : undefined,
    order: order && writeOrder(order),
    calculus,
    strategy,
    ars,
    task,
  } satisfies Record<keyof Problem | 'ac' | 'builtIn', unknown>;
}

/** Throws `Damage` unless the value is a problem that a reader could have given. `path` is its place in the file. */
export function readStructure(value: unknown, path: string): Problem {
  const stored = parseStored(StructureSchema, value, path);
  const fault: Fault = (key, message) => damageAt(`${path}.${key}`, message);
  const signature = signatureWith(stored.signature, new Set(stored.ac));
  const odd = stored.ac?.find((name) => signature.get(name) !== 2);
  if (odd !== undefined) throw fault('ac', `${excerpt(odd)} is not a binary symbol.`);
  const mismatch = calculusMismatch(stored.calculus, signature);
  if (mismatch) throw fault('calculus', mismatch);
  if (signature.size < stored.signature.length) throw fault('signature', 'A symbol is listed twice.');
  const { words = false, associativity, ...rest } = stored.notation;
  const notation: Notation = {
    ...rest,
    words,
    associativity: new Map(associativity),
    ...(signature.ac && { flat: signature.ac }),
  };
  const both = notation.variables.find((name) => signature.has(name));
  if (both !== undefined) throw fault('notation.variables', `${excerpt(both)} is also a symbol.`);
  if (words && (notation.variables.length !== 1 || stored.signature.some(([, arity]) => arity !== 1)))
    throw fault('notation.words', 'Words need unary symbols and one variable.');

  const term = termReader(signature, notation, fault);
  const axioms = stored.axioms.map(([left, relation, right], i) => ({
    left: term(left, `axioms.${i}.0`),
    right: term(right, `axioms.${i}.2`),
    directed: relation === '->',
    ...(signature.ac && stored.builtIn?.includes(i + 1) && { builtIn: true }),
  }));
  const goals = (stored.goals ?? []).map(([s, t, existential], i) => {
    const [left, right] = [term(s, `goals.${i}.0`), term(t, `goals.${i}.1`)];
    const occurring = variableCounts(left, right);
    if (existential.some((name) => words || !occurring.has(name)))
      throw fault(`goals.${i}.2`, 'These are not variables of the goal.');
    return { left, right, existential };
  });
  const { order, calculus, strategy, ars, task } = stored;
  if (ars) checkArs(ars, signature, axioms, fault);
  return {
    signature,
    axioms,
    goals,
    notation,
    ...(order !== undefined && { order: checkedOrder(order, signature, notation, fault) }),
    ...(calculus && { calculus }),
    ...(strategy && { strategy }),
    ...(ars && { ars }),
    ...(task !== undefined && { task }),
  };
}

type Fault = (key: string, message: string) => Damage;

function termReader(
  signature: Signature,
  notation: Notation,
  fault: Fault,
): (code: string, key: string) => Term {
  let spent = 0;
  return (code, key) => {
    const term = decodeTerm(code, (symbols) => {
      if ((spent += symbols) > MAX_SYMBOLS)
        throw fault(
          key,
          `The problem has more than ${MAX_SYMBOLS.toLocaleString('en')} symbols, which is the limit.`,
        );
    });
    if (!term) throw fault(key, 'This is not a term.');
    for (const { isVariable, name, args } of subterms(term)) {
      const arity = signature.get(name);
      if (
        isVariable &&
        (arity !== undefined || !v.is(Name, name) || (notation.words && name !== notation.variables[0]))
      )
        throw fault(key, `${excerpt(name)} cannot be a variable of this problem.`);
      if (!isVariable && arity !== args.length)
        throw fault(
          key,
          `The signature has no symbol ${excerpt(name)} with ${counted(args.length, 'argument')}.`,
        );
    }
    return term;
  };
}

function checkedOrder(
  text: string,
  signature: Signature,
  notation: Notation,
  fault: Fault,
): OrderSpec | AutoSpec {
  try {
    return checkedSpec(readOrder(text), signature);
  } catch (error) {
    if (error instanceof OrderTextError) throw fault('order', error.message);
    throw error instanceof InadmissibleOrder
      ? fault('order', messageText(wordOrderFault(error), notation))
      : error;
  }
}

function checkArs(
  { elements, steps, modulo, order = [] }: NonNullable<Structure['ars']>,
  signature: Signature,
  axioms: readonly Axiom[],
  fault: Fault,
): void {
  const known = new Set(elements);
  if (known.size < elements.length || elements.some((name) => signature.get(name) !== 0))
    throw fault('ars.elements', 'The elements must be different constants of the signature.');
  if ([...steps, ...modulo].some(({ from, to }) => !known.has(from) || !known.has(to)))
    throw fault('ars', 'A step leaves the elements.');
  const isAxiom = ({ from, to }: ArsStep, i: number): boolean =>
    axioms[i].directed && equal(axioms[i].left, app(from)) && equal(axioms[i].right, app(to));
  if (steps.length !== axioms.length || !steps.every(isAxiom))
    throw fault('ars.steps', 'The steps are not the axioms.');
  try {
    buildOrder({ kind: 'lpo', precedence: order }, new Map(order.flat().map((name) => [name, 0])));
  } catch (error) {
    throw error instanceof InadmissibleOrder ? fault('ars.order', 'These chains form a cycle.') : error;
  }
}
