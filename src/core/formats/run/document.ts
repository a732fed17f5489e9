import { calculiFor } from '../../kernel/calculus.ts';
import type { ProvedLimit } from '../../kernel/monoids/complete.ts';
import { buildOrder } from '../../kernel/order.ts';
import { descendsFrom, Run, type RunNode } from '../../kernel/run.ts';
import type { Setting } from '../../kernel/setting.ts';
import type { AutoSpec, OrderSpec } from '../../orders/spec.ts';
import { requireCalculusFor } from '../syntax/ac.ts';
import type { Problem } from '../syntax/problem.ts';
import type { Moment } from './viewpoint.ts';

/** One version of a problem, and the tree of steps taken on it. */
export interface Attempt {
  /** The problem in the problem language, as the user wrote it. It is shown and edited; the run is about `problem`. */
  readonly source: string;
  /** What the editor holds instead of `source`: text with an error, in another format, or typed a moment ago. */
  draft?: string;
  readonly problem: Problem;
  readonly run: Run;
  /** The nodes that were made by the same action as their parent, and are undone with it. */
  readonly continued: Set<RunNode>;
  /** The lecture, in the order in which it is given. */
  readonly moments?: readonly Moment[];
  /** The limits that have been proved, each with the node at which that was done. */
  readonly limits?: readonly { readonly node: RunNode; readonly limit: ProvedLimit }[];
}

/** What a run file holds. */
export interface RunDocument {
  readonly title: string;
  readonly current: Attempt;
  /** The runs on earlier versions of the problem, oldest first. */
  readonly earlier: readonly Attempt[];
}

export function startAttempt(source: string, problem: Problem, setting = settingOf(problem)): Attempt {
  return { source, problem, run: new Run(problem.signature, problem.axioms, setting), continued: new Set() };
}

/** The limit that was proved on the way to the head, if the order is still the same. */
export function limitAtHead({ run, limits = [] }: Attempt): ProvedLimit | undefined {
  return limits.find(({ node }) => node.setting.order === run.setting.order && descendsFrom(run.head, node))
    ?.limit;
}

/** The limit must be one for the input of the run, and for the order at its head. */
export function withLimit(attempt: Attempt, limit: ProvedLimit): Attempt {
  return { ...attempt, limits: [...(attempt.limits ?? []), { node: attempt.run.head, limit }] };
}

/** The setting that a problem asks for. An automatic order starts with the empty precedence. */
export function settingOf({ calculus, order = { kind: 'auto' }, signature, notation }: Problem): Setting {
  requireCalculusFor({ calculus, signature });
  const spec =
    order.kind !== 'auto' ? order : signature.ac ? firstAcOrder(order) : emptyOrder(order, notation.words);
  return {
    calculus: calculus ?? calculiFor(signature)[0],
    order: buildOrder(spec, signature),
    autoOrder: order.kind === 'auto' ? order : undefined,
    autoCalculus: calculus === undefined,
  };
}

function emptyOrder({ family }: AutoSpec, words: boolean): OrderSpec {
  if (family === 'kbo') return { kind: 'kbo', precedence: [], w0: 1, weights: new Map() };
  return { kind: words && !family ? 'shortlex' : 'lpo', precedence: [] };
}

function firstAcOrder({ family }: AutoSpec): OrderSpec {
  return family === 'ackbo'
    ? { kind: family, precedence: [], w0: 1, weights: new Map() }
    : { kind: 'acrpo', precedence: [] };
}
