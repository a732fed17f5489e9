import type { Command } from 'commander';
import { supportOf } from '../../core/explain/properties/outline.ts';
import { jsonTerm, jsonVariables } from '../../core/formats/json.ts';
import { MESSAGE_LIMIT, pairText, termText } from '../../core/formats/print/print.ts';
import { slopesOf, type Conversion } from '../../core/rewriting/conversion.ts';
import { termsAlong } from '../../core/rewriting/reshape.ts';
import { decideConfluence } from '../../core/search/confluence/confluence.ts';
import { stopsShort } from '../../core/search/confluence/evidence.ts';
import type { Term } from '../../core/terms/term.ts';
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
  const way = (steps: Conversion, end?: Term): string =>
    termsAlong(steps[0].source, steps).map(text).join(' → ') +
    (stopsShort(steps, end) ? ` →* ${text(end!)}` : '');
  const support = (): string[] => sectionLines(supportOf(result, MAX_ROWS), notation);

  if (result.answer === 'no') {
    const { source, left, right, ends } = result.fork;
    const [top, first, second] = [source, ends.left, ends.right].map((term) => jsonTerm(term, notation));
    return {
      ...result,
      evidence,
      json: () => ({
        variables: jsonVariables([source, ends.left, ends.right], notation),
        fork: { source: top, left: first, right: second },
      }),
      lines: () => ['', `  ${way(left, ends.left)}`, `  ${way(right, ends.right)}`, ...support()],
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
      ...peaks.flatMap(({ peak, valleys, form }) => [
        '',
        `${text(peak.left)} ← ${text(peak.source)} → ${text(peak.right)}`,
        ...valleys
          .flatMap(slopesOf)
          .flatMap((steps) => (steps.length === 0 ? [] : [`  ${way(steps, form)}`])),
      ]),
      ...(total > peaks.length ? ['', `and ${total - peaks.length} more peaks`] : []),
      ...support(),
    ],
  };
};
