import type { Formula } from '../explain/properties/order-lines.ts';
import type { OperationTable } from '../explain/structure/model.ts';
import { fitAligned, LINE_WIDTH, widthOfMessage, widthOfTerm, widthOfText } from '../formats/latex-width.ts';
import { latexList, latexMessage, latexPair, latexSigns, latexTerm, latexText } from '../formats/latex.ts';
import { type Marking, messageText } from '../formats/print/print.ts';
import type { Notation } from '../formats/syntax/problem.ts';
import type { Item } from '../rewriting/item.ts';
import type { RewriteStep } from '../rewriting/step.ts';
import type { Task } from '../support/task.ts';
import type { Term } from '../terms/term.ts';
import { formulaText, reasonForStep, relationSign, stateWith, subjectOfStep } from './report-rows.ts';
import type { Block } from './report.ts';

/** A block as a display, whose rows are aligned and never break. */
export function latexBlock(block: Block, notation: Notation): string {
  const pair = (item: Item, aligned = true): string =>
    latexPair(item, relationSign(item), notation, aligned ? 'aligned' : undefined);
  const display = (environment: string, rows: readonly string[], columns = ''): string =>
    `\\begin{${environment}}${columns}\n${rows.map((row) => `  ${row}`).join(' \\\\\n')}\n\\end{${environment}}`;
  const replaced = (term: Term, step: RewriteStep | undefined): string =>
    latexTerm(term, notation, {
      marks: redexOf(step, notation),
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
        const item = subjectOfStep(step);
        const reason = latexMessage(reasonForStep(step), notation);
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
    case 'table': {
      const { symbol, columns, rows } = block.table;
      const top = [`\\text{${latexMessage(symbol, notation)}}`, ...columns].join(' & ');
      const body = rows.map(
        ({ head, cells }, i) => `${i === 0 ? '\\hline ' : ''}${[head, ...cells.map(latexCell)].join(' & ')}`,
      );
      return `\\[\n${display('array', [top, ...body], `{c|${'c'.repeat(columns.length)}}`)}\n\\]`;
    }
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

/** A block as paragraphs, a row each, which break to fit a line of any width. */
export function flowingBlock(block: Block, notation: Notation): string {
  const pair = (item: Item): string => latexPair(item, relationSign(item), notation, 'breaking');
  const replaced = (each: Term, step: RewriteStep | undefined): string =>
    latexTerm(each, notation, {
      breaks: true,
      marks: redexOf(step, notation),
      // A line under several pieces could not break.
      highlight: (latex) => `\\underline{\\vphantom{(}{}${latex}{}}`,
    });
  /** A note goes to the right end of the row's last line, or of one more. */
  const row = (
    heads: readonly (readonly [ems: number, text: string])[],
    math: string,
    note?: string,
  ): string => {
    const indent = Number(heads.reduce((sum, [ems]) => sum + ems + 0.5, 1).toFixed(1));
    const start = heads.map(([ems, text]) => `\\makebox[${ems}em][r]{${text}}\\enspace`).join('');
    const end = note ? `\\nobreak\\hfill\\penalty50\\quad\\null\\nobreak\\hfill\\mbox{${note}}` : '';
    return `\\noindent\\hangindent=${indent}em ${start} $${math}$${end}\\par\\smallskip`;
  };
  const rows = (lines: readonly string[]): string =>
    ['\\begin{flushleft}', ...lines.map((line) => `  ${line}`), '\\end{flushleft}'].join('\n');
  switch (block.kind) {
    case 'prose':
      return `{\\raggedright ${latexMessage(block.message, notation)}\\par}`;
    case 'items':
      return latexList(block.items.map((item) => [`(${item.id})`, pair(item)])).join('\n');
    case 'steps':
      return rows(
        block.steps.map((step, i) => {
          const item = subjectOfStep(step);
          const rule = `\\makebox[4em][l]{$\\vdash_{\\mathsf{${step.inference.rule}}}$}`;
          const heads = [
            [2.3, `${block.first + i}.`],
            [4, rule],
            [2.5, `(${item.id})`],
          ] as const;
          const reason = latexMessage(reasonForStep(step), notation);
          // A deep position is too long for a box.
          return reason.includes('\\allowbreak')
            ? row(heads, `${pair(item)}$\\quad ${reason} \${}`)
            : row(heads, pair(item), reason);
        }),
      );
    case 'chain':
      return rows([
        row([[2, '']], replaced(block.steps[0].source, block.steps[0])),
        ...block.steps.map(({ target, reason }, i) =>
          row(
            [[2, `$${latexSigns(block.relation)}$`]],
            replaced(target, block.steps.at(i + 1)),
            latexText(reason),
          ),
        ),
      ]);
    case 'formulas':
      return rows(
        block.formulas.map(
          (formula) =>
            `\\noindent\\hangindent=3em\\hspace*{2em}${formula
              .map((part) =>
                isMatrix(part)
                  ? `$${latexFormula([part], notation)}$\\allowbreak{}`
                  : latexMessage([part], { ...notation, words: false }),
              )
              .join('')}\\par\\smallskip`,
        ),
      );
    case 'table':
      return rows(
        block.table.rows.map(({ head, cells }) =>
          row(
            [[4, `${latexMessage(block.table.symbol, notation)} ${head}:`]],
            cells.map(latexCell).join(',\\allowbreak '),
          ),
        ),
      );
    case 'inference': {
      const { before, after, inference } = block.step;
      const state = (item: Item | undefined, union: string): string =>
        `(${stateWith(item, ['\\mathcal{E}', '\\mathcal{R}'], (it) => `${union} \\{${pair(it)}\\}`).join(',\\; ')})`;
      return rows([
        row([[4, '']], state(before, '\\uplus')),
        row([[4, `$\\vdash_{\\mathsf{${inference.rule}}}$`]], state(after, '\\cup')),
      ]);
    }
  }
}

/** The blocks that a display may not hold. The steps of a run are one table, so they are all set alike. */
export function* tooWide(blocks: readonly Block[], notation: Notation): Task<Set<Block>> {
  const wide = new Set<Block>();
  let steps = false;
  for (const block of blocks) {
    if (!(steps && block.kind === 'steps') && widthOfBlock(block, notation) > LINE_WIDTH) {
      wide.add(block);
      steps ||= block.kind === 'steps';
    }
    yield;
  }
  return steps ? new Set([...wide, ...blocks.filter(({ kind }) => kind === 'steps')]) : wide;
}

/** In points, and rather too much than too little. Each column is as wide as its widest cell. */
function widthOfBlock(block: Block, notation: Notation): number {
  const term = (each: Term): number => widthOfTerm(each, notation);
  const pair = ({ left, right }: Item): number => term(left) + 16 + term(right);
  const column = <T>(cells: readonly T[], width: (cell: T) => number): number =>
    Math.max(0, ...cells.map(width));
  switch (block.kind) {
    case 'prose':
      return widthOfMessage(block.message, notation) * PROSE;
    case 'items':
      return fitAligned(block.items, notation) ? 0 : Infinity;
    case 'steps':
      return (
        column(block.steps, (step) => pair(subjectOfStep(step))) +
        column(block.steps, (step) => widthOfText(messageText(reasonForStep(step), notation))) +
        125
      );
    case 'chain':
      return (
        Math.max(
          term(block.steps[0].source),
          column(block.steps, ({ target }) => term(target)),
        ) +
        column(block.steps, ({ reason }) => widthOfText(reason)) +
        40
      );
    case 'formulas':
      return column(block.formulas, (formula) => widthOfText(formulaText(formula, notation)));
    case 'table':
      return block.table.rows.length > MOST_TABLE_ROWS
        ? Infinity
        : (block.table.columns.length + 1) * (widthOfText(block.table.columns.at(-1)!) + 10);
    case 'inference':
      return column([block.step.before, block.step.after], (item) => (item ? pair(item) : 0)) + 110;
  }
}

/** A sentence that slightly exceeds the estimate still fits its line. */
const PROSE = 0.9;

function redexOf(step: RewriteStep | undefined, { words }: Notation): Marking[] | undefined {
  return step && [{ mark: 'inner', position: step.position, pattern: words ? step.by.left : undefined }];
}

function isMatrix(part: Formula[number]): part is Extract<Formula[number], { matrix: unknown }> {
  return typeof part === 'object' && 'matrix' in part;
}

function latexFormula(formula: Formula, notation: Notation): string {
  return formula
    .map((part) =>
      isMatrix(part)
        ? `\\begin{pmatrix}${part.matrix.map((row) => row.join(' & ')).join(' \\\\ ')}\\end{pmatrix}`
        : `\\text{${latexMessage([part], { ...notation, words: false })}}`,
    )
    .join('');
}

/** A longer table would not fit a page. */
const MOST_TABLE_ROWS = 40;

function latexCell({ value, isUsed }: OperationTable['rows'][number]['cells'][number]): string {
  return isUsed ? `\\underline{${value}}` : value;
}
