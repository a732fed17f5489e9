import { checkFork, type Fork } from '../../kernel/properties/fork.ts';
import type { Task } from '../../support/task.ts';
import { substitute } from '../../terms/substitution.ts';
import { app, variables, type Pair, type Term } from '../../terms/term.ts';
import { listed, msg, type Message } from '../../wording/message.ts';
import type { Confluence } from './evidence.ts';

const MAX_LISTED = 4;

/** The answer no, once the kernel has accepted the counterexample. */
export function* refutation(rules: readonly Pair[], fork: Fork): Task<Confluence> {
  const { source, separation } = fork;
  const { left, right } = fork.ends;
  const both = msg`${source} rewrites both to ${left} and to ${right}`;
  const reason =
    separation.kind === 'normal-forms'
      ? msg`${both}, which are different normal forms.`
      : separation.kind === 'shapes'
        ? msg`${both}, which have no common reduct: ${reach(left, separation.left)}, and ${reach(right, separation.right)}.`
        : msg`${both}, which have no common reduct: under an interpretation the first has the smaller value, its reducts never grow in value, and those of the second never shrink.`;
  return Object.assign({ reason }, yield* checkFork(rules, fork));
}

function reach(end: Term, shapes: readonly Term[]): Message {
  if (!shapes[0].ground) {
    const blanks = new Map(variables(shapes[0]).map((name) => [name, app('□')]));
    return msg`every reduct of ${end} has the shape ${substitute(shapes[0], blanks)}`;
  }
  if (shapes.length === 1) return msg`${end} rewrites to no other term`;
  return shapes.length > MAX_LISTED
    ? msg`${end} stays among ${shapes.length} terms`
    : msg`${end} stays among ${listed(shapes)}`;
}
