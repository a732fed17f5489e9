import { buildOrder } from '../../kernel/order.ts';
import { InadmissibleOrder } from '../../orders/inadmissible.ts';
import { AC_FAMILIES, type AutoSpec, type Chains, type OrderSpec } from '../../orders/spec.ts';
import { signatureOf, signatureWith } from '../../terms/term.ts';
import { listed } from '../../wording/message.ts';
import { wordOrderFault } from '../../wording/orders/fault.ts';
import { messageText } from '../print/print.ts';
import { checkedSpec } from '../syntax/ac.ts';
import { checkName } from '../syntax/builder.ts';
import { invertedLetter } from '../syntax/operators.ts';
import { orderSymbols, OrderTextError, readOrder, writeOrder } from '../syntax/order-text.ts';
import type { Problem } from '../syntax/problem.ts';
import type { Cleaned } from '../syntax/respell.ts';
import { excerpt, type Repair, replacing, type Source, type Span } from '../syntax/source.ts';
import { orderIn } from './order-guess.ts';

/** The problem under the order that the line gives, which is checked against its signature. A bare precedence needs a `family`. */
export function withOrder(problem: Problem, line: Cleaned, source: Source, family?: string): Problem {
  const span = (offset: number, length: number): Span => ({
    start: line.origin(offset),
    end: line.origin(offset + length),
  });
  const whole = span(0, line.text.length);
  const mention = (name: string): Span => {
    const escaped = name.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
    const offset = name.length > 200 ? -1 : line.text.search(new RegExp(`(?<!\\w)${escaped}(?![\\w:])`));
    return offset < 0 ? whole : span(offset, name.length);
  };
  // The order of an abstract system is bare chains, which are read as the precedence of an LPO.
  const isBare = problem.ars
    ? !/^(\w+\s*:|auto(\s+\w+)?$)/.test(line.text)
    : family !== undefined && /^\s*(?:"[^"]*"|[^\s:<>≺,]+)\s*[<>≺,]/.test(line.text);
  const prefix = isBare ? `${family ?? 'lpo'}: ` : '';
  try {
    const spec = readOrder(prefix + line.text);
    if (problem.ars && prefix && spec.kind === 'lpo')
      return withChains(problem, spec.precedence, mention, source);
    const signature = new Map(problem.signature);
    const variables = new Set(problem.notation.words ? [] : problem.notation.variables);
    const misread = questionChains(spec, problem, prefix + line.text, whole, source);
    for (const [i, name] of orderSymbols(spec)
      .filter((symbol) => !signature.has(symbol))
      .entries()) {
      const at = i < MAX_MENTIONS ? mention(name) : whole;
      checkName(name, source, at);
      const fullStop =
        name.endsWith('.') && signature.has(name.slice(0, -1)) && at !== whole
          ? [replacing({ start: at.end - 1, end: at.end }, '', 'Remove the full stop')]
          : [];
      if (problem.notation.words)
        throw source.error(
          at,
          `${excerpt(name)} is not a letter of the problem.`,
          ...(misread ? [misread] : fullStop),
        );
      if (variables.has(name))
        throw source.error(at, `${excerpt(name)} is read as a variable, and an order compares only symbols.`);
      const arity = arityIn(spec, name);
      signature.set(name, arity);
      if (!misread)
        source.warn(
          at,
          `${excerpt(name)} occurs only in the order, and is added as a ${arity > 0 ? 'symbol' : 'constant'}.`,
          ...fullStop,
        );
    }
    const extended = signatureWith(signature, problem.signature.ac);
    return { ...problem, signature: extended, order: checkedSpec(spec, extended) };
  } catch (error) {
    if (error instanceof InadmissibleOrder)
      throw source.error(whole, messageText(wordOrderFault(error), problem.notation));
    if (!(error instanceof OrderTextError)) throw error;
    const families = family
      ? [family]
      : problem.notation.words
        ? ['shortlex']
        : problem.signature.ac
          ? AC_FAMILIES
          : ['lpo', 'kbo'];
    const meant = new Set(problem.ars ? [] : families.flatMap((kind) => orderIn(line.text, kind) ?? []));
    throw source.error(
      span(Math.max(0, error.offset - prefix.length), error.length),
      error.message,
      ...[...meant].filter((order) => fits(order, problem)).map((order) => writing(whole, order)),
    );
  }
}

