import type { Command } from 'commander';
import { jsonTerm, jsonVariables } from '../../core/formats/json.ts';
import { MESSAGE_LIMIT, termText } from '../../core/formats/print/print.ts';
import { storedProof } from '../../core/formats/run/proof.ts';
import { outlineOf } from '../../core/explain/properties/termination.ts';
import { proveTermination } from '../../core/search/termination/prover.ts';
import { searchCommand } from '../command.ts';
import { withEvidence, type Evidence, type EvidenceOptions } from '../evidence.ts';
import { ask, MAX_ROWS, sectionLines, type Decide } from '../question.ts';

export default function terminates(program: Command): void {
  withEvidence(
    searchCommand(program, 'terminates <file>', 'prove that a rewrite system terminates, or find a loop'),
  ).action((file: string, options: EvidenceOptions) => ask(file, options, 'terminating', decide));
}

const decide: Decide = function* (rules, notation, options) {
  const result = yield* proveTermination(rules, options);
  if (result.answer === 'unknown') return result;
  const evidence: Evidence = {
    report: ({ terminationReport }) => terminationReport(rules, result),
    certificate: ({ terminationCertificate }, version) => terminationCertificate(rules, result, version),
  };
  if (result.answer === 'yes')
    return {
      ...result,
      evidence,
      json: () => ({ proof: storedProof(result.proof) }),
      lines: () => sectionLines(outlineOf(result.checked, MAX_ROWS), notation),
    };
  const { steps, position } = result.loop;
  const terms = [steps[0].source, ...steps.map(({ target }) => target)];
  return {
    ...result,
    evidence,
    json: () => ({
      variables: jsonVariables(terms, notation),
      loop: { terms: terms.map((term) => jsonTerm(term, notation)), position },
    }),
    lines: () => [
      '',
      ...terms.map((term, i) => `  ${i === 0 ? ' ' : '→'} ${termText(term, notation, MESSAGE_LIMIT)}`),
    ],
  };
};
