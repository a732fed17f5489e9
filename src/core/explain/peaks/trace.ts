// Syntactic unification and matching, one equation at a time.
import { equal, sameRoot, type Term } from '../../terms/term.ts';
import { unify, type UnificationStep } from '../../terms/unify.ts';
import { msg, related, type Message } from '../../wording/message.ts';

export interface Trace {
  /** The equation that each step takes up, and what it does with it. */
  readonly steps: readonly {
    readonly equation: Message;
    readonly action: Message;
    readonly fails?: boolean;
  }[];
  /** The steps that are left out. A failure is always shown, after them. */
  readonly omitted: number;
}

const MAX_STEPS = 40;
/** Each step writes out both terms, so larger problems give only their result. */
const MAX_TRACED_SIZE = 2000;

function traceOf(steps: Trace['steps']): Trace {
  const shown = steps.filter(({ fails }, i) => i < MAX_STEPS || fails);
  return { steps: shown, omitted: steps.length - shown.length };
}

export function unificationTrace(s: Term, t: Term): Trace {
  if (s.size + t.size > MAX_TRACED_SIZE) return { steps: [], omitted: Math.min(s.size, t.size) };
  const steps: UnificationStep[] = [];
  unify(s, t, (step) => steps.push(step));
  return traceOf(steps.map(worded));
}

function worded({ kind, left, right }: UnificationStep): Trace['steps'][number] {
  const equation = [related(left, '=', right)];
  switch (kind) {
    case 'bind':
      return { equation, action: msg`bind ${{ substitution: new Map([[left.name, right]]) }}` };
    case 'decompose':
      return {
        equation,
        action:
          left.args.length === 0
            ? msg`the same constant`
            : msg`same root ${{ symbol: left.name }}: compare the arguments`,
      };
    case 'clash':
      return {
        equation,
        fails: true,
        action: msg`clash: no substitution makes ${{ symbol: left.name }} and ${{ symbol: right.name }} the same symbol`,
      };
    case 'occurs':
      return {
        equation,
        fails: true,
        action: msg`occurs check: ${left} occurs in ${right}, so that side is always the larger`,
      };
  }
}

/** Only the variables of the pattern are bound. Law: it has a step that fails exactly if `match` does. */
export function matchingTrace(pattern: Term, subject: Term): Trace {
  if (pattern.size + subject.size > MAX_TRACED_SIZE) return { steps: [], omitted: pattern.size };
  const steps: Trace['steps'][number][] = [];
  const bound = new Map<string, Term>();
  for (const stack = [[pattern, subject]]; stack.length > 0 && !steps.at(-1)?.fails;) {
    const [left, right] = stack.pop()!;
    const equation = [related(left, '=', right)];
    const value = left.isVariable ? bound.get(left.name) : undefined;
    if (value)
      steps.push(
        equal(value, right)
          ? { equation, action: msg`that is its value already` }
          : { equation, fails: true, action: msg`clash: ${left} already stands for ${value}` },
      );
    else if (left.isVariable) {
      bound.set(left.name, right);
      steps.push(worded({ kind: 'bind', left, right }));
    } else if (right.isVariable)
      steps.push({
        equation,
        fails: true,
        action: msg`clash: matching gives no value to ${right}, which is in the term and not in the pattern`,
      });
    else {
      steps.push(worded({ kind: sameRoot(left, right) ? 'decompose' : 'clash', left, right }));
      stack.push(...left.args.map((arg, i) => [arg, right.args[i]]).reverse());
    }
  }
  return traceOf(steps);
}
