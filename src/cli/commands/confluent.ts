import type { Command } from 'commander';
import { supportOf } from '../../core/explain/properties/outline.ts';
import { MESSAGE_LIMIT, pairText, termText } from '../../core/formats/print/print.ts';
import type { Notation } from '../../core/formats/syntax/problem.ts';
import { CONFLUENT, confluentJson, ruleLabelsOf } from '../../core/questions/confluent.ts';
import { type Conversion, slopesOf } from '../../core/rewriting/conversion.ts';
import type { Item } from '../../core/rewriting/item.ts';
import { termsAlong } from '../../core/rewriting/reshape.ts';
import { type Confluence, stopsShort } from '../../core/search/confluence/evidence.ts';
import type { Term } from '../../core/terms/term.ts';
import { MAX_PRINTED_ROWS, propertyCommand, sectionLines } from '../property.ts';

export default function confluent(program: Command): void {
  const description = 'prove that a rewrite system is confluent, or find a counterexample';
  propertyCommand(program, 'confluent <file>', description, CONFLUENT, confluentJson, lines);
}

function lines(result: Confluence, notation: Notation, rules: readonly Item[]): string[] {
  if (result.answer === 'unknown') return [];
  const text = (term: Term): string => termText(term, notation, MESSAGE_LIMIT);
  const way = (steps: Conversion, end?: Term): string =>
    `  ${termsAlong(steps[0].source, steps).map(text).join(' → ')}${stopsShort(steps, end) ? ` →* ${text(end!)}` : ''}`;
  const support = sectionLines(supportOf(result, MAX_PRINTED_ROWS), notation);
  if (result.answer === 'no') {
    const { left, right, ends } = result.fork;
    return ['', way(left, ends.left), way(right, ends.right), ...support];
  }
  const peaks = result.peaks.slice(0, MAX_PRINTED_ROWS);
  const labels = ruleLabelsOf(result, rules);
  return [
    ...(labels
      ? ['', 'Labels', ...rules.map((rule, i) => `  [${labels[i]}]  ${pairText(rule, '→', notation)}`)]
      : []),
    ...peaks.flatMap(({ peak, valleys, form }) => [
      '',
      `${text(peak.left)} ← ${text(peak.source)} → ${text(peak.right)}`,
      ...valleys.flatMap(slopesOf).flatMap((steps) => (steps.length === 0 ? [] : [way(steps, form)])),
    ]),
    ...(result.total > peaks.length ? ['', `and ${result.total - peaks.length} more peaks`] : []),
    ...support,
  ];
}
