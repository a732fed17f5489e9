import type { PrintedMessage } from '../../../core/formats/print/printed.ts';
import { CALCULUS } from '../../../core/kernel/calculi.ts';
import { calculiFor } from '../../../core/kernel/calculus.ts';
import {
  INFERENCE_RULES,
  sideOf,
  type InferenceRule,
  type Side,
  type Step,
} from '../../../core/kernel/inference.ts';
import type { Item } from '../../../core/rewriting/item.ts';
import type { RewriteStep } from '../../../core/rewriting/step.ts';
import type { Task } from '../../../core/support/task.ts';
import { nameOf } from '../../../core/wording/item.ts';
import { msg, related, type Message } from '../../../core/wording/message.ts';
import { wordRefusal } from '../../../core/wording/kernel/refusal.ts';
import { helpsOff } from '../../../course/exercises/helps.ts';
import { exampleOf, lastTaken } from '../../../course/reference/example.ts';
import {
  differencesOfCalculi,
  legendOf,
  schemaOf,
  type Differences,
  type RuleSchema,
} from '../../../course/reference/schemas.ts';
import type { Session } from '../../session/session.ts';

export interface FilledIn {
  readonly rule: InferenceRule;
  readonly caption: string;
  readonly instance?: {
    /** The sets are written in the markup of the schemas. */
    readonly premise: PrintedMessage;
    readonly conclusion: PrintedMessage;
    readonly because: PrintedMessage;
    readonly refused: boolean;
  };
}

const TERM_LIMIT = 40;

export interface Schemas {
  readonly rules: readonly { readonly rule: InferenceRule; readonly schema: RuleSchema | undefined }[];
  readonly legend: string;
}

export function schemas({ run }: Session): Schemas {
  const calculus = CALCULUS[run.setting.calculus];
  return {
    rules: INFERENCE_RULES.map((rule) => ({ rule, schema: schemaOf(rule, calculus) })),
    legend: legendOf(calculus),
  };
}

export function differences({ run }: Session): Differences {
  return differencesOfCalculi(calculiFor(run.signature));
}

export function* filledIn(
  session: Session,
  rule: InferenceRule,
  selection: readonly number[],
): Task<FilledIn> {
  const { run, problem } = session;
  // A next step would give away what the exercise withholds.
  const unaided = helpsOff(problem).controls.some((id) => id === 'hint' || id === 'peaks');
  const selected = selection.flatMap((id) => run.state.item(id) ?? []);
  const example = unaided ? lastTaken(rule, run) : yield* exampleOf(rule, session.fairness, selected);
  if (!example)
    return {
      rule,
      caption: unaided
        ? 'is filled in here once you have used it.'
        : 'has no example yet: none was found on the board, and this run has not used it.',
    };
  const { step, refusal, taken } = example;
  const where = step.before ? `on ${nameOf(step.before)}` : 'on this board';
  return {
    rule,
    caption: taken
      ? `${where}, as in step ${taken} of this run`
      : refusal
        ? `${where} is refused`
        : `${where} would give`,
    instance: {
      premise: state(session, step, 'before'),
      conclusion: state(session, step, 'after'),
      because: session.message(refusal ? wordRefusal(refusal).reason : reasonFor(session, step)),
      refused: refusal !== undefined,
    },
  };
}

/** E and R with the step's item in its place, and the rewritten subterm marked. */
function state(session: Session, step: Step, when: 'before' | 'after'): PrintedMessage {
  const item: Item | undefined = step[when];
  if (!item) return ['~E, R~'];
  const side = (which: Side): PrintedMessage[number] =>
    session.term(item[which], {
      limit: TERM_LIMIT,
      marks:
        sideOf(step.inference) === which ? [{ position: step.rewrites[0].position, mark: 'changed' }] : [],
    });
  const union = when === 'before' ? '⊎' : '∪';
  return item.kind === 'rule'
    ? [`~E, R ${union} {~`, side('left'), { math: ' → ' }, side('right'), '~}~']
    : [`~E ${union} {~`, side('left'), { math: ' ≈ ' }, side('right'), '~}, R~'];
}

function reasonFor({ run }: Session, { inference, after, rewrites }: Step): Message {
  const { rule } = inference;
  const by = (step: RewriteStep): Message => msg`${nameOf(step.by.item)} at ${{ position: step.position }}`;
  if (rule === 'delete') return msg`since both sides are the same term.`;
  if (rule === 'orient') return msg`since ${related(after!.left, '>', after!.right)}.`;
  const [first, second] = rewrites;
  if (rule === 'deduce') return msg`from the peak at ${first.source}, by ${by(first)} and ${by(second)}.`;
  const { kind } = first.by.item;
  const proper = CALCULUS[run.setting.calculus][rule][kind] === 'proper';
  return [
    ...msg`since ${related(first.source, '→', first.target)} by ${by(first)}`,
    ...(kind === 'equation' ? msg`, which goes down` : []),
    ...(proper ? msg`, and ${first.source} properly encompasses ${first.by.left}` : []),
    '.',
  ];
}
