import { Unwritable } from '../../formats/syntax/unwritable.ts';
import type { Lemma } from '../../kernel/proof.ts';
import type { Run } from '../../kernel/run.ts';
import type { Disproved } from '../../kernel/separation.ts';
import type { Status } from '../../kernel/verdict.ts';
import type { GoalAnswer, Question } from '../../search/prove/answer.ts';
import { termsOf } from '../../search/lemmas/chain.ts';
import { citing, lemmasFor } from '../../search/lemmas/lemmas.ts';
import { proveTermination } from '../../search/termination/prover.ts';
import type { Task } from '../../support/task.ts';
import { substitutePair } from '../../terms/substitution.ts';
import type { Pair } from '../../terms/term.ts';
import { confirmableRun } from './confirmable.ts';
import { localConfluence } from './confluence.ts';
import { totalKbo } from './ordered.ts';
import { baseOrderOf, knuthBendixOrder } from './orders.ts';
import { byOrder, NO_ANSWER, terminationProof } from './termination.ts';
import { CpfWriter, xml, type CpfVersion } from './writer.ts';

export const NO_CERTIFICATE_MODULO_AC = 'Certificates are written only for problems without AC symbols.';

/** That the head of a run, which has this status, is a complete or ground-complete system for its input. */
export function* completionCertificate(
  run: Run,
  status: Status | 'stopped',
  version: CpfVersion,
): Task<string> {
  if (run.signature.ac) throw new Unwritable(NO_CERTIFICATE_MODULO_AC);
  const cpf = new CpfWriter(version);
  if (status === 'complete') {
    const trs = cpf.rules('trs', run.state.rules());
    const equations = cpf.rules('equations', run.input);
    const input = version === 2 ? xml('completionInput', equations, trs) : equations;
    const claim = { input, property: 'completion', answer: xml('completedTrs', trs) } as const;
    return cpf.document(claim, yield* completionProof(cpf, run));
  }
  if (status !== 'ground-complete')
    throw new Unwritable(
      `CPF certifies complete and ground-complete systems, and this run ${status === 'failed' ? 'has' : 'is'} ${status}.`,
    );
  const { trs, equations, order, ...ordered } = yield* groundCompletion(cpf, run);
  const given = cpf.rules('equations', ordered.input);
  const input =
    version === 2
      ? xml(
          'orderedCompletionInput',
          given,
          xml('orderedCompletionResult', trs, equations, xml('reductionOrder', order)),
        )
      : xml('equationsAndRedorderInput', given, order);
  return cpf.document(
    { input, property: 'completion', answer: xml('orderCompletedSystem', equations, trs) },
    ordered.proof,
  );
}

/** A proof is about the goal with values for its existential variables, and a disproof with its Skolem constants. */
export function* answerCertificate(
  { problem, goal }: Question,
  answer: GoalAnswer,
  version: CpfVersion,
): Task<string> {
  if (problem.signature.ac) throw new Unwritable(NO_CERTIFICATE_MODULO_AC);
  if (answer.answer === 'unknown') throw new Unwritable(NO_ANSWER);
  const cpf = new CpfWriter(version);
  const document = (input: readonly Pair[], { left, right }: Pair, proof: string): string => {
    const equation = xml('equation', cpf.term(left), cpf.term(right));
    return cpf.document(
      {
        input: xml('equationalReasoningInput', cpf.rules('equations', input), equation),
        property: 'entailment',
        answer: xml(answer.answer === 'proved' ? 'yes' : 'no'),
      },
      proof,
    );
  };
  if ('distinction' in answer || 'model' in answer)
    throw new Unwritable(
      'CPF has disproofs only by a finite complete system over the same symbols, and this one is not.',
    );
  if (answer.answer === 'disproved') {
    const { input, proof } = yield* disproof(cpf, answer);
    const claimed = answer.status === 'complete' ? goal : substitutePair(goal, answer.skolems);
    return document(input, claimed, xml('equationalDisproof', proof));
  }
  const last = answer.lemmas.at(-1);
  if (!last) throw new Unwritable('The proof is too long to write out.');
  return document(problem.axioms, last, xml('equationalProof', yield* subsumptionProof(cpf, answer.lemmas)));
}

