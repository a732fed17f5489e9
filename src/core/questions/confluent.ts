import { jsonTerm, jsonVariables } from '../formats/json.ts';
import type { Notation } from '../formats/syntax/problem.ts';
import type { Item } from '../rewriting/item.ts';
import { decideConfluence } from '../search/confluence/confluence.ts';
import type { Confluence } from '../search/confluence/evidence.ts';
import type { ConfluentJson } from './json.ts';
import { decideWithOrder, type PropertyAnswer, propertyJson, type PropertyQuestion } from './properties.ts';
import { confluenceUnder } from './strategy.ts';

export const CONFLUENT: PropertyQuestion<Confluence> = {
  property: 'confluent',
  decide: (asked, budget) =>
    decideWithOrder(
      asked,
      confluenceUnder(
        asked.strategy,
        asked.rules,
        decideConfluence(asked.rules, { effort: budget.effort, hint: asked.hint }),
      ),
      budget,
      usesOrder,
    ),
  evidence: (rules, result) => ({
    report: ({ confluenceReport }) => confluenceReport(rules, result),
    certificate: ({ confluenceCertificate }, version) => confluenceCertificate(rules, result, version),
  }),
};

/** Only Newman's lemma needs an order, and it may be what an unknown answer lacks. */
function usesOrder(result: Confluence): boolean {
  return result.answer === 'yes' ? result.criterion.kind === 'terminating' : result.answer === 'unknown';
}

/** The label of each rule, if labels are the proof. */
export function ruleLabelsOf(result: Confluence, rules: readonly Item[]): number[] | undefined {
  const criterion = result.answer === 'yes' ? result.criterion : undefined;
  return criterion?.kind === 'rule-labelling' ? rules.map((_, i) => criterion.labels.get(i + 1)!) : undefined;
}

export function confluentJson(found: PropertyAnswer<Confluence>, notation: Notation): ConfluentJson {
  const { result, rules } = found;
  const json = propertyJson(found, notation);
  if (result?.answer === 'yes')
    return { ...json, criterion: result.criterion.kind, labels: ruleLabelsOf(result, rules) };
  const { modulo } = found;
  const terms =
    modulo?.answer === 'no'
      ? [modulo.source, ...modulo.sequences.map((steps) => steps.at(-1)!.target)]
      : result?.answer === 'no' && [result.fork.source, result.fork.ends.left, result.fork.ends.right];
  if (!terms) return json;
  const [source, left, right] = terms.map((term) => jsonTerm(term, notation));
  return { ...json, variables: jsonVariables(terms, notation), fork: { source, left, right } };
}
