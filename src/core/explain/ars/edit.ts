import { readArs } from '../../formats/eqs/ars.ts';
import { spanOf, type TypedItem } from '../../formats/eqs/items.ts';
import { outline } from '../../formats/eqs/outline.ts';
import { arsLines } from '../../formats/eqs/write.ts';
import { spell } from '../../formats/syntax/lexer.ts';
import { writeName } from '../../formats/syntax/order-text-scanner.ts';
import type { ArsInput, ArsStep } from '../../formats/syntax/problem.ts';
import { Source, type Span } from '../../formats/syntax/source.ts';

export interface EditedStep extends ArsStep {
  readonly second: boolean;
}

/** A change made in the drawing. Without `to`, the element or the step is removed. */
export type ArsEdit =
  | { readonly kind: 'add-element'; readonly name: string }
  | { readonly kind: 'add-step'; readonly step: EditedStep }
  | { readonly kind: 'element'; readonly name: string; readonly to?: string }
  | { readonly kind: 'step'; readonly step: EditedStep; readonly to?: EditedStep }
  /** Greatest first. It replaces the chains that mention one of its members. */
  | { readonly kind: 'order'; readonly chain: readonly string[] };

/** An empty text takes the piece out. */
type Patch = Span & { readonly text: string };

/** The text of the system after an edit. What the edit does not touch stays as it was typed, comments included. */
export function editArs(text: string, ars: ArsInput, edit: ArsEdit): string {
  const source = new Source(text);
  const parts = outline(source);
  const rename = (name: string): string | undefined =>
    edit.kind === 'element' && edit.name === name ? edit.to : name;
  const change = (step: EditedStep): EditedStep[] => {
    if (edit.kind === 'step' && sameStep(step, edit.step)) {
      // A step that is there already is not written a second time.
      const isTwin = (other: EditedStep): boolean => !sameStep(other, step) && sameStep(other, edit.to!);
      return edit.to && !stepsOf(ars).some(isTwin) ? [edit.to] : [];
    }
    const [from, to] = [rename(step.from), rename(step.to)];
    return from === undefined || to === undefined ? [] : [{ ...step, from, to }];
  };
  const added = edit.kind === 'add-step' ? [edit.step] : [];
  const inSteps = new Set([...stepsOf(ars).flatMap(change), ...added].flatMap(({ from, to }) => [from, to]));
  const unwritten = new Set(
    ars.elements.flatMap((name) => rename(name) ?? []).filter((name) => !inSteps.has(name)),
  );
  if (edit.kind === 'add-element') unwritten.add(edit.name);

  const rewrite = (item: TypedItem): string | undefined => {
    const { elements, ...piece } = readArs({ ...parts, axioms: () => [item], goals: [] }, source).ars!;
    const before = stepsOf(piece);
    if (before.length > 0) {
      const after = before.flatMap(change);
      const same = after.length === before.length && after.every((step, i) => sameStep(step, before[i]));
      return same ? undefined : after.map(writeStep).join(', ');
    }
    // An element stands alone only until it has a step.
    const name = rename(elements[0]);
    if (name === undefined || added.some(({ from, to }) => name === from || name === to)) return '';
    unwritten.delete(name);
    return name === elements[0] ? undefined : spell(name);
  };
  const rewriteGoal = ([left, , right]: TypedItem): string | undefined => {
    const [s, t] = [rename(left.text), rename(right.text)];
    if (s === undefined || t === undefined) return '';
    return s === left.text && t === right.text ? undefined : `${spell(s)} = ${spell(t)}`;
  };
  const patch = (item: TypedItem, replacement: string | undefined): Patch[] =>
    replacement === undefined ? [] : [{ ...spanOf(item), text: replacement }];
  const patches = [
    ...[...parts.axioms()].flatMap((item) => patch(item, rewrite(item))),
    ...parts.goals.flatMap((item) => patch(item, rewriteGoal(item))),
  ];
  const lines = [...added.map(writeStep), ...[...unwritten].map(spell)];

  const old = ars.order ?? [];
  const isLabel = new Set(stepsOf(ars).map(({ label }) => label));
  const order =
    edit.kind === 'order'
      ? [...old.filter((chain) => !chain.some((name) => edit.chain.includes(name))), edit.chain]
      : old.map((chain) => chain.flatMap((name) => (isLabel.has(name) ? name : (rename(name) ?? []))));
  if (writeChains(order) !== writeChains(old)) {
    const line = parts.order;
    if (line)
      patches.push({ start: line.origin(0), end: line.origin(line.text.length), text: writeChains(order) });
    else lines.push(`order ${writeChains(order)}`);
  }
  const patched = patches.sort((a, b) => b.start - a.start).reduce(apply, text);
  return lines.length === 0 ? patched : `${patched.replace(/\n?$/, '\n')}${lines.join('\n')}\n`;
}

/** The number, label or bullet before an item, which would be left standing as an element or an error. */
const LABEL =
  /(?<=^[ \t]*|[,;{.][ \t]*|[ \t]{2})(?:\d+\.|(?:\p{L}+ )?[\p{L}\d]+:|[([]?[\p{L}\d.]+[)\]]:?|[*•])[ \t]*$/u;

/** Taking a piece out takes its label and punctuation along, and its line if nothing but a keyword is left. */
function apply(text: string, { start, end, text: replacement }: Patch): string {
  if (replacement !== '') return text.slice(0, start) + replacement + text.slice(end);
  const head = text.slice(0, text.lastIndexOf('\n', start) + 1);
  const opening = text.slice(head.length, start).replace(LABEL, '');
  const after = text.slice(end).replace(/^\./, '');
  const comma = /^[ \t]*[,;][ \t]*/;
  if (comma.test(after)) return head + opening + after.replace(comma, '');
  if (!/^\s*((order|goal)\s*:?\s*)?$/.test(opening))
    return head + opening.replace(/[ \t]*[,;][ \t]*$/, '') + after;
  return head + after.replace(/^[ \t]*(\r?\n)?/, '');
}

function stepsOf({ steps, modulo }: Pick<ArsInput, 'steps' | 'modulo'>): EditedStep[] {
  return [
    ...steps.map((step) => ({ ...step, second: false })),
    ...modulo.map((step) => ({ ...step, second: true })),
  ];
}

function sameStep(a: EditedStep, b: EditedStep): boolean {
  return a.from === b.from && a.to === b.to && a.label === b.label && a.second === b.second;
}

function writeStep(step: EditedStep): string {
  return arsLines({ elements: [], steps: step.second ? [] : [step], modulo: step.second ? [step] : [] })[0];
}

function writeChains(chains: readonly (readonly string[])[]): string {
  return chains
    .filter((chain) => chain.length > 1)
    .map((chain) => chain.map(writeName).join(' > '))
    .join(', ');
}