function* disproof(
  cpf: CpfWriter,
  { run, status }: Disproved,
): Task<{ input: readonly Pair[]; proof: string }> {
  if (status === 'complete') {
    const trs = cpf.rules('trs', run.state.rules());
    return {
      input: run.input,
      proof: xml('completionAndNormalization', trs, yield* completionProof(cpf, run)),
    };
  }
  const { input, trs, equations, order, proof } = yield* groundCompletion(cpf, run);
  const result = [trs, equations, xml('reductionOrder', order)];
  return cpf.version === 3
    ? { input: run.input, proof: xml('approxAndOrderedCompletionAndNormalization', result) }
    : { input, proof: xml('orderedCompletion', xml('orderedCompletionResult', result), proof) };
}

/** The system may be larger than the run's own. */
function* groundCompletion(
  cpf: CpfWriter,
  run: Run,
): Task<{ input: readonly Pair[]; trs: string; equations: string; order: string; proof: string }> {
  const order = totalKbo(run);
  const { input, rules, equations, proof } = yield* confirmableRun(run, order, cpf.version);
  return {
    input,
    trs: cpf.rules('trs', rules),
    equations: cpf.rules('equations', equations),
    order: knuthBendixOrder(cpf, order.spec, order.signature),
    proof,
  };
}

function* completionProof(cpf: CpfWriter, run: Run): Task<string> {
  const rules = run.state.rules();
  const termination = yield* terminationOf(cpf, run);
  const isShown = run.state.holds.bind(run.state);
  const lemmas = yield* lemmasFor(rules.map(citing), { input: run.input, signature: run.signature, isShown });
  // A rule that is a lemma already need not be stated again.
  const stated = new Set(lemmas.map(({ id }) => id));
  const first = lemmas.length - rules.length;
  const needed = lemmas.filter((_, i) => i < first || !stated.has(rules[i - first].id));
  return xml(
    'completionProof',
    localConfluence(cpf),
    termination,
    xml('equivalenceProof', yield* subsumptionProof(cpf, needed)),
  );
}

/** By the run's order if CPF has it, and otherwise by a proof of its own. */
function* terminationOf(cpf: CpfWriter, { state, setting }: Run): Task<string> {
  const { spec } = setting.order;
  const base = baseOrderOf(spec);
  if (base) return byOrder(cpf, state.rules(), base.order, base.reversed);
  const result = yield* proveTermination(state.rules(), { hint: spec });
  if (result.answer === 'yes') return terminationProof(cpf, result.checked);
  throw new Unwritable(
    `CPF cannot express this run's order (${spec.kind}), and no other termination proof was found for its rules.`,
  );
}

function* subsumptionProof(cpf: CpfWriter, lemmas: readonly Lemma[]): Task<string> {
  const proofs: string[] = [];
  for (const lemma of lemmas) {
    const parts = cpf.version === 2 ? [xml('startTerm', cpf.term(lemma.left))] : [];
    for (const [i, term] of termsOf(lemma).entries()) {
      yield;
      if (cpf.version === 3) parts.push(cpf.term(term));
      else if (i > 0) {
        const { position, by } = lemma.steps[i - 1];
        const direction = xml(by.reversed ? 'rightLeft' : 'leftRight');
        parts.push(xml('equationStep', cpf.position(position), cpf.rule(by.item), direction, cpf.term(term)));
      }
    }
    proofs.push(`\n${xml('ruleSubsumptionProof', cpf.rule(lemma), xml('conversion', parts))}`);
  }
  return xml('subsumptionProof', proofs);
}
