import { prose, runReport } from '../../../core/export/report.ts';
import { messageText } from '../../../core/formats/print/print.ts';
import { type Attempt, settingOf, startAttempt } from '../../../core/formats/run/document.ts';
import { hasSameAc } from '../../../core/formats/syntax/ac.ts';
import type { Problem } from '../../../core/formats/syntax/problem.ts';
import { orientationOf, routineOf } from '../../../core/kernel/applicable.ts';
import { CALCULUS } from '../../../core/kernel/calculi.ts';
import { Fairness } from '../../../core/kernel/fairness.ts';
import { buildOrder } from '../../../core/kernel/order.ts';
import type { Run } from '../../../core/kernel/run.ts';
import { verdictOf } from '../../../core/kernel/verdict.ts';
import { InadmissibleOrder } from '../../../core/orders/inadmissible.ts';
import { itemsOf } from '../../../core/rewriting/item.ts';
import { startSearch } from '../../../core/search/auto/auto.ts';
import { applyOrThrow } from '../../../core/search/completion/engine.ts';
import { Strategy } from '../../../core/search/completion/strategy.ts';
import { growing } from '../../../core/search/orders/orienting.ts';
import { keepsEquations } from '../../../core/search/peaks/subject.ts';
import type { Task } from '../../../core/support/task.ts';
import { isSameEquation } from '../../../core/terms/match.ts';
import type { Pair } from '../../../core/terms/term.ts';
import { noteOnAc } from '../../../core/wording/item.ts';
import { wordRefusal } from '../../../core/wording/kernel/refusal.ts';
import { wordVerdict } from '../../../core/wording/kernel/verdict.ts';
import { type Message, msg, related } from '../../../core/wording/message.ts';
import {
  type Detail,
  givenPairs,
  Misfit,
  type Remark,
  type RunAssignment,
  undecided,
  whole,
  wrong,
} from './assignment.ts';
import { anOrder, familyOf, isOfFamily, theOrder } from './orient.ts';
import { whyMissed } from './peaks.ts';

/** Nobody would do more by hand. */
const MAX_RULES = 60;
const MAX_STEPS = 600;

export function poseComplete(problem: Problem, source: string): RunAssignment {
  if (problem.ars) throw new Misfit(msg`Completion needs terms or words.`);
  const { calculus, order, signature } = problem;
  const under =
    order && order.kind !== 'auto'
      ? theOrder(order, signature)
      : msg`${anOrder(familyOf(order))} of your choice`;
  return {
    title: 'Completion',
    instruction: msg`${noteOnAc(signature)}Complete these equations${calculus ? ` in ${CALCULUS[calculus].name}` : ''}, under ${under}.`,
    howTo: [
      `Work on the board until ${keepsEquations(problem) ? 'no pair is owed, and no equation can be oriented, simplified or deleted' : 'the run is complete'}. Any legal route counts. Then save it, and hand in that file.`,
    ],
    given: itemsOf('equation', givenPairs(problem)),
    input: 'run',
    *judge(attempt, detail = 'all') {
      return whole(yield* judge(problem, attempt, detail));
    },
    *solve() {
      const attempt = startAttempt(source, problem);
      const { run } = attempt;
      if (run.setting.autoOrder) {
        const search = yield* startSearch(run, problem, { record: true, maxRules: MAX_RULES });
        yield* search.work();
        yield* search.commit();
      } else yield* stepByStep(run);
      const { mark, message } = yield* judgeHead(problem, run, 'none');
      if (mark !== 'right') return undefined;
      // The report opens with the equations, which the exercise has just given.
      const report = runReport(run, message);
      return {
        answer: attempt,
        working: [
          prose(['Here is one run, of many that are right.']),
          ...report.slice(report.findIndex(({ kind }, i) => i > 0 && kind === 'prose')),
        ],
      };
    },
  };
}

/** The plain strategy's run reads like a person's. */
function* stepByStep(run: Run): Task<void> {
  const strategy = new Strategy(run);
  while (run.head.inferences < MAX_STEPS && run.state.ruleCount <= MAX_RULES) {
    const inference = yield* strategy.next();
    if (!inference) return;
    applyOrThrow(run, inference);
    yield;
  }
}

/** An equation of the first list that the second lacks, up to renaming and direction. */
export function beyond(these: readonly Pair[], those: readonly Pair[]): Pair | undefined {
  return these.find((pair) => !those.some((other) => isSameEquation(pair, other)));
}

