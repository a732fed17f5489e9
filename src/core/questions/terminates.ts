import { jsonTerm, jsonVariables } from '../formats/json.ts';
import { storedProof } from '../formats/run/proof.ts';
import { writeOrder } from '../formats/syntax/order-text.ts';
import type { Notation } from '../formats/syntax/problem.ts';
import { termsAlong } from '../rewriting/reshape.ts';
import { proveTermination, type Termination } from '../search/termination/prover.ts';
import type { TerminatesJson } from './json.ts';
import { decideWithOrder, type PropertyAnswer, propertyJson, type PropertyQuestion } from './properties.ts';
import { terminationUnder } from './strategy.ts';

export const TERMINATES: PropertyQuestion<Termination> = {
  property: 'terminating',
  decide: (asked, budget) =>
    decideWithOrder(
      asked,
      terminationUnder(
        asked.strategy,
        asked.rules,
        proveTermination(asked.rules, { effort: budget.effort, hint: asked.hint }),
      ),
      budget,
    ),
  evidence: (rules, result) => ({
    report: ({ terminationReport }) => terminationReport(rules, result),
    certificate: ({ terminationCertificate }, version) => terminationCertificate(rules, result, version),
  }),
};

export function terminatesJson(found: PropertyAnswer<Termination>, notation: Notation): TerminatesJson {
  const { result } = found;
  const json = propertyJson(found, notation);
  const { modulo } = found;
  if (modulo?.answer === 'yes') return { ...json, order: writeOrder(modulo.order) };
  if (result?.answer === 'yes') return { ...json, proof: storedProof(result.proof) };
  if (result?.answer !== 'no') return json;
  const { steps, position } = result.loop;
  const terms = termsAlong(steps[0].source, steps);
  return {
    ...json,
    variables: jsonVariables(terms, notation),
    loop: { terms: terms.map((term) => jsonTerm(term, notation)), position },
  };
}
