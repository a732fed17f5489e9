import { listed, msg, type Message } from '../../wording/message.ts';
import { substitute } from '../../terms/substitution.ts';
import { app, variables, type Term } from '../../terms/term.ts';
import type { Confluence, Fork } from './evidence.ts';

const MAX_LISTED = 4;

export function refutation(fork: Fork): Confluence {
  const { source, left, right, separation } = fork;
  const both = msg`${source} rewrites both to ${left.end} and to ${right.end}`;
  const reason =
    separation.kind === 'normal-forms'
      ? msg`${both}, which are different normal forms.`
      : separation.kind === 'shapes'
        ? msg`${both}, which have no common reduct: ${reach(left.end, separation.left)}, and ${reach(right.end, separation.right)}.`
        : msg`${both}, which have no common reduct: under an interpretation the first has the smaller value, its reducts never grow in value, and those of the second never shrink.`;
  return { answer: 'no', fork, reason };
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
