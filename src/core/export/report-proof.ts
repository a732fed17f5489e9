import { limitLines, summaryOfLimit } from '../explain/infinite/limit.ts';
import { wordDistinction, wordWay } from '../explain/infinite/way.ts';
import { explainModel, modelSummary, type ModelText } from '../explain/structure/model.ts';
import { isVisible } from '../formats/print/print.ts';
import { writeOrder } from '../formats/syntax/order-text.ts';
import type { Goal, Notation } from '../formats/syntax/problem.ts';
import type { Refuted } from '../kernel/model.ts';
import { isLemma, type Lemma, type Proved } from '../kernel/proof.ts';
import type { Disproved } from '../kernel/separation.ts';
import type { Distinguished } from '../kernel/monoids/word-problem.ts';
import { isRearrangement, type Item } from '../rewriting/item.ts';
import type { GoalAnswer, Question } from '../search/prove/answer.ts';
import { mayBeInductive, type GroundInstances } from '../search/prove/instances.ts';
import type { Solutions } from '../search/prove/solutions.ts';
import { generalizer } from '../search/terms/skolem.ts';
import { substitutePair } from '../terms/substitution.ts';
import { variable, type Pair, type Signature } from '../terms/term.ts';
import { nameOf, noteOnAc } from '../wording/item.ts';
import { capitalized, counted, listed, msg, related, type Message } from '../wording/message.ts';
import { chainBlocks, listing, prose, type Block } from './report.ts';

/** What a proof calls the things that it cites: "axiom 2" by number, then "rule 7" of the board and "lemma 1". */
export function namesIn(lemmas: readonly Lemma[]): Map<Item, string> {
  const axioms = new Set(lemmas.flatMap(({ steps }) => steps.map(({ by }) => by.item)));
  let count = 0;
  return new Map<Item, string>([
    ...[...axioms]
      .filter((item) => !isLemma(item) && !isRearrangement(item))
      .sort((a, b) => a.id - b.id)
      .map((axiom) => [axiom, `axiom ${axiom.id}`] as const),
    ...lemmas
      .slice(0, -1)
      .map((lemma) => [lemma, lemma.id > 0 ? nameOf(lemma) : `lemma ${++count}`] as const),
  ]);
}

export function goalMessage({ left, right, existential }: Goal): Message {
  const some = existential.length > 0 ? msg` for some ${listed(existential.map(variable))}` : [];
  return msg`${related(left, '=', right)}${some}`;
}

/** One or two sentences on what an answer rests on. */
export function reasonFor(answer: GoalAnswer, { problem: { signature, notation } }: Question): Message {
  if (answer.answer === 'unknown') return answer.reason;
  const why =
    answer.answer === 'proved'
      ? whyProved(answer, signature)
      : 'model' in answer
        ? modelSummary(answer, notation.words)
        : 'distinction' in answer
          ? wordDistinction(answer)
          : whyDisproved(answer);
  return answer.way ? msg`${wordWay(answer.way)} ${why}` : why;
}

/** What is known beside the answer, if anything. */
export function remarkOn({ instances, solutions }: GoalAnswer, goal: Pair): Message | undefined {
  return instances ? wordInstances(instances, goal) : solutions && wordSolutions(solutions);
}

export function reasonAndRemark(answer: GoalAnswer, question: Question): Message {
  // A list of one solution would only repeat the values that the reason gives.
  const remark = answer.solutions?.found.length === 1 ? undefined : remarkOn(answer, question.goal);
  return msg`${reasonFor(answer, question)}${remark ? msg` ${remark}` : ''}`;
}

function wordInstances(instances: GroundInstances, goal: Pair): Message {
  if (instances.kind === 'fails') {
    const { left, right } = substitutePair(goal, instances.values);
    return msg`It also fails for ground terms: ${related(left, '=', right)} does not follow.`;
  }
  if (instances.isAll && instances.count === 1)
    return msg`No ground instance fails, but only because all ground terms are equal.`;
  return instances.isAll
    ? msg`Yet every ground instance follows, so it is true of the ground terms, by cases.`
    : msg`Yet it holds for all ground values up to size ${instances.size}, which are ${counted(instances.count, 'case')}. So it may be true of the ground terms, by induction, though it does not follow from the equations.`;
}

function wordSolutions({ found, isAll }: Solutions): Message {
  return msg`Narrowing finds ${counted(found.length, 'solution')}${isAll ? ', and ends' : ' before it is stopped'}: ${listed(found.map((substitution) => ({ substitution })))}.`;
}

function whyProved({ lemmas, joined, witness }: Proved, signature: Signature): Message {
  if (joined)
    return msg`Both sides rewrite to ${generalizer(signature, joined.skolems)(joined.form)}, with rules whose derivation from the input the kernel has checked. That rewriting is too long to write out, so there is no chain of equalities, and none was checked.`;
  const values = [...witness].map(([name, value]) => related(variable(name), '=', value));
  const choice = values.length > 0 ? msg`Take ${listed(values)}. ` : [];
  const steps = lemmas.reduce((sum, lemma) => sum + lemma.steps.length, 0);
  if (steps === 0) return msg`${choice}Both sides are the same term.`;
  const all = steps === 1 ? 'its one step' : `all ${counted(steps, 'step')}`;
  return msg`${choice}The kernel has checked the proof against the input: ${all}${lemmas.length > 1 ? `, with ${counted(lemmas.length - 1, 'lemma')}` : ''}.`;
}

