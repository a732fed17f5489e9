import { Unwritable } from '../../formats/syntax/unwritable.ts';
import type { Loop } from '../../kernel/properties/loop.ts';
import type { CheckedProof } from '../../kernel/termination/check.ts';
import { reversedWords, without } from '../../kernel/termination/pairs.ts';
import type { BaseOrder } from '../../orders/termination-proof.ts';
import type { Termination } from '../../search/termination/prover.ts';
import { stronglyConnected } from '../../support/components.ts';
import type { Position } from '../../terms/position.ts';
import { isRewriteRule, type Pair, signatureOf, type Term } from '../../terms/term.ts';
import { argumentFilter, reductionPair } from './orders.ts';
import { type CpfVersion, CpfWriter, xml } from './writer.ts';

export const NO_ANSWER = 'There is no answer to certify.';

export function terminationCertificate(
  rules: readonly Pair[],
  result: Termination,
  version: CpfVersion,
): string {
  if (result.answer === 'unknown') throw new Unwritable(NO_ANSWER);
  const cpf = new CpfWriter(version);
  return cpf.document(
    { input: xml('trsInput', cpf.rules('trs', rules)), property: 'termination', answer: xml(result.answer) },
    result.answer === 'yes' ? terminationProof(cpf, result.checked) : loopProof(cpf, rules, result.loop),
  );
}

/** One order takes every rule down. */
export function byOrder(cpf: CpfWriter, rules: readonly Pair[], order: BaseOrder, reversed: boolean): string {
  if (rules.length === 0) return EMPTY;
  const oriented = reversed ? reversedWords(rules)! : rules;
  const proof = removal(cpf, order, oriented, [], EMPTY);
  return reversed ? reversal(cpf, oriented, proof) : proof;
}

export function terminationProof(cpf: CpfWriter, checked: CheckedProof): string {
  const { proof, systems } = checked;
  const rest = proof.removals.reduceRight(
    (next, { order }, i) => removal(cpf, order, systems[i], systems[i + 1], next),
    systems.at(-1)!.length === 0 ? EMPTY : byDependencyPairs(cpf, checked),
  );
  return proof.reversed ? reversal(cpf, systems[0], rest) : rest;
}

const EMPTY = xml('trsTerminationProof', xml('rIsEmpty'));

/** Version 2 lists what a step leaves, and version 3 what it removes. */
function outcome(
  cpf: CpfWriter,
  name: 'trs' | 'dps',
  before: readonly Pair[],
  after: readonly Pair[],
): string {
  return cpf.rules(name, cpf.version === 2 ? after : without(before, after));
}

function removal(
  cpf: CpfWriter,
  order: BaseOrder,
  before: readonly Pair[],
  after: readonly Pair[],
  next: string,
): string {
  const pair = reductionPair(cpf, order, signatureOf(before));
  return xml('trsTerminationProof', xml('ruleRemoval', pair, outcome(cpf, 'trs', before, after), next));
}

function reversal(cpf: CpfWriter, reversed: readonly Pair[], next: string): string {
  return xml('trsTerminationProof', xml('stringReversal', cpf.rules('trs', reversed), next));
}

function byDependencyPairs(
  { version }: CpfWriter,
  { proof, graph, components, steps }: CheckedProof,
): string {
  const cpf = new CpfWriter(version);
  for (const { name } of graph.pairs.flatMap(({ left, right }) => [left, right]))
    cpf.marked.set(name, name.slice(0, -proof.mark.length));
  /** By any pair of the component. A later step comes first, so that an earlier one finds its subproofs. */
  const proofs = new Map<Pair, string>();

  /** Every component of the graph is listed, those that nothing leads to first. */
  function decomposition(pairs: readonly Pair[], cyclic: readonly (readonly Pair[])[]): string {
    if (pairs.length === 0) return xml('dpProof', xml('pIsEmpty'));
    if (cyclic[0]?.length === pairs.length) return proofs.get(pairs[0])!;
    const among = new Set(pairs);
    const onCycle = new Set(cyclic.flat());
    const parts = stronglyConnected(pairs, (pair) =>
      graph.successors(pair).filter((next) => among.has(next)),
    );
    const listed = parts.reverse().map((part) => {
      const isReal = onCycle.has(part[0]);
      const flag = version === 2 ? xml('realScc', String(isReal)) : '';
      return xml('component', cpf.rules('dps', part), flag, isReal ? proofs.get(part[0])! : '');
    });
    return xml('dpProof', xml('depGraphProc', listed));
  }

  for (const { step, component, usable, rest } of steps.toReversed()) {
    const left = without(component, step.removed);
    const pairs = outcome(cpf, 'dps', component, left);
    const signature = signatureOf([...component, ...usable]);
    const next = decomposition(left, rest);
    const processor =
      step.kind === 'subterm'
        ? xml('subtermProc', argumentFilter(cpf, step.projection, signature), pairs, next)
        : xml(
            'redPairUrProc',
            reductionPair(cpf, step.order, signature, step.filter),
            pairs,
            cpf.rules('usableRules', usable),
            next,
          );
    for (const pair of component) proofs.set(pair, xml('dpProof', processor));
  }
  const flag = version === 2 ? xml('markedSymbols', 'true') : '';
  return xml(
    'trsTerminationProof',
    xml('dpTrans', cpf.rules('dps', graph.pairs), flag, decomposition(graph.pairs, components)),
  );
}

function loopProof(cpf: CpfWriter, rules: readonly Pair[], { steps, sigma, position }: Loop): string {
  if (!rules.every(isRewriteRule)) return xml('trsNonterminationProof', xml('variableConditionViolated'));
  const sequence = cpf.rewriteSequence(steps[0].source, steps);
  const hole = context(cpf, steps.at(-1)!.target, position);
  return xml('trsNonterminationProof', xml('loop', sequence, cpf.substitution(sigma), hole));
}

function context(cpf: CpfWriter, term: Term, position: Position): string {
  const path = [term];
  for (const step of position) path.push(path.at(-1)!.args[step - 1]);
  const side = (name: string, terms: readonly Term[]): string =>
    xml(
      name,
      terms.map((arg) => cpf.term(arg)),
    );
  return position.reduceRight((inner, step, i) => {
    const { name, args } = path[i];
    return xml(
      'funContext',
      cpf.symbol(name),
      side('before', args.slice(0, step - 1)),
      inner,
      side('after', args.slice(step)),
    );
  }, xml('box'));
}
