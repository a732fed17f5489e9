import { constant, plus, type Polynomial, power, product, unknown } from '../../orders/polynomial.ts';
import type { MatrixFunction, MatrixSpec, PolynomialFunction, PolySpec } from '../../orders/spec.ts';
import { LimitError } from '../../support/limit.ts';
import { freshNames } from '../../terms/substitution.ts';
import { monomialsOf } from '../../wording/orders/poly.ts';
import { type Scanner, writeName } from './order-text-scanner.ts';

const MAX_BRACKETS = 100;

/** The left side of a definition: `a`, `f(x, y)` or `x * y`. */
function readHead(input: Scanner): { name: string; parameters: string[] } {
  const start = input.here();
  let name = input.name();
  let parameters: string[] = [];
  if (input.take('(')) {
    if (!input.peek(')')) parameters = input.list(() => input.name());
    input.expect(')');
  } else if (input.atName()) [parameters, name] = [[name], input.name()];
  if (parameters.length === 1 && input.atName()) parameters.push(input.name());
  if (new Set(parameters).size < parameters.length || parameters.some((x) => !/^\p{L}/u.test(x)))
    input.fail('The arguments must be different variables.', start);
  return { name, parameters };
}

/** The index of the longest parameter that comes next. */
function takeParameter(input: Scanner, parameters: readonly string[]): number | undefined {
  const [longest] = parameters.filter((x) => input.peek(x)).sort((a, b) => b.length - a.length);
  return longest !== undefined && input.take(longest) ? parameters.indexOf(longest) : undefined;
}

function readPolynomial(input: Scanner, parameters: readonly string[], depth = 0): Polynomial {
  const factor = (): Polynomial => {
    const start = input.here();
    const index = takeParameter(input, parameters);
    let base: Polynomial;
    if (index !== undefined) base = unknown(index);
    else if (input.take('(')) {
      if (depth === MAX_BRACKETS) input.fail('The brackets are nested too deeply.', start);
      base = readPolynomial(input, parameters, depth + 1);
      input.expect(')');
    } else if (input.peek(/\d/y)) base = constant(input.number());
    else input.expected(['a number', ...parameters].join(' or '));
    const raised = input.take(/[⁰¹²³⁴-⁹]+/uy);
    if (raised) return power(base, Number(raised.normalize('NFKC')));
    return input.take(/\^|\*\*/y) ? power(base, input.number()) : base;
  };
  let sum = constant(0);
  for (let sign: string | undefined = input.take(/[-−]/uy) ?? '+'; sign; sign = input.take(/[-−+]/uy)) {
    let summand = factor();
    while (input.take(/[*·×]/uy) ?? input.peek(/[\p{L}(]/uy)) summand = product(summand, factor());
    sum = plus(sum, summand, sign === '+' ? 1n : -1n);
  }
  return sum;
}

export function readPoly(input: Scanner): PolySpec {
  const interpretation = new Map<string, PolynomialFunction>();
  if (input.atName())
    input.list(() => {
      const start = input.here();
      const { name, parameters } = readHead(input);
      input.assign(interpretation, name, start, () => {
        try {
          const monomials = monomialsOf(readPolynomial(input, parameters)).map(({ coefficient, powers }) => ({
            coefficient: Number(coefficient),
            powers,
          }));
          if (monomials.every(({ coefficient }) => Number.isSafeInteger(coefficient)))
            return { arity: parameters.length, monomials };
        } catch (error) {
          if (!(error instanceof LimitError)) throw error;
        }
        return input.fail('This polynomial is too large.', start);
      });
    });
  if (!input.take(';') || !input.atName()) return { kind: 'poly', interpretation };
  input.expect(/least\s*=/y, 'the least value, as in "least = 1"');
  return { kind: 'poly', interpretation, least: input.number() };
}

/** A vector, or a matrix or a number before a parameter. */
type Summand = { vector: number[] } | { factor: number[][] | number; parameter: number };

export function readMatrix(input: Scanner): MatrixSpec {
  let dimension: number | undefined;
  const bracketed = <T>(item: () => T): T[] => {
    const start = input.here();
    input.expect('[');
    const items = input.list(item);
    input.expect(']');
    dimension ??= items.length;
    return items.length === dimension
      ? items
      : input.fail(`This has ${items.length} entries, but the dimension is ${dimension}.`, start);
  };
  const vector = (): number[] => bracketed(() => input.number());
  const summand = (parameters: readonly string[]): Summand => {
    if (input.peek(/\[\s*[^[\s]/y)) return { vector: vector() };
    const factor = input.peek('[') ? bracketed(vector) : input.peek(/\d/y) ? input.number() : 1;
    input.take(/[*·×]/uy);
    const parameter = takeParameter(input, parameters);
    return {
      factor,
      parameter: parameter ?? input.expected([...parameters, 'a vector such as [1,0]'].join(' or ')),
    };
  };

  const sums = new Map<string, { arity: number; summands: Summand[] }>();
  if (input.atName())
    input.list(() => {
      const start = input.here();
      const { name, parameters } = readHead(input);
      input.assign(sums, name, start, () => {
        const summands = [summand(parameters)];
        while (input.take('+')) summands.push(summand(parameters));
        return { arity: parameters.length, summands };
      });
    });

  const zeros = (): number[] => Array.from({ length: dimension ?? 1 }, () => 0);
  const interpretation = new Map<string, MatrixFunction>();
  for (const [name, { arity, summands }] of sums) {
    const sum = { matrices: Array.from({ length: arity }, () => zeros().map(zeros)), vector: zeros() };
    for (const part of summands)
      if ('vector' in part) part.vector.forEach((n, i) => (sum.vector[i] += n));
      else
        sum.matrices[part.parameter] = sum.matrices[part.parameter].map((row, i) =>
          row.map(
            (n, j) => n + (typeof part.factor !== 'number' ? part.factor[i][j] : i === j ? part.factor : 0),
          ),
        );
    interpretation.set(name, sum);
  }
  return { kind: 'matrix', interpretation };
}

function writeDefinition(name: string, arity: number, body: (parameters: string[]) => string): string {
  const parameters = freshNames(arity, new Set());
  return `${writeName(name)}${arity > 0 ? `(${parameters.join(', ')})` : ''} = ${body(parameters)}`;
}

export function writePolynomialFunction(name: string, { arity, monomials }: PolynomialFunction): string {
  return writeDefinition(name, arity, (parameters) => {
    const summands = monomials.map(({ coefficient, powers }, k) => {
      const sign = coefficient < 0 ? (k === 0 ? '-' : ' - ') : k === 0 ? '' : ' + ';
      const factors = powers.flatMap((n, i) => (n === 0 ? [] : [parameters[i] + (n > 1 ? `^${n}` : '')]));
      const size = Math.abs(coefficient);
      return `${sign}${size === 1 && factors.length > 0 ? '' : size}${factors.join('')}`;
    });
    return summands.join('') || '0';
  });
}

export function writeMatrixFunction(name: string, { matrices, vector }: MatrixFunction): string {
  return writeDefinition(name, matrices.length, (parameters) =>
    [...matrices.map((m, i) => `${JSON.stringify(m)} ${parameters[i]}`), JSON.stringify(vector)].join(' + '),
  );
}
