import type { Inference, Rewrite } from '../../kernel/inference.ts';
import type { RunNode } from '../../kernel/run.ts';
import type { Setting } from '../../kernel/setting.ts';
import { writeOrder } from '../syntax/order-text.ts';
import { encodePosition, encodeTerm } from './codes.ts';
import type { Attempt, RunDocument } from './document.ts';
import { storedProof } from './proof.ts';
import { FORMAT, type StoredInference, type StoredSetting, VERSION } from './schema.ts';
import { writeStructure } from './structure.ts';
import type { Moment, Viewpoint } from './viewpoint.ts';

/** JSON with one step a line and the current run's steps last, so that a file cut short still has a valid part. */
export function writeRunFile(document: RunDocument, viewpoint?: Viewpoint): string {
  return runFileFrom(writeHeader(document, viewpoint), writeSteps(document.current));
}

/** A run does not change while it is an earlier one, and the header is written after every step. */
const written = new WeakMap<readonly Attempt[], string[]>();

/** All of a run file up to the current run's steps. Storage keeps the two apart, since steps are only ever added. */
export function writeHeader({ title, current, earlier }: RunDocument, viewpoint?: Viewpoint): string {
  const stored =
    written.get(earlier) ??
    earlier.map((attempt) => `{${opening(attempt)}\n${writeSteps(attempt).join(',\n')}\n]}`);
  written.set(earlier, stored);
  return [
    `{"format":"${FORMAT}","version":${VERSION},"title":${JSON.stringify(title)},`,
    ...(viewpoint ? [`"viewpoint":${JSON.stringify(viewpoint)},`] : []),
    ...(stored.length > 0 ? [`"earlier":[${stored.join(',\n')}],`] : []),
    opening(current),
  ].join('\n');
}

export function runFileFrom(header: string, steps: readonly string[]): string {
  return `${header}\n${steps.join(',\n')}\n]}\n`;
}

/** The entries for the nodes from one id up to another. */
export function writeSteps({ run, continued }: Attempt, from = 1, to?: number): string[] {
  return run.nodes.slice(from, to).map((node: RunNode) => {
    const parent = node.parent!;
    return JSON.stringify({
      ...(node.step && storedInference(node.step.inference)),
      parent: parent.id === node.id - 1 ? undefined : parent.id,
      setting: node.step && node.setting === parent.setting ? undefined : storedSetting(node.setting),
      continued: continued.has(node) || undefined,
    });
  });
}

function opening({ source, draft, problem, run, moments = [], limits = [] }: Attempt): string {
  const drafted = draft === undefined ? '' : `"draft":${JSON.stringify(draft)},\n`;
  const noted = moments.length > 0 ? `${storedMoments(moments)},\n` : '';
  const stored = limits.map(({ node, limit }) => ({ node: node.id, ...limit.evidence }));
  const proved = limits.length > 0 ? `"limits":${JSON.stringify(stored)},\n` : '';
  const setting = JSON.stringify(storedSetting(run.root.setting));
  return `"problem":${JSON.stringify(source)},\n${drafted}"structure":${writeStructure(problem)},\n"setting":${setting},\n${noted}${proved}"head":${run.head.id},"steps":[`;
}

/** Notes that name no view keep the key that version 1 gave them. */
function storedMoments(moments: readonly Moment[]): string {
  return moments.some(({ view }) => view !== undefined)
    ? `"moments":${JSON.stringify(moments)}`
    : `"notes":${JSON.stringify(moments.map(({ node, note }) => [node, note]))}`;
}

function storedSetting({ calculus, order, autoOrder, autoCalculus }: Setting): StoredSetting {
  return {
    calculus,
    order: writeOrder(order.spec),
    proof: order.spec.kind === 'termination' ? storedProof(order.spec.proof) : undefined,
    autoOrder: autoOrder && writeOrder(autoOrder),
    autoCalculus: autoCalculus || undefined,
  };
}

function storedInference(inference: Inference): StoredInference {
  switch (inference.rule) {
    case 'orient':
      return { rule: 'orient', item: inference.item, reversed: inference.reversed || undefined };
    case 'delete':
      return inference;
    case 'deduce': {
      const { source, left, right } = inference;
      return {
        rule: 'deduce',
        source: encodeTerm(source),
        left: storedRewrite(left),
        right: storedRewrite(right),
      };
    }
    default:
      return { ...inference, rewrite: storedRewrite(inference.rewrite) };
  }
}

type StoredRewrite = Extract<StoredInference, { rule: 'deduce' }>['left'];

function storedRewrite({ from, by, reversed, position, contractum }: Rewrite): StoredRewrite {
  return {
    from: from && encodeTerm(from),
    by,
    reversed: reversed || undefined,
    position: encodePosition(position),
    contractum: contractum && encodeTerm(contractum),
  };
}
