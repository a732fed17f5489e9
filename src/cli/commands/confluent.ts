import type { Command } from 'commander';
import { decideConfluence } from '../../core/search/confluence/confluence.ts';
import type { Reduction } from '../../core/search/confluence/evidence.ts';
import { supportOf } from '../../core/explain/properties/outline.ts';
import { jsonTerm, jsonVariables } from '../../core/formats/json.ts';
import { MESSAGE_LIMIT, pairText, termText } from '../../core/formats/print/print.ts';
import { equal, type Term } from '../../core/terms/term.ts';
import { searchCommand } from '../command.ts';
import { withEvidence, type Evidence, type EvidenceOptions } from '../evidence.ts';
import { ask, MAX_ROWS, sectionLines, type Decide } from '../question.ts';

export default function confluent(program: Command): void {
  withEvidence(
    searchCommand(
      program,
      'confluent <file>',
      'prove that a rewrite system is confluent, or find a counterexample',
    ),
  ).action((file: string, options: EvidenceOptions) => ask(file, options, 'confluent', decide));
}

const decide: Decide = function* (rules, notation, options) {
  const result = yield* decideConfluence(rules, options);
  if (result.answer === 'unknown') return result;
  const evidence: Evidence = {
    report: ({ confluenceReport }) => confluenceReport(rules, result),
    certificate: ({ confluenceCertificate }, version) => confluenceCertificate(rules, result, version),
  };
  const text = (term: Term): string => termText(term, notation, MESSAGE_LIMIT);
  const way = (start: Term, { steps, end }: Reduction): string => {
    const terms = [start, ...steps.map(({ target }) => target)];
    return terms.map(text).join(' → ') + (equal(terms.at(-1)!, end) ? '' : ` →* ${text(end)}`);
  };
  const support = (): string[] => sectionLines(supportOf(result, MAX_ROWS), notation);

  if (result.answer === 'no') {
    const { source, left, right } = result.fork;
    const [top, first, second] = [source, left.end, right.end].map((term) => jsonTerm(term, notation));
    return {
      ...result,
      evidence,
      json: () => ({
        variables: jsonVariables([source, left.end, right.end], notation),
        fork: { source: top, left: first, right: second },
      }),
      lines: () => ['', `  ${way(source, left)}`, `  ${way(source, right)}`, ...support()],
    };
  }

  const { criterion, total } = result;
  const peaks = result.peaks.slice(0, MAX_ROWS);
  const labels =
    criterion.kind === 'rule-labelling' ? rules.map((_, i) => criterion.labels.get(i + 1)!) : undefined;
  return {
    ...result,
    evidence,
    json: () => ({ criterion: criterion.kind, labels }),
    lines: () => [
      ...(labels
        ? ['', 'Labels', ...rules.map((rule, i) => `  [${labels[i]}]  ${pairText(rule, '→', notation)}`)]
        : []),
      ...peaks.flatMap(({ peak, joins }) => [
        '',
        `${text(peak.left)} ← ${text(peak.source)} → ${text(peak.right)}`,
        ...joins.flatMap(({ left, right }) =>
          [left, right].flatMap((side) =>
            side.steps.length === 0 ? [] : [`  ${way(side.steps[0].source, side)}`],
          ),
        ),
      ]),
      ...(total > peaks.length ? ['', `and ${total - peaks.length} more peaks`] : []),
      ...support(),
    ],
  };
};
