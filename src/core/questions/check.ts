import { jsonVariables } from '../formats/json.ts';
import { messageText } from '../formats/print/print.ts';
import { readRunFile, type LoadedRun } from '../formats/run/read.ts';
import { writeOrder } from '../formats/syntax/order-text.ts';
import { Fairness } from '../kernel/fairness.ts';
import type { InferenceRule } from '../kernel/inference.ts';
import { verdictOf } from '../kernel/verdict.ts';
import { within } from '../support/budget.ts';
import type { Task } from '../support/task.ts';
import { wordVerdict } from '../wording/kernel/verdict.ts';
import type { Asking } from './asking.ts';
import type { CheckJson } from './json.ts';
import { jsonSets, type PairSets } from './sets.ts';

export interface Replayed extends LoadedRun, Pick<CheckJson, 'status'> {
  readonly summary: string;
  readonly states?: { readonly start: PairSets; readonly steps: (PairSets & { rule: InferenceRule })[] };
}

/** Replays a run file and judges its head. An invalid run is unfinished, unless its valid part is to be judged. */
export function* answerCheck(
  runFile: string,
  options: { readonly states?: boolean; readonly judgeValidPart?: boolean },
  asking: Asking,
): Task<Replayed> {
  asking.progress = () => 'Replaying…';
  const loaded = yield* readRunFile(runFile);
  const { run, problem } = loaded.document.current;
  let state = run.stateAt(run.root);
  const states = options.states
    ? {
        start: state.sets(),
        steps: run
          .steps()
          .map((step) => ({ rule: step.inference.rule, ...(state = state.after(step)).sets() })),
      }
    : undefined;
  if (loaded.bad && !options.judgeValidPart)
    return { ...loaded, states, status: 'unfinished', summary: loaded.bad.message };
  asking.progress = () => 'Checking fairness…';
  const verdict = yield* within(verdictOf(new Fairness(run), { enough: 1 }), { deadline: asking.deadline });
  const summary = verdict
    ? messageText(wordVerdict(verdict).summary, problem.notation)
    : 'Stopped: the time ran out while checking fairness.';
  return { ...loaded, states, status: verdict?.status ?? 'stopped', summary };
}

export function checkJson({ document, bad, status, states }: Replayed): CheckJson {
  const { run, problem } = document.current;
  const { notation } = problem;
  return {
    valid: !bad,
    status,
    error: bad?.message ?? null,
    ...(bad && { step: bad.step }),
    ...(status === 'stopped' && { reason: 'timeout' }),
    calculus: run.setting.calculus,
    order: writeOrder(run.setting.order.spec),
    inferences: run.head.inferences,
    ...(states && {
      variables: jsonVariables(
        [states.start, ...states.steps].flatMap(({ equations, rules }) => [...equations, ...rules]),
        notation,
      ),
      start: jsonSets(states.start, notation),
      steps: states.steps.map((step) => ({ rule: step.rule, ...jsonSets(step, notation) })),
    }),
  };
}
