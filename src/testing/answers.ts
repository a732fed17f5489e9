import type { GoalAnswer } from '../core/search/prove/answer.ts';
import { decideGoal } from '../core/search/prove/decide.ts';
import { startAttempt } from '../core/formats/run/document.ts';
import { finish } from '../core/support/task.ts';
import { problem } from './notation.ts';

export const GROUP = ['e * x = x', 'i(x) * x = e', '(x * y) * z = x * (y * z)'];
export const AC = ['x * y = y * x', '(x * y) * z = x * (y * z)'];

/** The problem in these lines, its goal, and what `valley prove` finds within so many rules. */
export function answered(lines: string[], maxRules = 200, certifiable = false) {
  const read = problem(lines.join('\n'));
  const question = { problem: read, goal: read.goals[0] };
  const found: GoalAnswer = finish(
    decideGoal(startAttempt('', read).run, question, { maxRules, certifiable }),
  );
  return { ...question, found };
}
