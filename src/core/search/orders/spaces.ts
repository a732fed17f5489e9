import type { OrderFamily, OrderSpec } from '../../orders/spec.ts';
import type { Signature } from '../../terms/term.ts';
import type { Circuit } from '../sat/circuit.ts';
import { encodeMatrix, encodePoly } from '../encodings/encode-interpretation.ts';
import { encodeKbo } from '../encodings/encode-kbo.ts';
import { encodePathOrder } from '../encodings/encode-path.ts';
import type { Encoding } from '../encodings/encoding.ts';

/** Finitely many orders of one family. `from` is an order to stay close to. */
export type Space = (circuit: Circuit, signature: Signature, from?: OrderSpec) => Encoding;

/** Each family's spaces, smallest first. Those of LPO and RPO hold the whole family. */
export const SPACES: Readonly<Record<OrderFamily, readonly Space[]>> = {
  lpo: [(circuit, signature) => encodePathOrder(circuit, signature, { permutations: true })],
  rpo: [(circuit, signature) => encodePathOrder(circuit, signature, { permutations: true, multisets: true })],
  kbo: [encodeKbo],
  poly: [
    (circuit, signature) =>
      encodePoly(circuit, signature, { coefficientBits: 2, constantBits: 3, valueBits: 7 }),
    (circuit, signature) =>
      encodePoly(circuit, signature, { quadratic: true, coefficientBits: 2, constantBits: 2, valueBits: 6 }),
  ],
  matrix: [
    (circuit, signature) =>
      encodeMatrix(circuit, signature, { dimension: 2, coefficientBits: 2, constantBits: 2, valueBits: 4 }),
    (circuit, signature) =>
      encodeMatrix(circuit, signature, { dimension: 3, coefficientBits: 1, constantBits: 2, valueBits: 3 }),
  ],
};

export const FAMILY_NAMES: Readonly<Record<OrderFamily, string>> = {
  lpo: 'LPO',
  rpo: 'RPO',
  kbo: 'KBO',
  poly: 'polynomial interpretation',
  matrix: 'matrix interpretation',
};