/** How a run's equations differ from the exercise's, up to renaming, direction and order. */
export function otherProblem({ axioms, signature }: Problem, { run, problem }: Attempt): Message | undefined {
  if (!hasSameAc(signature, run.signature))
    return msg`This run is for another problem: its AC symbols are not those of the exercise.`;
  const [lacking, added] = [beyond(axioms, run.input), beyond(run.input, axioms)];
  if (lacking)
    return msg`This run is for another problem: it does not start from ${related(lacking.left, '≈', lacking.right)}.`;
  return (
    added &&
    msg`This run is for another problem: it also starts from ${messageText([related(added.left, '≈', added.right)], problem.notation)}.`
  );
}

function* judge(problem: Problem, attempt: Attempt, detail: Detail): Task<Remark> {
  const fault = otherProblem(problem, attempt);
  if (fault) return wrong(fault);
  const run = attempt.run.fork();
  const refusal = underExercise(problem, run);
  if (refusal) return wrong(refusal);
  const remark = yield* judgeHead(problem, run, detail);
  if (!remark.unfinished || attempt.run.head.children.length === 0) return remark;
  return {
    ...remark,
    message: msg`${remark.message} It is judged at step ${run.head.inferences}, though it has later steps.`,
  };
}

function* judgeHead(problem: Problem, run: Run, detail: Detail): Task<Remark> {
  const unfinished = (work: string, ...where: string[]): Remark => {
    const said = { none: [], work: [work], all: [work, ...where] }[detail];
    return {
      ...wrong([['The run is not finished.', ...said].join(' ')]),
      unfinished: true,
      more: where.length > 0,
    };
  };
  const fairness = new Fairness(run);
  const verdict = yield* verdictOf(fairness, { enough: 1 });
  const { status, owed } = verdict;
  const { summary } = wordVerdict(verdict);
  const right: Remark = { mark: 'right', message: summary };
  // Equations may stay only where the exercise names a calculus that is made for that.
  const keeps = keepsEquations(problem);
  if (status === 'complete' || (keeps && status === 'ground-complete')) return right;
  // Fairness alone would pass an input without overlaps, untouched.
  if (yield* isWorkLeft(fairness))
    return unfinished('An equation can still be oriented, simplified or deleted.');
  if (status === 'failed') return wrong(msg`${summary} Go back, and try other choices.`);
  if (status !== 'unfinished')
    return keeps
      ? right
      : wrong(msg`${summary} The exercise asks for a complete system, with no equation left.`);
  if (owed.length === 0) return unfinished('A rule can still be composed or collapsed.');
  // Without equations, two normal forms refute confluence, so some pair is owed even if its search gave up.
  const { equationCount } = run.state;
  const peak =
    equationCount === 0 || owed[0].certain
      ? owed[0]
      : (yield* fairness.check()).owed.find(({ certain }) => certain);
  if (peak) return unfinished('A critical pair is still owed.', whyMissed(peak.peak));
  return keeps
    ? undecided(msg`The search for a common reduct of a critical pair gave up.`)
    : unfinished('An equation is left.');
}

/** Whether an inference applies to an equation, if need be after extending an order that is the student's choice. */
function* isWorkLeft(fairness: Fairness): Task<boolean> {
  const { state, setting, calculus, system } = yield* fairness.indexed();
  for (const equation of state.equations()) {
    if (routineOf(equation, system, calculus) ?? orientationOf(equation, setting.order)) return true;
    yield;
  }
  return (yield* growing(fairness.run)) !== undefined;
}

/** Puts the run under the calculus and the order that the exercise names, or says why its steps do not allow that. */
function underExercise(problem: Problem, run: Run): Message | undefined {
  const { calculus, order } = problem;
  const { setting } = run;
  const fixed = order?.kind === 'auto' ? undefined : order;
  const family = order?.kind === 'auto' ? familyOf(order) : undefined;
  if (!isOfFamily(setting.order.spec, family))
    return msg`The exercise asks for ${anOrder(family)}, and this run has another order.`;
  try {
    const refusal = run.change({
      calculus: calculus ?? setting.calculus,
      order: fixed ? buildOrder(fixed, run.signature) : setting.order,
      autoOrder: fixed ? undefined : settingOf(problem).autoOrder,
    });
    if (refusal?.objection.kind === 'other-theory') return wordRefusal(refusal).reason;
    return (
      refusal &&
      msg`Step ${refusal.objection.node.inferences} is not legal in the calculus and the order of the exercise. ${wordRefusal(refusal.objection.cause).reason}`
    );
  } catch (error) {
    if (error instanceof InadmissibleOrder)
      return msg`This run has symbols that the order of the exercise does not suit.`;
    throw error;
  }
}
