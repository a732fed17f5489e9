import * as v from 'valibot';
import {
  isBaseOrder,
  type BaseOrder,
  type PairStep,
  type TerminationProof,
} from '../../orders/termination-proof.ts';
import type { Pair } from '../../terms/term.ts';
import { OrderTextError, readOrder, writeOrder } from '../syntax/order-text.ts';
import { encodeTerm } from './codes.ts';
import { coded, Natural, TermCode } from './schema.ts';

const Pairs = v.array(
  v.pipe(
    v.strictTuple([TermCode, TermCode]),
    v.transform(([left, right]): Pair => ({ left, right })),
  ),
);

const OrderText = coded(decodeOrder, 'an order that a termination proof may use');

/** A list of entries, so that a symbol may have any name. */
function bySymbol<T>(value: v.GenericSchema<T>): v.GenericSchema<[string, T][], Map<string, T>> {
  return v.pipe(
    v.array(v.strictTuple([v.string(), value])),
    v.transform((entries) => new Map(entries)),
  );
}

/** Only the form is checked here. Whether the proof holds is checked when its order is built. */
export const ProofSchema = v.object({
  rules: Pairs,
  reversed: v.boolean(),
  removals: v.array(v.object({ order: OrderText, removed: Pairs })),
  mark: v.string(),
  steps: v.array(
    v.variant('kind', [
      v.object({ kind: v.literal('subterm'), projection: bySymbol(Natural), removed: Pairs }),
      v.object({
        kind: v.literal('order'),
        order: OrderText,
        filter: bySymbol(v.union([Natural, v.array(Natural)])),
        removed: Pairs,
      }),
    ]),
  ),
});

type StoredProof = v.InferInput<typeof ProofSchema>;

export function storedProof({ rules, reversed, removals, mark, steps }: TerminationProof): StoredProof {
  return {
    rules: storedPairs(rules),
    reversed,
    removals: removals.map(({ order, removed }) => ({
      order: writeOrder(order),
      removed: storedPairs(removed),
    })),
    mark,
    steps: steps.map(storedStep),
  };
}

function storedStep(step: PairStep): StoredProof['steps'][number] {
  const removed = storedPairs(step.removed);
  if (step.kind === 'subterm') return { kind: step.kind, projection: [...step.projection], removed };
  const filter = [...step.filter].map(([name, kept]): [string, number | number[]] => [
    name,
    typeof kept === 'number' ? kept : [...kept],
  ]);
  return { kind: step.kind, order: writeOrder(step.order), filter, removed };
}

function storedPairs(pairs: readonly Pair[]): [string, string][] {
  return pairs.map(({ left, right }) => [encodeTerm(left), encodeTerm(right)]);
}

function decodeOrder(text: string): BaseOrder | undefined {
  try {
    const spec = readOrder(text);
    return spec.kind !== 'auto' && isBaseOrder(spec) ? spec : undefined;
  } catch (error) {
    if (error instanceof OrderTextError) return undefined;
    throw error;
  }
}
