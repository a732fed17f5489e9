import { writePolynomialFunction } from '../../formats/syntax/order-text-interpretation.ts';
import type { MatrixFunction, PolynomialFunction } from '../../orders/spec.ts';
import type { ArgumentFilter, BaseOrder } from '../../orders/termination-proof.ts';
import { msg, type Message, type MessagePart } from '../../wording/message.ts';
import { freshNames } from '../../terms/substitution.ts';
import { app, variable, type Signature, type Term } from '../../terms/term.ts';

/** Mathematics only, to be set with terms written as terms even in a problem about words. A matrix is a list of rows. */
export type Formula = readonly (MessagePart | { readonly matrix: readonly (readonly number[])[] })[];

/** An order as a textbook would display it. */
export function orderLines(order: BaseOrder): Formula[] {
  if (order.kind === 'poly')
    return [...order.interpretation].map(([name, f]) => [...head(name, f.arity), ...polynomial(f)]);
  if (order.kind === 'matrix')
    return [...order.interpretation].map(([name, f]) => [...head(name, f.matrices.length), ...affine(f)]);
  const chains = order.precedence.filter((chain) => chain.length > 1);
  const precedence = chains.map((chain) =>
    joined(
      chain.map((symbol) => [{ symbol }]),
      ' > ',
    ),
  );
  if (order.kind === 'kbo') {
    const weights = order.precedence
      .flat()
      .map((symbol) => msg`w(${{ symbol }}) = ${order.weights.get(symbol) ?? 1}`);
    return [...precedence, msg`w₀ = ${order.w0}`, ...weights];
  }
  return [
    ...precedence,
    ...(order.kind === 'rpo' ? order.multiset : []).map((symbol) => msg`status(${{ symbol }}) = mul`),
    ...[...(order.permutations ?? [])].map(
      ([symbol, sequence]) => msg`status(${{ symbol }}) = lex(${sequence.join(', ')})`,
    ),
  ];
}

/** π(f(x, y)) = x, or π(f(x, y)) = f(y) */
export function filterLines(filter: ArgumentFilter, signature: Signature): Formula[] {
  return [...filter].flatMap(([name, kept]) => {
    const xs = parameters(signature.get(name) ?? 0);
    const result =
      typeof kept === 'number'
        ? xs[kept - 1]
        : app(
            name,
            kept.map((n) => xs[n - 1]),
          );
    return signature.has(name) ? [msg`π(${app(name, xs)}) = ${result}`] : [];
  });
}

function parameters(arity: number): Term[] {
  return freshNames(arity, new Set()).map(variable);
}

function head(symbol: string, arity: number): Message {
  const args =
    arity === 0
      ? []
      : msg`(${joined(
          parameters(arity).map((x) => [x]),
          ', ',
        )})`;
  return msg`[${{ symbol }}]${args} = `;
}

function polynomial(f: PolynomialFunction): Message {
  const [, body] = writePolynomialFunction('f', f).split(' = ');
  return body
    .replaceAll('^2', '²')
    .split(/([a-z]\d*)/)
    .map((part, i) => (i % 2 === 1 ? variable(part) : part));
}

function affine({ matrices, vector }: MatrixFunction): Formula {
  const xs = parameters(matrices.length);
  const summands: Formula[] = matrices.flatMap((matrix, i) =>
    matrix.flat().some(Boolean) ? [[{ matrix }, xs[i]]] : [],
  );
  if (summands.length === 0 || vector.some(Boolean)) summands.push([{ matrix: vector.map((n) => [n]) }]);
  return joined(summands, ' + ');
}

function joined<T>(parts: readonly (readonly T[])[], separator: string): (T | string)[] {
  return parts.flatMap<T | string>((part, i) => (i === 0 ? part : [separator, ...part]));
}