function writing(whole: Span, order: string): Repair {
  return replacing(whole, order, `Write ${excerpt(order, 60)}`);
}

/** Whether the problem would take a readable order, with any new name as a constant. */
function fits(order: string, { signature, notation }: Problem): boolean {
  const spec = readOrder(order);
  const added = orderSymbols(spec).filter((name) => !signature.has(name));
  if (added.some((name) => notation.words || notation.variables.includes(name))) return false;
  try {
    if (spec.kind !== 'auto')
      buildOrder(
        spec,
        signatureWith([...signature, ...added.map((name) => [name, 0] as const)], signature.ac),
      );
    return true;
  } catch (error) {
    if (error instanceof InadmissibleOrder) return false;
    throw error;
  }
}

/** Books write `{f, g} > h` or `f, g > h` for two chains, and both read as something else. Gives the fix for braces. */
function questionChains(
  spec: OrderSpec | AutoSpec,
  problem: Problem,
  text: string,
  whole: Span,
  source: Source,
): Repair | undefined {
  if (!('precedence' in spec) || spec.kind === 'ground') return undefined;
  const { signature } = problem;
  const chains = spec.precedence.filter(({ length }) => length > 1);
  const compared = new Set(chains.flat());
  const braced = spec.precedence.flat().filter((name) => /^\{|\}$/.test(name) && !signature.has(name));
  // Naming a letter's inverse alone keeps it from its usual place.
  const alone = spec.precedence
    .flat()
    .filter((name) => !compared.has(name) && signature.has(name) && invertedLetter(name) === undefined);
  if (chains.length === 0 || braced.length + alone.length === 0) return undefined;
  const meant = orderIn(text, spec.kind);
  const repairs = meant && fits(meant, problem) ? [writing(whole, meant)] : [];
  const names = (list: string[]): string => excerpt((listed([...new Set(list)]) as string[]).join(''), 60);
  if (braced.length > 0) {
    if (repairs.length > 0)
      source.warn(
        whole,
        `A precedence has no sets, so a brace is read as part of a name, as in “${excerpt(braced[0])}”.`,
        ...repairs,
      );
    return repairs.at(0);
  }
  const lone = new Set(alone);
  const precedence = spec.precedence.filter(([first]) => !lone.has(first));
  source.warn(
    whole,
    `A comma separates chains, so ${names(alone)} ${alone.length > 1 ? 'stand alone and are' : 'stands alone and is'} compared with nothing.`,
    ...repairs,
    replacing(whole, writeOrder({ ...spec, precedence }), `Leave out ${names(alone)}`),
  );
  return undefined;
}

/** Looking for a name costs the length of the line, so only the first few get a place of their own. */
const MAX_MENTIONS = 50;

function arityIn(spec: OrderSpec | AutoSpec, name: string): number {
  if (spec.kind === 'poly') return spec.interpretation.get(name)!.arity;
  if (spec.kind === 'matrix') return spec.interpretation.get(name)!.matrices.length;
  return spec.kind === 'ground' ? (signatureOf(spec.rules).get(name) ?? 0) : 0;
}

function withChains(
  problem: Problem,
  order: Chains,
  mention: (name: string) => Span,
  source: Source,
): Problem {
  if (order.length === 0) throw source.error(mention(''), 'Expected a chain such as a > b.');
  const ars = problem.ars!;
  const names = new Set(order.flat());
  buildOrder({ kind: 'lpo', precedence: order }, new Map(Array.from(names, (name) => [name, 0])));
  for (const name of ars.elements) names.delete(name);
  for (const { label } of [...ars.steps, ...ars.modulo]) if (label !== undefined) names.delete(label);
  for (const name of [...names].slice(0, MAX_MENTIONS))
    source.warn(mention(name), `${excerpt(name)} is neither an element nor a label.`);
  return { ...problem, ars: { ...ars, order } };
}
