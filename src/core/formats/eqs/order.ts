import { InadmissibleOrder, buildOrder } from '../../orders/build.ts';
import type { AutoSpec, Chains, OrderSpec } from '../../orders/spec.ts';
import { signatureOf } from '../../terms/term.ts';
import { checkName } from '../builder.ts';
import { OrderTextError, orderSymbols, readOrder } from '../order-text.ts';
import { messageText } from '../print.ts';
import type { Problem } from '../problem.ts';
import type { Cleaned } from '../respell.ts';
import { excerpt, inserting, type Source, type Span } from '../source.ts';

/** The problem under the order that the line gives, which is checked against its signature. */
export function withOrder(problem: Problem, line: Cleaned, source: Source): Problem {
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
  const prefix = problem.ars && !/^(\w+\s*:|auto(\s+\w+)?$)/.test(line.text) ? 'lpo: ' : '';
  try {
    const spec = readOrder(prefix + line.text);
    if (prefix && spec.kind === 'lpo') return withChains(problem, spec.precedence, mention, source);
    const signature = new Map(problem.signature);
    const variables = new Set(problem.notation.words ? [] : problem.notation.variables);
    for (const [i, name] of orderSymbols(spec)
      .filter((symbol) => !signature.has(symbol))
      .entries()) {
      const at = i < MAX_MENTIONS ? mention(name) : whole;
      checkName(name, source, at);
      if (problem.notation.words) throw source.error(at, `${excerpt(name)} is not a letter of the problem.`);
      if (variables.has(name))
        throw source.error(at, `${excerpt(name)} is read as a variable, and an order compares only symbols.`);
      const arity = arityIn(spec, name);
      signature.set(name, arity);
      source.warn(
        at,
        `${excerpt(name)} occurs only in the order, and is added as a ${arity > 0 ? 'symbol' : 'constant'}.`,
      );
    }
    return { ...problem, signature, order: spec.kind === 'auto' ? spec : buildOrder(spec, signature).spec };
  } catch (error) {
    if (error instanceof InadmissibleOrder)
      throw source.error(whole, messageText(error.reason, problem.notation));
    if (!(error instanceof OrderTextError)) throw error;
    const bare = error.offset === 0 && !prefix && /[<>]/.test(line.text) && !line.text.includes(':');
    const kinds = !bare ? [] : problem.notation.words ? ['shortlex'] : ['lpo', 'kbo'];
    throw source.error(
      span(Math.max(0, error.offset - prefix.length), error.length),
      error.message,
      ...kinds.map((kind) => inserting(whole.start, `${kind}: `, `Use ${kind}`)),
    );
  }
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
