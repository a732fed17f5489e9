import { supportOf } from '../../../core/explain/properties/outline.ts';
import {
  type Captioned,
  forkPicture,
  joinPicture,
  type PeakScene,
  renumbered,
} from '../../../core/explain/properties/pictures.ts';
import { notModuloAc } from '../../../core/formats/syntax/ac.ts';
import { checkProof } from '../../../core/kernel/termination/check.ts';
import { verdictOf } from '../../../core/kernel/verdict.ts';
import { CONFLUENT, ruleLabelsOf } from '../../../core/questions/confluent.ts';
import { decideModulo, type AskedRules } from '../../../core/questions/properties.ts';
import { confluenceUnder } from '../../../core/questions/strategy.ts';
import { TERMINATES } from '../../../core/questions/terminates.ts';
import { labelRules } from '../../../core/search/confluence/confluence.ts';
import type { Confluence } from '../../../core/search/confluence/evidence.ts';
import { within } from '../../../core/support/budget.ts';
import type { Task } from '../../../core/support/task.ts';
import { equal } from '../../../core/terms/term.ts';
import { shown } from '../../../core/wording/item.ts';
import { counted, type Message, msg } from '../../../core/wording/message.ts';
import { Refused, type Session } from '../../session/session.ts';
import { loopView, MAX_ROWS, proofView, sectionView } from './print.ts';
import { askedRulesOf, BUDGETS } from './subject.ts';
import type { AnswerView, DiagramView, RuleSource, SystemView } from './view.ts';

const MAX_DIAGRAMS = 100;
/** With more rules on the board, nobody reads a proof, and what the kernel knows is answer enough. */
const MANY_RULES = 200;

type Question = 'terminates' | 'confluent';

export type BudgetName = keyof typeof BUDGETS;

/** The input's answers outlast the steps of the run. */
const answers = new WeakMap<object, Map<string, AnswerView>>();

export function system(session: Session, source: RuleSource): SystemView {
  const { rules, equations } = askedRulesOf(session, source);
  return {
    rules: rules
      .slice(0, MAX_ROWS)
      .map((rule) => ({ tag: String(rule.id), pair: session.message(shown(rule)) })),
    more: Math.max(0, rules.length - MAX_ROWS),
    equations,
  };
}

export function terminates(session: Session, source: RuleSource, budget: BudgetName): Task<AnswerView> {
  return answer(session, 'terminates', source, function* (scene) {
    const result = yield* TERMINATES.decide(scene, BUDGETS[budget]);
    return {
      ...plain(session, result.answer, result.reason),
      sections: result.answer === 'yes' ? proofView(session, result.checked) : [],
      loop:
        result.answer === 'no'
          ? loopView(session, result.loop, renumbered(result.loop.steps, scene))
          : undefined,
    };
  });
}

export function confluent(session: Session, source: RuleSource, budget: BudgetName): Task<AnswerView> {
  return answer(session, 'confluent', source, function* (scene) {
    return confluenceView(session, yield* CONFLUENT.decide(scene, BUDGETS[budget]), scene);
  });
}

/** The input's decreasing diagrams, where its rules can be labelled. */
export function* labelled(session: Session): Task<AnswerView> {
  if (session.problem.signature.ac) return plain(session, 'unknown', [notModuloAc('Rule labelling')]);
  const { rules, strategy } = askedRulesOf(session, 'input');
  const scene = { rules, notation: session.problem.notation };
  return confluenceView(session, yield* confluenceUnder(strategy, rules, labelRules(rules)), scene);
}

function confluenceView(session: Session, result: Confluence, scene: PeakScene): AnswerView {
  const criterion = result.answer === 'yes' ? result.criterion : undefined;
  return {
    ...plain(session, result.answer, result.reason),
    // Where termination is the reason, its proof is the answer to the other question.
    sections: criterion ? [] : supportOf(result, MAX_ROWS).map((section) => sectionView(session, section)),
    diagrams: diagramsOf(session, result, scene),
    undrawn: result.answer === 'yes' ? result.total - Math.min(result.peaks.length, MAX_DIAGRAMS) : 0,
    labels: ruleLabelsOf(result, scene.rules)?.map((label, i) => [scene.rules[i].id, label] as const),
  };
}

