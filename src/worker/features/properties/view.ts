import type { Drawn } from '../../../core/explain/peaks/pictures.ts';
import type { PrintedMessage } from '../../../core/formats/print/printed.ts';

/** The problem's pairs read from left to right, or the rules of the current state. */
export type RuleSource = 'input' | 'rules';

export interface AnswerView {
  readonly answer: 'yes' | 'no' | 'unknown';
  readonly reason: PrintedMessage;
  /** A termination proof, or the interpretation that keeps the ends of a fork apart. */
  readonly sections: readonly SectionView[];
  readonly loop?: DependencyGraphView;
  /** A counterexample, or the critical peaks with their joins. */
  readonly diagrams: readonly DiagramView[];
  /** How many peaks were checked but are not drawn. */
  readonly undrawn: number;
  /** The label of each rule, by its number. */
  readonly labels?: readonly (readonly [rule: number, label: number])[];
}

export interface SystemView {
  readonly rules: readonly RowView[];
  readonly more: number;
  /** How many equations stand beside the rules, and take no part. */
  readonly equations: number;
}

export interface SectionView {
  readonly title: string;
  readonly text: PrintedMessage;
  readonly formulas: readonly FormulaView[];
  readonly groups: readonly {
    readonly label: string;
    readonly rows: readonly RowView[];
    readonly more: number;
  }[];
  readonly graph?: DependencyGraphView;
}

export type FormulaView = readonly (PrintedMessage | { readonly matrix: readonly (readonly number[])[] })[];

export interface RowView {
  readonly tag?: string;
  readonly pair: PrintedMessage;
  readonly note?: PrintedMessage;
}

export interface DependencyGraphView {
  readonly nodes: readonly {
    readonly id: string;
    readonly label: PrintedMessage;
    readonly title?: string;
    readonly frame?: 'round';
    readonly tone?: 'accent' | 'muted';
  }[];
  readonly edges: readonly {
    readonly from: string;
    readonly to: string;
    readonly label?: PrintedMessage;
    readonly arrow?: 'step' | 'steps';
    readonly stroke?: 'dashed';
    readonly tone?: 'accent' | 'muted';
  }[];
}

export interface DiagramView {
  readonly name: string;
  readonly drawn: Drawn;
  readonly caption: PrintedMessage;
}
