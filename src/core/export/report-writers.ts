import type { Step } from '../kernel/inference.ts';
import type { Item } from '../rewriting/item.ts';
import type { RewriteStep } from '../rewriting/step.ts';
import type { Formula } from '../explain/properties/order-lines.ts';
import type { Task } from '../support/task.ts';
import { msg, type Message } from '../wording/message.ts';
import type { Term } from '../terms/term.ts';
import { latexMessage, latexPair, latexSigns, latexTerm, latexText } from '../formats/latex.ts';
import { messageText, pairText, termText } from '../formats/print/print.ts';
import type { Notation } from '../formats/syntax/problem.ts';
import type { Block } from './report.ts';

export type Markup = 'latex' | 'markdown' | 'text';

export function* writeReport(blocks: readonly Block[], notation: Notation, markup: Markup): Task<string> {
  const parts: string[] = [];
  for (const [i, block] of blocks.entries()) {
    // Two sentences in a row are two paragraphs.
    if (markup === 'latex' && block.kind === 'prose' && blocks[i - 1]?.kind === 'prose')
      parts.push('\\par\\smallskip');
    parts.push(markup === 'latex' ? latexBlock(block, notation) : textBlock(block, notation, markup));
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

const signOf = ({ kind }: Item): string => (kind === 'rule' ? '→' : '≈');

/** The item that a step leaves behind, or the one that it deletes. */
const subjectOf = ({ before, after }: Step): Item => after ?? before!;

function reasonOf({ inference, rewrites, mergedWith }: Step): Message {
  const uses = rewrites.map(({ by, position }) => msg`(${by.item.id}) at ${{ position }}`);
  const reason =
    inference.rule === 'deduce'
      ? msg`from ${uses[0]} and ${uses[1]}`
      : uses.length > 0
        ? msg`by ${uses[0]}`
        : [];
  return mergedWith ? msg`${reason}${reason.length > 0 ? ', ' : ''}merges with (${mergedWith.id})` : reason;
}

/** E and R with the item added to the one of its kind. */
function stateWith(
  item: Item | undefined,
  sets: readonly [string, string],
  added: (item: Item) => string,
): string[] {
  return sets.map((set, i) => (item && (item.kind === 'rule') === (i === 1) ? `${set} ${added(item)}` : set));
}

function latexBlock(block: Block, notation: Notation): string {
  const pair = (item: Item, aligned = true): string => latexPair(item, signOf(item), notation, aligned);
  const display = (environment: string, rows: readonly string[], columns = ''): string =>
    `\\begin{${environment}}${columns}\n${rows.map((row) => `  ${row}`).join(' \\\\\n')}\n\\end{${environment}}`;
  const replaced = (term: Term, step: RewriteStep | undefined): string =>
    latexTerm(term, notation, {
      marks: step && [
        { mark: 'inner', position: step.position, pattern: notation.words ? step.by.left : undefined },
      ],
      highlight: (latex) => `«${latex}»`,
    })
      // One line runs under all the pieces. The signs cannot be a name's, since the rest is ASCII.
      .replaceAll('»«', '')
      .replaceAll('«', '\\underline{')
      .replaceAll('»', '}');
  switch (block.kind) {
    case 'prose':
      return latexMessage(block.message, notation);
    case 'items':
      return display(
        'align*',
        block.items.map((item) => `${pair(item)} \\tag{${item.id}}`),
      );
    case 'steps': {
      const rows = block.steps.map((step, i) => {
        const item = subjectOf(step);
        const reason = latexMessage(reasonOf(step), notation);
        return `${block.first + i}.\\;&\\vdash_{\\mathsf{${step.inference.rule}}} &\\quad (${item.id})\\quad &${pair(item, false)}${reason && ` &\\quad &\\text{${reason}}`}`;
      });
      return display('alignat*', rows, '{3}');
    }
    case 'chain': {
      const sign = latexSigns(block.relation);
      const rows = block.steps.map(
        ({ target, reason }, i) =>
          `{}${sign}{}&${replaced(target, block.steps.at(i + 1))} &&\\text{${latexText(reason)}}`,
      );
      return display('align*', [`&${replaced(block.steps[0].source, block.steps[0])}`, ...rows]);
    }
    case 'formulas':
      return display(
        'gather*',
        block.formulas.map((formula) => latexFormula(formula, notation)),
      );
    case 'inference': {
      const { before, after, inference } = block.step;
      const state = (item: Item | undefined, union: string): string =>
        stateWith(item, ['\\mathcal{E}', '\\mathcal{R}'], (it) => `${union} \\{${pair(it, false)}\\}`).join(
          ',\\; ',
        );
      return `\\[\n  \\frac{${state(before, '\\uplus')}}\n       {${state(after, '\\cup')}}\n  \\quad \\mathsf{${inference.rule}}\n\\]`;
    }
  }
}

function textBlock(block: Block, notation: Notation, markup: Markup): string {
  const escape = (text: string): string =>
    markup === 'markdown' ? text.replace(/[\\`*_[\]<>|&#~$]/g, '\\$&') : text;
  const pair = (item: Item): string => pairText(item, signOf(item), notation);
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
          `(${subjectOf(step).id})`,
          pair(subjectOf(step)),
          messageText(reasonOf(step), notation),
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
    case 'inference': {
      const { before, after } = block.step;
      const state = (item: Item | undefined, union: string): string =>
        `(${stateWith(item, ['E', 'R'], (it) => `${union} {${pair(it)}}`).join(', ')})`;
      return escape(`${state(before, '⊎')} ⊢ ${state(after, '∪')}`);
    }
  }
}

export function formulaText(formula: Formula, notation: Notation): string {
  return formula
    .map((part) =>
      typeof part === 'object' && 'matrix' in part
        ? JSON.stringify(part.matrix[0].length === 1 ? part.matrix.flat() : part.matrix)
        : messageText([part], { ...notation, words: false }),
    )
    .join('');
}

function latexFormula(formula: Formula, notation: Notation): string {
  return formula
    .map((part) =>
      typeof part === 'object' && 'matrix' in part
        ? `\\begin{pmatrix}${part.matrix.map((row) => row.join(' & ')).join(' \\\\ ')}\\end{pmatrix}`
        : `\\text{${latexMessage([part], { ...notation, words: false })}}`,
    )
    .join('');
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
