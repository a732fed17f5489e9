import { supportOf } from '../explain/properties/outline.ts';
import { outlineOf, type ProofSection } from '../explain/properties/termination.ts';
import { slopesOf, type Conversion } from '../rewriting/conversion.ts';
import type { Item } from '../rewriting/item.ts';
import type { RewriteStep } from '../rewriting/step.ts';
import { stopsShort, type Confluence } from '../search/confluence/evidence.ts';
import type { Termination } from '../search/termination/prover.ts';
import type { Term } from '../terms/term.ts';
import { counted, msg, related } from '../wording/message.ts';
import { chainBlocks, formulaBlocks, listing, prose, type Block } from './report.ts';

export function terminationReport(rules: readonly Item[], result: Termination): Block[] {
  const evidence =
    result.answer === 'yes'
      ? sectionBlocks(outlineOf(result.checked, Infinity))
      : result.answer === 'no'
        ? rewriting(rules, result.loop.steps)
        : [];
  return [...opening('Do these rules terminate?', rules, result), ...evidence];
}

export function confluenceReport(rules: readonly Item[], result: Confluence): Block[] {
  const blocks = opening('Are these rules confluent?', rules, result);
  const way = (steps: Conversion, end?: Term): Block[] => [
    ...rewriting(rules, steps),
    ...(stopsShort(steps, end) ? [prose(msg`and so on, to ${end!}.`)] : []),
  ];
  if (result.answer === 'no') {
    const { left, right, ends } = result.fork;
    blocks.push(...way(left, ends.left), ...way(right, ends.right));
  }
  if (result.answer === 'yes') {
    const { criterion, peaks, total } = result;
    if (criterion.kind === 'rule-labelling') {
      const labels = rules.map(({ id }, i) => `rule ${id} has ${criterion.labels.get(i + 1)}`);
      blocks.push(prose(msg`The labels: ${labels.join(', ')}.`));
    }
    for (const { peak, valleys, form } of peaks)
      blocks.push(
        prose(
          msg`The peak at ${peak.source} gives the critical pair ${related(peak.left, '≈', peak.right)}.`,
        ),
        ...valleys.flatMap(slopesOf).flatMap((steps) => way(steps, form)),
      );
    if (total > peaks.length)
      blocks.push(prose(msg`${counted(total - peaks.length, 'further peak')} can be closed too.`));
  }
  return [...blocks, ...sectionBlocks(supportOf(result, Infinity))];
}

function opening(
  question: string,
  rules: readonly Item[],
  { answer, reason }: Termination | Confluence,
): Block[] {
  return [
    prose([question]),
    ...listing(rules),
    prose(msg`${answer[0].toUpperCase()}${answer.slice(1)}. ${reason}`),
  ];
}

/** The provers number the rules from 1, whatever their ids. */
function rewriting(rules: readonly Item[], steps: readonly RewriteStep[]): Block[] {
  return chainBlocks('→', steps, ({ by }) => `rule ${rules[by.item.id - 1].id}`);
}

function sectionBlocks(sections: readonly ProofSection[]): Block[] {
  return sections.flatMap(({ title, text, formulas, groups }) => [
    prose(msg`${title}. ${text}`),
    ...formulaBlocks(formulas),
    ...groups.flatMap(({ label, rows }) => [
      prose([`${label}:`]),
      ...rows.map(({ tag, pair, note }) =>
        prose(msg`${tag ? `(${tag}) ` : ''}${pair}${note ? msg`, where ${note}` : ''}`),
      ),
    ]),
  ]);
}