function whyDisproved({ status, skolems }: Disproved): Message {
  if (status === 'complete')
    return msg`The system is complete, so equal terms have the same normal form, and these two differ.`;
  const names = [...skolems.keys()].map(variable);
  const reading =
    names.length === 0
      ? []
      : msg`Read ${listed(names)} as ${names.length === 1 ? 'a new constant' : 'new constants'}. `;
  return msg`${reading}The system is ground-complete, so equal ground terms have the same normal form, and these two differ.`;
}

/** The normal forms of a disproof, in the goal's own variables, if it rests on any. */
export function formsOf(
  answer: Disproved | Distinguished | Refuted,
  { problem }: Question,
): Pair | undefined {
  if ('model' in answer) return undefined;
  if ('distinction' in answer) return answer.forms;
  const restore = generalizer(problem.signature, answer.skolems);
  return { left: restore(answer.forms.left), right: restore(answer.forms.right) };
}

/** The proof or the disproof in full, for a reader who has nothing else. */
export function answerReport(question: Question, answer: GoalAnswer): Block[] {
  const { problem, goal } = question;
  const verdict = prose(
    msg`${mayBeInductive(answer) ? 'Does not follow' : capitalized(answer.answer)}: ${goalMessage(goal)}. ${reasonAndRemark(answer, question)}`,
  );
  if (answer.answer === 'unknown') return [verdict];
  const theory = problem.signature.ac ? [prose(noteOnAc(problem.signature))] : [];
  if (answer.answer === 'proved')
    return [...theory, ...lemmaBlocks(answer.lemmas, problem.notation), verdict];
  if ('model' in answer) return [...theory, ...modelBlocks(explainModel(answer, question)), verdict];
  if ('distinction' in answer) return [...distinctionBlocks(answer, question), verdict];
  const { run, skolems, status } = answer;
  const isGeneral = status === 'complete' || skolems.size === 0;
  const { left, right } = isGeneral ? goal : substitutePair(goal, skolems);
  const forms = isGeneral ? formsOf(answer, question)! : answer.forms;
  const constants = skolems.size > 0 ? msg` with the new constants ${listed([...skolems.values()])}` : [];
  return [
    ...theory,
    prose(msg`Completion${constants} under the order ${writeOrder(run.setting.order.spec)} gives:`),
    ...listing([...run.state.equations(), ...run.state.rules()]),
    formsBlock({ left, right }, forms),
    verdict,
  ];
}

function modelBlocks({ values, tables, workings }: ModelText): Block[] {
  return [
    prose(msg`A counter-model:`),
    ...tables.map((table): Block => ({ kind: 'table', table })),
    ...(values.length > 0 ? [prose(values)] : []),
    ...workings.map(({ at, sides }) => prose(msg`${at} ${sides[0]}, but ${sides[1]}.`)),
  ];
}

function formsBlock({ left, right }: Pair, forms: Pair): Block {
  return prose(
    msg`${left} has the normal form ${forms.left}, and ${right} has the normal form ${forms.right}.`,
  );
}

/** A longer system is not listed. */
const MOST_LISTED = 60;

function distinctionBlocks({ distinction, forms }: Distinguished, { problem, goal }: Question): Block[] {
  if (!forms) return [];
  if (distinction.kind === 'limit')
    return [
      prose([summaryOfLimit(distinction.limit)]),
      ...limitLines(distinction.limit, problem.notation).map((line) => prose([line])),
      formsBlock(goal, forms),
    ];
  const rules = distinction.kind === 'generators' ? distinction.run.state.rules() : [];
  const system = rules.length > MOST_LISTED ? [] : listing(rules);
  return [
    prose(msg`With new letters, completion gives ${counted(rules.length, 'rule')}.`),
    ...system,
    formsBlock(goal, forms),
  ];
}

function lemmaBlocks(lemmas: readonly Lemma[], notation: Notation): Block[] {
  const names = namesIn(lemmas);
  const chainOf = ({ steps }: Lemma): Block[] =>
    chainBlocks(
      '=',
      steps.filter((step) => steps.length === 1 || isVisible(step, notation)),
      ({ by }) =>
        isRearrangement(by.item) ? 'AC' : `${names.get(by.item)}${by.reversed ? ', right to left' : ''}`,
    );
  const stated = (name: string, item: Item): Block[] => [
    prose(msg`${capitalized(name)}: ${related(item.left, '=', item.right)}`),
    ...(isLemma(item) ? chainOf(item) : []),
  ];
  return [...names, ...lemmas.slice(-1).map((last) => [last, 'goal'] as const)].flatMap(([item, name]) =>
    stated(name, item),
  );
}
