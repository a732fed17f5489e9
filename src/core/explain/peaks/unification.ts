import { renamedApart, type CriticalPeak } from '../../rewriting/peaks.ts';
import { subtermAt } from '../../terms/position.ts';
import { substitute, tidyRenaming } from '../../terms/substitution.ts';
import type { Signature } from '../../terms/term.ts';
import { unify, type UnificationStep } from '../../terms/unify.ts';
import { msg, related, type Message } from '../../wording/message.ts';

export interface Unification {
  readonly problem: Message;
  /** The equation that each step takes up, and what it does with it. */
  readonly steps: readonly { readonly equation: Message; readonly action: Message }[];
  readonly omitted: number;
  readonly result: Message;
}

const MAX_STEPS = 40;
/** Each step of a trace writes out both terms, so larger overlaps give only their result. */
const MAX_TRACED_SIZE = 2000;

/** How the unifier of an overlap is found. */
export function unificationOf({ inner, outer, position }: CriticalPeak, signature: Signature): Unification {
  const renamed = renamedApart(inner, outer);
  const unifier = unify(renamed.left, subtermAt(outer.left, position)!);
  const part = subtermAt(outer.left, position)!;
  const trace: UnificationStep[] = [];
  const traced = renamed.left.size + part.size <= MAX_TRACED_SIZE;
  if (traced) unify(renamed.left, part, (step) => trace.push(step));

  const apart = renamed.left.ground ? '' : ', its variables renamed apart,';
  const source = substitute(outer.left, unifier!);
  const tidy = substitute(source, tidyRenaming([source], signature));
  const renaming = [...tidyRenaming([source], signature)].some(([name, value]) => name !== value.name);
  return {
    problem: msg`The inner left side${apart} is ${renamed.left}. It must equal ${part}, which is at position ${{ position }} of ${outer.left}.`,
    steps: trace
      .slice(0, MAX_STEPS)
      .map((step) => ({ equation: [related(step.left, '=', step.right)], action: actionOf(step) })),
    omitted: traced ? Math.max(0, trace.length - MAX_STEPS) : Math.min(renamed.left.size, part.size),
    result:
      unifier!.size === 0
        ? msg`The two are the same already, so the unifier binds nothing.`
        : msg`The most general unifier is ${{ substitution: unifier! }}. It turns the outer left side into ${source}${renaming ? msg`, which is ${tidy} with tidier names` : ''}.`,
  };
}

/** The terms of an overlap do unify, so no step is a failure. */
function actionOf({ kind, left, right }: UnificationStep): Message {
  if (kind === 'bind') return msg`bind ${{ substitution: new Map([[left.name, right]]) }}`;
  return left.args.length === 0
    ? msg`the same constant`
    : msg`same root ${{ symbol: left.name }}: compare the arguments`;
}