/** The proof behind the run's order. */
export function* orderProof(session: Session): Task<AnswerView> {
  const { spec } = session.run.setting.order;
  if (spec.kind !== 'termination')
    throw new Refused(msg`The order of this run does not rest on a termination proof.`);
  const checked = yield* checkProof(spec.proof);
  const rules = counted(spec.proof.rules.length, 'rule');
  const reason = msg`One term is greater than another if it rewrites to it with the ${rules} of this proof, which include every rule ever oriented here. That is a reduction order because they terminate together:`;
  return { ...plain(session, 'yes', reason), sections: proofView(session, checked) };
}

function* answer(
  session: Session,
  question: Question,
  source: RuleSource,
  find: (scene: PeakScene & AskedRules) => Task<AnswerView>,
): Task<AnswerView> {
  const { problem, run } = session;
  const owner = source === 'input' ? problem : run.head;
  if (!answers.has(owner)) answers.set(owner, new Map());
  const known = answers.get(owner)!;
  if (known.has(question)) return known.get(question)!;

  const asked = askedRulesOf(session, source);
  const fromRun = (): Task<AnswerView | undefined> => knownToKernel(session, question, source);
  const view =
    (asked.rules.length > MANY_RULES ? yield* fromRun() : undefined) ??
    (yield* problem.signature.ac
      ? modulo(session, question, asked)
      : find({ ...asked, notation: problem.notation }));
  if (view.answer === 'unknown') return (yield* fromRun()) ?? view;
  known.set(question, view);
  return view;
}

function* modulo(session: Session, question: Question, asked: AskedRules): Task<AnswerView> {
  const found = yield* decideModulo(
    question === 'terminates' ? 'terminating' : question,
    asked,
    session.problem.signature,
    BUDGETS.quick,
  );
  return plain(session, found.answer, found.reason);
}

/** The rules of a run always terminate, and those of a complete run are confluent. */
function* knownToKernel(
  session: Session,
  question: Question,
  source: RuleSource,
): Task<AnswerView | undefined> {
  if (source === 'input') return undefined;
  if (question === 'terminates')
    return plain(
      session,
      'yes',
      msg`Every rule goes down in the order of this run, as the kernel checked step by step.`,
    );
  const verdict = yield* within(verdictOf(session.fairness, { enough: 1 }), {
    seconds: BUDGETS.quick.timeout,
  });
  return verdict?.status === 'complete'
    ? plain(session, 'yes', msg`The kernel has confirmed that this run is complete.`)
    : undefined;
}

function plain(session: Session, verdict: AnswerView['answer'], reason: Message): AnswerView {
  return { answer: verdict, reason: session.message(reason), sections: [], diagrams: [], undrawn: 0 };
}

function diagramsOf(session: Session, result: Confluence, scene: PeakScene): DiagramView[] {
  const view = (name: string, { caption, ...drawn }: Captioned): DiagramView => ({
    name,
    drawn,
    caption: session.message(caption),
  });
  if (result.answer === 'no') return [view('Counterexample', forkPicture(result.fork, scene))];
  if (result.answer === 'unknown') return [];
  const kind = result.criterion.kind === 'terminating' ? 'Prime critical peak' : 'Critical peak';
  // A peak whose ends are the same term teaches least, so the first picture is not one of those.
  const isTrivial = ({ peak }: (typeof result.peaks)[number]): number => Number(equal(peak.left, peak.right));
  const peaks = result.peaks.toSorted((a, b) => isTrivial(a) - isTrivial(b));
  return peaks.slice(0, MAX_DIAGRAMS).flatMap((closed, i) =>
    closed.valleys.map((valley, k) => {
      const which = closed.valleys.length > 1 ? `, closed ${k === 0 ? 'one' : 'the other'} way` : '';
      return view(
        `${kind}${result.total > 1 ? ` ${i + 1} of ${result.total}` : ''}${which}`,
        joinPicture(closed, valley, result.criterion, scene),
      );
    }),
  );
}
