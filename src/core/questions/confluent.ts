import { jsonTerm, jsonVariables } from '../formats/json.ts';
import { messageText } from '../formats/print/print.ts';
import type { Notation } from '../formats/syntax/problem.ts';
import type { Item } from '../rewriting/item.ts';
import { decideConfluence } from '../search/confluence/confluence.ts';
import type { Confluence } from '../search/confluence/evidence.ts';
import type { ConfluentJson } from './json.ts';
import { inTime, type PropertyAnswer, type PropertyQuestion } from './properties.ts';

export const CONFLUENT: PropertyQuestion<Confluence> = {
  property: 'confluent',
  decide: ({ rules, hint }, budget) =>
    inTime(decideConfluence(rules, { effort: budget.effort, hint }), budget),
  evidence: (rules, result) => ({
    report: ({ confluenceReport }) => confluenceReport(rules, result),
    certificate: ({ confluenceCertificate }, version) => confluenceCertificate(rules, result, version),
  }),
};

/** The label of each rule, if labels are the proof. */
export function ruleLabelsOf(result: Confluence, rules: readonly Item[]): number[] | undefined {
  const criterion = result.answer === 'yes' ? result.criterion : undefined;
  return criterion?.kind === 'rule-labelling' ? rules.map((_, i) => criterion.labels.get(i + 1)!) : undefined;
}

export function confluentJson(
  { answer, reason, result, rules }: PropertyAnswer<Confluence>,
  notation: Notation,
): ConfluentJson {
  const json = { answer, reason: messageText(reason, notation) };
  if (result?.answer === 'yes')
    return { ...json, criterion: result.criterion.kind, labels: ruleLabelsOf(result, rules) };
  if (result?.answer !== 'no') return json;
  const terms = [result.fork.source, result.fork.ends.left, result.fork.ends.right];
  const [source, left, right] = terms.map((term) => jsonTerm(term, notation));
  return { ...json, variables: jsonVariables(terms, notation), fork: { source, left, right } };
}
