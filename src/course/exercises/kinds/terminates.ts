import { prose } from '../../../core/export/report.ts';
import { readChain } from '../../../core/formats/eqs/fragments.ts';
import { writeTerm } from '../../../core/formats/eqs/write.ts';
import { writeOrder } from '../../../core/formats/syntax/order-text.ts';
import type { Problem } from '../../../core/formats/syntax/problem.ts';
import { checkLoop } from '../../../core/kernel/properties/loop.ts';
import type { Item } from '../../../core/rewriting/item.ts';
import { termsAlong } from '../../../core/rewriting/reshape.ts';
import { findOrder } from '../../../core/search/orders/find.ts';
import { describeLoop, findLoop } from '../../../core/search/termination/loops.ts';
import type { Task } from '../../../core/support/task.ts';
import { match } from '../../../core/terms/match.ts';
import { positionOf } from '../../../core/terms/position.ts';
import { subterms } from '../../../core/terms/term.ts';
import { msg } from '../../../core/wording/message.ts';
import {
  byQuestion,
  checkSize,
  givenRules,
  RIGHT,
  wrong,
  type Remark,
  type WrittenAssignment,
} from './assignment.ts';
import { judgeOrder, ORDER_EXAMPLES, theOrder, whyOriented } from './orient.ts';
import { Reducer } from './reducer.ts';
import { plainArrows, withFamily, withoutVerdict } from './spelling.ts';

const FORM = 'Write an order as in lpo: p > q, or a loop as s -> t -> u.';

export function poseTerminates(problem: Problem): WrittenAssignment {
  const rules = givenRules(problem);
  const reducer = new Reducer(rules);
  return {
    title: 'Termination',
    instruction: msg`Do these rules terminate? Give a reduction order that orients them all, or a loop.`,
    conventions: ['A loop is a rewrite sequence whose last term contains an instance of its first.'],
    howTo: [
      `Type an order as \`${ORDER_EXAMPLES.lpo}\`, \`${ORDER_EXAMPLES.kbo}\` or \`${ORDER_EXAMPLES.poly}\`.`,
      'Type a loop as `s -> t -> u`.',
    ],
    given: rules,
    input: 'text',
    questions: [['The order or the loop']],
    judge: (lines) => byQuestion([rules], lines, (_, text) => judge(text, rules, reducer, problem), FORM),
    *solve() {
      const finding = yield* findOrder(rules, problem.signature, {});
      if (finding.kind === 'found' && finding.order.spec.kind !== 'termination') {
        const { order } = finding;
        return {
          answer: [writeOrder(order.spec)],
          working: [prose(msg`They terminate, by ${theOrder(order.spec, problem.signature)}.`)],
          numbered: whyOriented(rules, order),
        };
      }
      const loop = yield* findLoop(rules);
      const terms = loop && termsAlong(loop.steps[0].source, loop.steps);
      return (
        terms && {
          answer: [terms.map((term) => writeTerm(term, problem)).join(' -> ')],
          working: [prose(msg`They do not terminate: ${describeLoop(loop)}`)],
        }
      );
    },
  };
}

function* judge(typed: string, rules: readonly Item[], reducer: Reducer, problem: Problem): Task<Remark> {
  const text = plainArrows(withoutVerdict(typed));
  if (text === '') return wrong(msg`A yes needs an order, and a no needs a loop.`);
  if (!text.includes('->') || /^ground\s*:/.test(text))
    return judgeOrder(withFamily(withoutVerdict(typed)), rules, problem);
  const terms = readChain(text.replace(/(\s*->)?\s*(\.{3}|…)$/, ''), problem);
  checkSize(...terms);
  const steps = yield* reducer.through(terms);
  if ('mark' in steps) return steps;
  // Between two equal terms, at least one step is meant.
  if (steps.length === 0) steps.push(...(yield* reducer.cycleAt(terms[0])));
  // The loop may start later than the sequence does, and end earlier.
  for (const [from, { source }] of steps.entries())
    for (let to = from; to < steps.length; to++, yield) {
      const index = subterms(steps[to].target).findIndex((part) => match(source, part));
      if (index < 0) continue;
      checkLoop(rules, steps.slice(from, to + 1), positionOf(steps[to].target, index));
      return RIGHT;
    }
  return wrong(
    msg`The steps are right, but they are no loop: ${terms.at(-1)!} contains no instance of an earlier term.`,
  );
}
