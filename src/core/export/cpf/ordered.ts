import { addedBy, type Step } from '../../kernel/inference.ts';
import type { Run } from '../../kernel/run.ts';
import { kbo } from '../../orders/kbo.ts';
import { Precedence } from '../../orders/precedence.ts';
import type { KboSpec } from '../../orders/spec.ts';
import { reading, type Item, type Reading } from '../../rewriting/item.ts';
import { leastConstant } from '../../rewriting/system.ts';
import type { Task } from '../../support/task.ts';
import { matchPair, isVariantPair } from '../../terms/match.ts';
import { renamingApart, substitute } from '../../terms/substitution.ts';
import {
  constantsOf,
  equal,
  mirror,
  variableCounts,
  variables,
  type Pair,
  type Term,
} from '../../terms/term.ts';
import { Unwritable } from '../../formats/syntax/unwritable.ts';
import type { TotalKbo } from './certifier.ts';
import { baseOrderOf } from './orders.ts';
import { xml, type CpfWriter } from './writer.ts';

/** A run of ordered completion, in the pieces that certificates arrange in different ways. */
export interface OrderedRun {
  readonly input: readonly Pair[];
  readonly rules: readonly Item[];
  readonly equations: readonly Reading[];
  readonly proof: string;
}

/** The order of a ground-complete run. CeTA fills in unbound variables with a constant of weight w0, so it needs one. */
export function totalKbo({ setting, signature }: Run): TotalKbo {
  const base = baseOrderOf(setting.order.spec);
  if (base?.order.kind !== 'kbo' || base.reversed)
    throw new Unwritable(
      `CPF has ordered completion for KBO only, and this run uses another order (${setting.order.spec.kind}). The order “auto kbo” may do.`,
    );
  const all = new Map(signature);
  const weights = new Map(base.order.weights);
  if (constantsOf(signature).length === 0) {
    const name = renamingApart(['c'], signature).get('c')?.name ?? 'c';
    all.set(name, 0);
    weights.set(name, base.order.w0);
  }
  const precedence = [new Precedence(base.order.precedence).linear([...all.keys()])];
  // Raising w0 changes nothing on ground terms.
  const w0 = constantsOf(all).reduce((low, { name }) => Math.min(low, weights.get(name) ?? 1), Infinity);
  const spec: KboSpec = { kind: 'kbo', precedence, weights, w0 };
  return { spec, signature: all, least: leastConstant({ order: kbo(spec, all), signature: all })! };
}

/**
 * The steps of the run's branch. CeTA keeps lists of ordered pairs where the kernel keeps sets up to renaming and
 * direction. So a result that merges is renamed to be its twin, and where it is the twin's mirror image, that copy
 * stays and takes every later step along with it.
 */
export function* orderedRun(cpf: CpfWriter, run: Run): Task<OrderedRun> {
  const mirrored = new Set<Item>();
  const steps: string[] = [];
  for (const step of run.steps()) {
    const { before, after, mergedWith } = step;
    if (!before && mergedWith) continue;
    const hasCopy = before !== undefined && mirrored.delete(before);
    const isOpposite = mergedWith !== undefined && !isVariantPair(after!, mergedWith);
    const rename = mergedWith ? renamingOnto(step, isOpposite ? mirror(mergedWith) : mergedWith) : undefined;
    for (const isCopy of hasCopy && !equal(before.left, before.right) ? [false, true] : [false]) {
      const [name, ...terms] = spelling(step, isCopy);
      const inference = xml(
        name,
        terms.map((term) => cpf.term(rename?.(term) ?? term)),
      );
      steps.push(`\n${xml('orderedCompletionStep', inference)}`);
    }
    const result = addedBy(step) ?? mergedWith;
    if (result?.kind === 'equation' && (isOpposite || (hasCopy && before.kind === 'equation')))
      mirrored.add(result);
    yield;
  }
  return {
    input: run.stateAt(run.root).items(),
    rules: run.state.rules(),
    equations: run.state
      .equations()
      .flatMap((item) => (mirrored.has(item) ? [reading(item), reading(item, true)] : [reading(item)])),
    proof: xml('orderedCompletionProof', xml('run', steps)),
  };
}

function spelling({ inference, before, after, rewrites }: Step, isCopy: boolean): [string, ...Term[]] {
  if (inference.rule === 'delete') return ['delete', before!.left];
  const { left, right } = after!;
  if (inference.rule === 'deduce') return ['deduce', inference.source, left, right];
  if (inference.rule === 'orient')
    return inference.reversed === isCopy ? ['orientl', left, right] : ['orientr', right, left];
  const [{ source, target }] = rewrites;
  if (inference.rule === 'simplify') {
    const other = inference.side === 'left' ? right : left;
    return (inference.side === 'left') === isCopy
      ? ['simplifyr', other, source, target]
      : ['simplifyl', source, other, target];
  }
  return [inference.rule, inference.rule === 'compose' ? left : right, source, target];
}

/** A renaming of the step's variables that turns its result into this variant of it. */
function renamingOnto({ after, rewrites }: Step, variant: Pair): (term: Term) => Term {
  const own = variableCounts(after!.left, after!.right);
  const vanished = [...new Set(rewrites.flatMap(({ source }) => variables(source)))].filter(
    (name) => !own.has(name),
  );
  const apart = renamingApart(vanished, variableCounts(variant.left, variant.right));
  const sigma = new Map([...apart, ...matchPair(after!, variant)!]);
  return (term) => substitute(term, sigma);
}
