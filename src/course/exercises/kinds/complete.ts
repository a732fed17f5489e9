import { keepsEquations } from '../../../core/analysis/peaks/subject.ts';
import { messageText } from '../../../core/formats/print.ts';
import type { Problem } from '../../../core/formats/problem.ts';
import { runReport } from '../../../core/formats/report.ts';
import { startAttempt, type Attempt } from '../../../core/formats/run/document.ts';
import { SIDE_CONDITIONS } from '../../../core/kernel/calculus.ts';
import { Fairness } from '../../../core/kernel/fairness.ts';
import type { Run } from '../../../core/kernel/run.ts';
import { verdictOf, type Verdict } from '../../../core/kernel/verdict.ts';
import { buildOrder, InadmissibleOrder } from '../../../core/orders/build.ts';
import { itemsOf } from '../../../core/rewriting/item.ts';
import { startSearch } from '../../../core/search/auto.ts';
import { insist } from '../../../core/search/engine.ts';
import { Strategy } from '../../../core/search/strategy.ts';
import type { Task } from '../../../core/support/task.ts';
import { isSameEquation } from '../../../core/terms/match.ts';
import { counted, msg, related, type Message } from '../../../core/terms/message.ts';
import type { Pair } from '../../../core/terms/term.ts';
import { Misfit, pairsOf, whole, wrong, type Played, type Remark } from '../posed.ts';
import { anOrder, familyOf, isOfFamily, theOrder } from './orient.ts';
import { whyMissed } from './peaks.ts';

/** Nobody would do more by hand. */
const MAX_RULES = 60;
const MAX_STEPS = 600;

export function poseComplete(problem: Problem, source: string): Played {
  if (problem.ars) throw new Misfit(msg`Completion needs terms or words.`);
  const { calculus, order, signature } = problem;
  const under =
    order && order.kind !== 'auto'
      ? theOrder(order, signature)
      : msg`${anOrder(familyOf(order))} of your choice`;
  return {
    title: 'Completion',
    instruction: msg`Complete these equations${calculus ? ` in ${SIDE_CONDITIONS[calculus].name}` : ''}, under ${under}.`,
    howTo: [
      'Work on the board until the run is complete. Any legal route counts. Then save it, and hand in that file.',
    ],
    given: itemsOf('equation', pairsOf(problem)),
    input: 'run',
    *judge(attempt) {
      return whole(yield* judge(problem, attempt));
    },
    *solve() {
      const attempt = startAttempt(source, problem);
      const { run } = attempt;
      if (run.setting.autoOrder) {
        const search = yield* startSearch(run, problem, { record: true, maxRules: MAX_RULES });
        yield* search.work();
        yield* search.commit();
      } else yield* stepByStep(run);
      const verdict = yield* verdictOf(new Fairness(run), { enough: 1 });
      if (!ends(problem, verdict)) return undefined;
      // The report opens with the equations, which the exercise has just given.
      const report = runReport(run, verdict.summary);
      return {
        answer: attempt,
        working: report.slice(report.findIndex(({ kind }, i) => i > 0 && kind === 'prose')),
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
    insist(run, inference);
    yield;
  }
}

/** How a run's equations differ from the exercise's, up to renaming, direction and order. */
export function otherProblem({ axioms }: Problem, { run, problem }: Attempt): Message | undefined {
  const beyond = (these: readonly Pair[], those: readonly Pair[]): Pair | undefined =>
    these.find((pair) => !those.some((other) => isSameEquation(pair, other)));
  const [lacking, added] = [beyond(axioms, run.input), beyond(run.input, axioms)];
  if (lacking)
    return msg`This run is for another problem: it does not start from ${related(lacking.left, '≈', lacking.right)}.`;
  return (
    added &&
    msg`This run is for another problem: it also starts from ${messageText([related(added.left, '≈', added.right)], problem.notation)}.`
  );
}

function* judge(problem: Problem, attempt: Attempt): Task<Remark> {
  const fault = otherProblem(problem, attempt);
  if (fault) return wrong(fault);
  const run = attempt.run.fork();
  const refusal = underExercise(problem, run);
  if (refusal) return wrong(refusal);
  const verdict = yield* verdictOf(new Fairness(run), { enough: 1 });
  if (ends(problem, verdict)) return { mark: 'right', message: verdict.summary };
  if (verdict.status === 'failed') return wrong(msg`${verdict.summary} Go back, and try other choices.`);
  if (verdict.status !== 'unfinished')
    return wrong(msg`${verdict.summary} The exercise asks for a complete system, with no equation left.`);
  const { equationCount } = run.state;
  const [owed] = verdict.owed;
  if (equationCount === 0 && owed && !owed.certain)
    return { mark: 'undecided', message: msg`The search for a common reduct of one critical pair gave up.` };
  const parts = [
    equationCount > 0 && `${counted(equationCount, 'equation')} ${equationCount === 1 ? 'is' : 'are'} left.`,
    owed && `A critical pair is still owed.${equationCount === 0 ? ` ${whyMissed(owed.peak)}` : ''}`,
    equationCount === 0 && !owed && 'A rule can still be composed or collapsed.',
    attempt.run.head.children.length > 0 &&
      `It is judged at step ${run.head.inferences}, though it has later steps.`,
  ];
  return { ...wrong([['The run is not finished.', ...parts.filter(Boolean)].join(' ')]), unfinished: true };
}

/** Puts the run under the calculus and the order that the exercise names, or says why its steps do not allow that. */
function underExercise({ calculus, order }: Problem, run: Run): Message | undefined {
  const { setting } = run;
  const fixed = order?.kind === 'auto' ? undefined : order;
  const family = order?.kind === 'auto' ? familyOf(order) : undefined;
  if (!isOfFamily(setting.order.spec, family))
    return msg`The exercise asks for ${anOrder(family)}, and this run has another order.`;
  try {
    const refusal = run.change({
      calculus: calculus ?? setting.calculus,
      order: fixed ? buildOrder(fixed, run.signature) : setting.order,
    });
    return (
      refusal &&
      msg`Step ${refusal.node.inferences} is not legal in the calculus and the order of the exercise. ${refusal.cause.reason}`
    );
  } catch (error) {
    if (error instanceof InadmissibleOrder)
      return msg`This run has symbols that the order of the exercise does not suit.`;
    throw error;
  }
}

/** A fair run may keep equations only where the exercise names a calculus that is made for that. */
function ends(problem: Problem, { status }: Verdict): boolean {
  return (
    status === 'complete' ||
    (keepsEquations(problem) && (status === 'ground-complete' || status === 'saturated'))
  );
}
