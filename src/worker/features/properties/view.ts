import type { Drawn } from '../../../core/explain/peaks/pictures.ts';
import type { ProofRow, ProofSection } from '../../../core/explain/properties/termination.ts';
import type { GraphPicture } from '../../../core/formats/print/drawing.ts';
import type { PrintedMessage } from '../../../core/formats/print/printed.ts';
import type { Printed } from '../../session/printing.ts';

/** The problem's pairs read from left to right, or the rules of the current state. */
export type RuleSource = 'input' | 'rules';

export interface AnswerView {
  readonly answer: 'yes' | 'no' | 'unknown';
  readonly reason: PrintedMessage;
  /** A termination proof, or the interpretation that keeps the ends of a fork apart. */
  readonly sections: readonly SectionView[];
  readonly loop?: GraphPicture;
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

export interface SectionView extends Printed<Omit<ProofSection, 'formulas'>> {
  readonly formulas: readonly FormulaView[];
  readonly graph?: GraphPicture;
}

export type FormulaView = readonly (PrintedMessage | { readonly matrix: readonly (readonly number[])[] })[];

export type RowView = Printed<ProofRow>;

export interface DiagramView {
  readonly name: string;
  readonly drawn: Drawn;
  readonly caption: PrintedMessage;
}
