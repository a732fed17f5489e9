import { describeStep } from '../explain/board/describe.ts';
import type { Formula } from '../explain/properties/order-lines.ts';
import type { OperationTable } from '../explain/structure/model.ts';
import { writeOrder } from '../formats/syntax/order-text.ts';
import type { Problem } from '../formats/syntax/problem.ts';
import { CALCULUS } from '../kernel/calculi.ts';
import type { Step } from '../kernel/inference.ts';
import type { Run } from '../kernel/run.ts';
import type { Setting } from '../kernel/setting.ts';
import { itemsOf, type Item } from '../rewriting/item.ts';
import type { RewriteStep } from '../rewriting/step.ts';
import { noteOnAc } from '../wording/item.ts';
import { counted, msg, type Message } from '../wording/message.ts';

/** A piece of a text for people, which `report-writers.ts` sets as LaTeX, Markdown or plain text. */
export type Block =
  | { readonly kind: 'prose'; readonly message: Message }
  | { readonly kind: 'items'; readonly items: readonly Item[] }
  /** Consecutive steps of a run; the first has the number `first`. */
  | { readonly kind: 'steps'; readonly first: number; readonly steps: readonly Step[] }
  /** Terms one below the other, each with the reason for the step to it. */
  | { readonly kind: 'chain'; readonly relation: '=' | '→'; readonly steps: readonly Link[] }
  | { readonly kind: 'formulas'; readonly formulas: readonly Formula[] }
  | { readonly kind: 'table'; readonly table: OperationTable }
  /** One step, as an instance of its inference rule. */
  | { readonly kind: 'inference'; readonly step: Step };

interface Link extends RewriteStep {
  readonly reason: string;
}

export interface ItemSets {
  readonly equations: readonly Item[];
  readonly rules: readonly Item[];
}

/** Blocks are kept short, because TeX holds a whole one in memory and a writer yields between them. */
const ROWS = 100;

function chunks<T>(rows: readonly T[]): T[][] {
  return Array.from({ length: Math.ceil(rows.length / ROWS) }, (_, i) =>
    rows.slice(i * ROWS, (i + 1) * ROWS),
  );
}

export function prose(message: Message): Block {
  return { kind: 'prose', message };
}

export function listing(items: readonly Item[]): Block[] {
  return chunks(items).map((chunk) => ({ kind: 'items', items: chunk }));
}

export function chainBlocks(
  relation: '=' | '→',
  steps: readonly RewriteStep[],
  reasonOf: (step: RewriteStep) => string,
): Block[] {
  const links = steps.map((step) => ({ ...step, reason: reasonOf(step) }));
  return chunks(links).map((chunk) => ({ kind: 'chain', relation, steps: chunk }));
}

export function formulaBlocks(formulas: readonly Formula[]): Block[] {
  return chunks(formulas).map((chunk) => ({ kind: 'formulas', formulas: chunk }));
}

function settingText({ calculus, order }: Setting): string {
  return `${CALCULUS[calculus].name} with the order ${writeOrder(order.spec).replace(/:$/, '')}`;
}

export function problemReport({ axioms, goals }: Problem): Block[] {
  const items = itemsOf('equation', axioms).map((item, i): Item =>
    axioms[i].directed ? { ...item, kind: 'rule' } : item,
  );
  return [
    ...listing(items),
    ...goals.map(({ left, right, existential }) => {
      const some = existential.length > 0 ? `, for some ${existential.join(', ')}` : '';
      return prose(msg`Goal: ${{ pair: { left, right }, relation: '≈' }}${some}.`);
    }),
  ];
}

/** `verdict` says what is known of the system, and whether the kernel has checked it. */
export function systemReport({ equations, rules }: ItemSets, setting: Setting, verdict: Message): Block[] {
  const contents = `${equations.length > 0 ? `${counted(equations.length, 'equation')} and ` : ''}${counted(rules.length, 'rule')}`;
  return [
    prose([`${contents}, from ${settingText(setting)}:`]),
    ...listing([...equations, ...rules]),
    prose(verdict),
  ];
}

/** The branch from the start to the head, one inference a row. */
export function runReport(run: Run, verdict: Message): Block[] {
  const stages: { setting: Setting; first: number; steps: Step[] }[] = [];
  for (const { step, setting, inferences } of run.path()) {
    // Every step of a branch is legal under its last order, so only a change of calculus is worth a line.
    if (setting.calculus !== stages.at(-1)?.setting.calculus)
      stages.push({ setting, first: inferences + (step ? 0 : 1), steps: [] });
    if (step) stages.at(-1)!.steps.push(step);
  }
  const given = run.stateAt(run.root).items();
  const taken = stages.filter(({ steps }) => steps.length > 0);
  return [
    prose(
      msg`${noteOnAc(run.signature)}${given.length > 0 ? 'The run starts from these equations:' : 'The run starts from no equations.'}`,
    ),
    ...listing(given),
    ...taken.flatMap(({ setting, first, steps }, i) => [
      prose([
        `${i === 0 ? 'It takes these steps' : 'It goes on'} in ${settingText({ ...setting, order: run.setting.order })}:`,
      ]),
      ...chunks(steps).map((chunk, k): Block => ({ kind: 'steps', first: first + k * ROWS, steps: chunk })),
    ]),
    ...(run.state.equationCount + run.state.ruleCount > 0
      ? [
          prose([`After ${counted(run.head.inferences, 'step')} it has:`]),
          ...listing([...run.state.equations(), ...run.state.rules()]),
        ]
      : []),
    prose(verdict),
  ];
}

export function stepReport(step: Step): Block[] {
  return [{ kind: 'inference', step }, prose(describeStep(step))];
}
