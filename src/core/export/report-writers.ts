import { messageText, pairText, termText } from '../formats/print/print.ts';
import type { Notation } from '../formats/syntax/problem.ts';
import type { Item } from '../rewriting/item.ts';
import type { Task } from '../support/task.ts';
import { flowingBlock, latexBlock, tooWide } from './report-latex.ts';
import { formulaText, reasonForStep, relationSign, stateWith, subjectOfStep } from './report-rows.ts';
import type { Block } from './report.ts';

export type Markup = 'latex' | 'markdown' | 'text';

export function* writeReport(blocks: readonly Block[], notation: Notation, markup: Markup): Task<string> {
  const parts: string[] = [];
  const wide = markup === 'latex' ? yield* tooWide(blocks, notation) : undefined;
  for (const [i, block] of blocks.entries()) {
    // Two sentences in a row are two paragraphs.
    if (markup === 'latex' && block.kind === 'prose' && blocks[i - 1]?.kind === 'prose')
      parts.push('\\par\\smallskip');
    parts.push(
      wide
        ? (wide.has(block) ? flowingBlock : latexBlock)(block, notation)
        : textBlock(block, notation, markup),
    );
    yield;
  }
  // In LaTeX a blank line before a display would add space.
  return `${parts.join(markup === 'latex' ? '\n' : '\n\n')}\n`;
}

/** A file that compiles by itself. */
export function latexDocument(body: string, packages: readonly string[] = []): string {
  return [
    '\\documentclass{article}',
    '\\usepackage[margin=2cm]{geometry}',
    `\\usepackage{${['amsmath', 'amssymb', ...packages].join(', ')}}`,
    '\\allowdisplaybreaks',
    '\\setlength{\\parindent}{0pt}',
    '\\begin{document}',
    body.trimEnd(),
    '\\end{document}\n',
  ].join('\n');
}

function textBlock(block: Block, notation: Notation, markup: Markup): string {
  const escape = (text: string): string =>
    markup === 'markdown' ? text.replace(/[\\`*_[\]<>|&#~$]/g, '\\$&') : text;
  const pair = (item: Item): string => pairText(item, relationSign(item), notation);
  const table = (heads: readonly string[], rows: readonly string[][]): string =>
    markup === 'markdown'
      ? [heads, heads.map(() => '---'), ...rows.map((row) => row.map(escape))]
          .map((row) => `| ${row.join(' | ')} |`)
          .join('\n')
      : columns(rows);
  switch (block.kind) {
    case 'prose':
      return escape(messageText(block.message, notation));
    case 'items':
      return table(
        ['No.', 'Equation or rule'],
        block.items.map((item) => [`(${item.id})`, pair(item)]),
      );
    case 'steps':
      return table(
        ['Step', 'Inference', 'No.', 'Result', 'Reason'],
        block.steps.map((step, i) => [
          `${block.first + i}.`,
          step.inference.rule,
          `(${subjectOfStep(step).id})`,
          pair(subjectOfStep(step)),
          messageText(reasonForStep(step), notation),
        ]),
      );
    case 'chain':
      return table(
        ['', 'Term', 'Reason'],
        [
          [' ', termText(block.steps[0].source, notation), ''],
          ...block.steps.map(({ target, reason }) => [block.relation, termText(target, notation), reason]),
        ],
      );
    case 'formulas':
      return table(
        ['Order'],
        block.formulas.map((formula) => [formulaText(formula, notation)]),
      );
    case 'table': {
      const { symbol, columns: heads, rows } = block.table;
      const top = [messageText(symbol, notation), ...heads];
      const body = rows.map(({ head, cells }) => [head, ...cells.map(({ value }) => value)]);
      return markup === 'markdown'
        ? table(top.map(escape), body)
        : columns([top, ...body].map((row) => row.toSpliced(1, 0, '│')));
    }
    case 'inference': {
      const { before, after } = block.step;
      const state = (item: Item | undefined, union: string): string =>
        `(${stateWith(item, ['E', 'R'], (it) => `${union} {${pair(it)}}`).join(', ')})`;
      return escape(`${state(before, '⊎')} ⊢ ${state(after, '∪')}`);
    }
  }
}

/** One very long cell does not push all the others aside. */
const WIDEST_COLUMN = 48;

function columns(rows: readonly string[][]): string {
  const widths = rows[0].map((_, i) =>
    Math.min(
      WIDEST_COLUMN,
      rows.reduce((most, row) => Math.max(most, row[i].length), 0),
    ),
  );
  return rows
    .map((row) =>
      row
        .map((cell, i) => cell.padEnd(widths[i]))
        .join('  ')
        .trimEnd(),
    )
    .join('\n');
}
