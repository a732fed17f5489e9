import { Precedence } from '../../orders/precedence.ts';
import type { KboSpec, LpoSpec, MatrixSpec, OrderSpec, PolySpec, RpoSpec } from '../../orders/spec.ts';
import { isBaseOrder, type ArgumentFilter, type BaseOrder } from '../../orders/termination-proof.ts';
import type { Signature } from '../../terms/term.ts';
import { xml, type CpfWriter } from './writer.ts';

/** The same order as one that CPF knows, on the words as they are or on their mirror images. */
export function baseOrderOf(spec: OrderSpec): { order: BaseOrder; reversed: boolean } | undefined {
  if (isBaseOrder(spec)) return { order: spec, reversed: false };
  if (spec.kind === 'shortlex') {
    const { precedence, weights = new Map(), reversed = false } = spec;
    return { order: { kind: 'kbo', precedence, w0: 1, weights }, reversed };
  }
  if (spec.kind === 'wreath' && !spec.levels?.size)
    return { order: { kind: 'lpo', precedence: spec.precedence }, reversed: !spec.reversed };
  return undefined;
}

/** An order on filtered terms as a reduction pair on the terms of the signature. */
export function reductionPair(
  cpf: CpfWriter,
  order: BaseOrder,
  signature: Signature,
  filter: ArgumentFilter = new Map(),
): string {
  const pair =
    order.kind === 'poly' || order.kind === 'matrix'
      ? interpretation(cpf, order, signature, filter)
      : order.kind === 'kbo'
        ? knuthBendixOrder(cpf, order, signature, filter)
        : pathOrder(cpf, order, signature, filter);
  return cpf.wrap('orderingConstraintProof', cpf.wrap('redPair', pair));
}

export function argumentFilter(cpf: CpfWriter, filter: ArgumentFilter, signature: Signature): string {
  const entries = [...signature].flatMap(([name, arity]) => {
    const kept = filter.get(name);
    if (kept === undefined) return [];
    const choice =
      typeof kept === 'number'
        ? xml('collapsing', kept)
        : xml(
            'nonCollapsing',
            kept.map((n) => xml('position', n)),
          );
    return xml('argumentFilterEntry', cpf.symbol(name), xml('arity', arity), choice);
  });
  return entries.length > 0 ? xml('argumentFilter', entries) : '';
}

export function knuthBendixOrder(
  cpf: CpfWriter,
  order: KboSpec,
  signature: Signature,
  filter: ArgumentFilter = new Map(),
): string {
  const entries = ranked(cpf, order, signature, filter).map(({ name, head }) =>
    xml('precedenceWeightEntry', head, xml('weight', order.weights.get(name) ?? 1)),
  );
  return xml(
    'knuthBendixOrder',
    xml('w0', order.w0),
    xml('precedenceWeight', entries),
    argumentFilter(cpf, filter, signature),
  );
}

function pathOrder(
  cpf: CpfWriter,
  order: LpoSpec | RpoSpec,
  signature: Signature,
  filter: ArgumentFilter,
): string {
  const multiset = new Set(order.kind === 'rpo' ? order.multiset : []);
  const entries = ranked(cpf, order, signature, filter).map(({ name, head }) =>
    xml('statusPrecedenceEntry', head, xml(multiset.has(name) ? 'mul' : 'lex')),
  );
  // CPF permutes arguments by a filter.
  const permuting = new Map(filter);
  for (const [name, sequence] of order.permutations ?? []) {
    const kept = filter.get(name);
    if (typeof kept !== 'number')
      permuting.set(
        name,
        sequence.map((n) => kept?.[n - 1] ?? n),
      );
  }
  return xml(
    cpf.version === 2 ? 'pathOrder' : 'recursivePathOrder',
    xml('statusPrecedence', entries),
    argumentFilter(cpf, permuting, signature),
  );
}

/** CPF's precedences are numbers, so a partial one is extended. That only adds to the order. */
function ranked(
  cpf: CpfWriter,
  { precedence }: LpoSpec | RpoSpec | KboSpec,
  signature: Signature,
  filter: ArgumentFilter,
): { name: string; head: string }[] {
  const names = [...signature.keys()].filter((name) => typeof filter.get(name) !== 'number');
  return new Precedence(precedence).linear(names).map((name, i) => ({
    name,
    head: cpf.symbol(name) + xml('arity', signature.get(name)!) + xml('precedence', names.length - i),
  }));
}

/** The filter becomes part of the interpretation. */
function interpretation(
  cpf: CpfWriter,
  order: PolySpec | MatrixSpec,
  signature: Signature,
  filter: ArgumentFilter,
): string {
  const polynomial = (content: string): string => cpf.wrap('polynomial', content);
  const constant = (value: string): string => polynomial(cpf.wrap('coefficient', value));
  const integer = (n: number): string => constant(xml('integer', n));
  const combined = (name: 'sum' | 'product', parts: readonly string[]): string =>
    polynomial(xml(name, parts));
  const vector = (entries: readonly number[]): string =>
    xml(
      'vector',
      entries.map((n) => cpf.wrap('coefficient', xml('integer', n))),
    );
  // Version 2 lists a matrix by columns, and version 3 by rows.
  const matrix = (rows: readonly (readonly number[])[]): string =>
    xml(
      'matrix',
      rows.map((row, i) => vector(cpf.version === 2 ? rows.map((other) => other[i]) : row)),
    );

  function body(name: string, argument: (i: number) => string): string {
    if (order.kind === 'matrix') {
      const f = order.interpretation.get(name)!;
      const linear = f.matrices.map((rows, i) => combined('product', [constant(matrix(rows)), argument(i)]));
      return combined('sum', [constant(vector(f.vector)), ...linear]);
    }
    // A carrier that starts at k is moved to the naturals: f′(x) = f(x + k) − k.
    const { least = 0 } = order;
    const shifted = (i: number): string =>
      least ? combined('sum', [argument(i), integer(least)]) : argument(i);
    const monomials = order.interpretation.get(name)!.monomials.map(({ coefficient, powers }) => {
      const factors = powers.flatMap((power, i) => Array.from({ length: power }, () => shifted(i)));
      return combined('product', [integer(coefficient), ...factors]);
    });
    return combined('sum', least || monomials.length === 0 ? [...monomials, integer(-least)] : monomials);
  }

  const functions = [...signature].map(([name, arity]) => {
    const kept = filter.get(name);
    const parameter = (n: number): string => polynomial(xml('variable', n));
    const f = typeof kept === 'number' ? parameter(kept) : body(name, (i) => parameter(kept?.[i] ?? i + 1));
    return xml('interpret', cpf.symbol(name), xml('arity', arity), f);
  });
  return xml('interpretation', xml('type', typeOf(order)), functions);
}

function typeOf(order: PolySpec | MatrixSpec): string {
  const domain = xml('domain', xml('naturals'));
  if (order.kind === 'matrix') {
    const [{ vector }] = order.interpretation.values();
    return xml('matrixInterpretation', domain, xml('dimension', vector.length), xml('strictDimension', 1));
  }
  const degree = [...order.interpretation.values()]
    .flatMap(({ monomials }) => monomials)
    .reduce(
      (most, { powers }) =>
        Math.max(
          most,
          powers.reduce((sum, power) => sum + power, 0),
        ),
      1,
    );
  return xml('polynomial', domain, xml('degree', degree));
}
