import { Ars, type ArsAnswer } from '../../../core/search/ars/answer.ts';
import { decreasingUnder, peakDecreasing, sourceDecreasing } from '../../../core/search/ars/decreasing.ts';
import type { ArsInput, Problem } from '../../../core/formats/syntax/problem.ts';
import { prose } from '../../../core/export/report.ts';
import { itemsOf } from '../../../core/rewriting/item.ts';
import { Precedence } from '../../../core/orders/precedence.ts';
import type { Task } from '../../../core/support/task.ts';
import { msg, subscript, type Message } from '../../../core/wording/message.ts';
import { app } from '../../../core/terms/term.ts';
import {
  illFormed,
  Misfit,
  UNANSWERED,
  whole,
  wrong,
  type Judgement,
  type WrittenAssignment,
} from './assignment.ts';

const MAX_LOWERED = 40;

/** The system without its labels, each step once. */
function unlabelled({ elements, steps }: ArsInput): ArsInput {
  const distinct = new Map(steps.map(({ from, to }) => [JSON.stringify([from, to]), { from, to }]));
  return { elements, steps: [...distinct.values()], modulo: [] };
}

/** Numbers go on the steps or, after `elements`, on the elements, whose steps then take them. */
export function poseDecreasing(problem: Problem, subject: string): WrittenAssignment {
  if (!problem.ars?.steps.length)
    throw new Misfit(
      msg`This exercise needs an abstract rewrite system: a line ars, and steps such as a -> b.`,
    );
  if (problem.ars.modulo.length > 0)
    throw new Misfit(msg`This exercise takes no second system: leave out the steps with ~.`);
  const input = unlabelled(problem.ars);
  const ars = new Ars(input);
  const bySource = subject === 'elements';
  const steps = ars.edges.map((edge) => ars.walk(edge.from, [edge]));
  const questions = bySource ? input.elements.map((name): Message => [app(name)]) : steps;

  function withLabel(question: number, label: number): Message {
    if (bySource) return msg`${ars.name(question)} ${{ symbol: '↦' }} ${label}`;
    const { from, to } = ars.edges[question];
    return msg`${ars.name(from)} ${{ symbol: '→' }}${subscript(label)} ${ars.name(to)}`;
  }

  function onSteps(labels: readonly number[]): number[] {
    return ars.edges.map(({ id, from }) => labels[bySource ? from : id]);
  }

  function check(labels: readonly number[]): Task<ArsAnswer> {
    const labelled = onSteps(labels).map((label, id) => ({ ...input.steps[id], label: String(label) }));
    const chain = [...new Set(labels)].sort((a, b) => b - a).map(String);
    return decreasingUnder(new Ars({ ...input, steps: labelled }), 'peak', new Precedence([chain]));
  }

  /** A search gives all labels different numbers. People would use as few as they can. */
  function* lowered(ranks: readonly number[]): Task<readonly number[]> {
    let labels = ranks;
    for (const rank of ranks.length > MAX_LOWERED ? [] : ranks.toSorted((a, b) => a - b))
      for (let i = ranks.indexOf(rank), label = 0; label < labels[i]; label++)
        if ((yield* check(labels.with(i, label))).answer === 'yes') labels = labels.with(i, label);
    return labels;
  }

  function* judge(lines: readonly string[]): Task<Judgement> {
    const texts = questions.map((_, line) => lines[line]?.trim() ?? '');
    const faults = texts.flatMap((text, line) =>
      /^\d{1,9}$/.test(text)
        ? []
        : { ...(text ? illFormed(msg`A label is a natural number.`) : UNANSWERED), line },
    );
    if (faults.length > 0) return whole(...faults);
    const labels = texts.map(Number);
    const { answer, highlight } = yield* check(labels);
    if (answer === 'yes')
      return whole({ mark: 'right', message: msg`Right: every peak closes by steps with smaller labels.` });
    const [left, right] = [highlight.left![0], highlight.right![0]].map((id) => ars.edges[id]);
    const top = Math.max(...[left, right].map(({ id }) => onSteps(labels)[id]));
    const why =
      top === 0
        ? msg`both its steps have the label 0, and none is smaller`
        : msg`the steps ${bySource ? 'from elements ' : ''}with labels below ${top} do not connect ${ars.name(left.to)} with ${ars.name(right.to)}, even if read backwards`;
    const open = msg`The peak ${ars.peak([left, right])} stays open: ${why}.`;
    return { ...whole(wrong(open)), blamed: [left.id, right.id] };
  }

  return {
    title: 'Decreasing labels',
    instruction: bySource
      ? msg`Label the elements with natural numbers so that the system is source decreasing.`
      : msg`Label the steps with natural numbers so that the system is peak decreasing.`,
    conventions: [
      bySource
        ? 'For each peak t ← s → u, some steps must connect t with u, and each must start at an element with a smaller label than s.'
        : 'For each peak t ← s → u, some steps must connect t with u, and each must have a smaller label than one of the two steps of the peak.',
      'The connecting steps may be read forwards or backwards. A label may be used more than once.',
    ],
    howTo: [],
    graph: input,
    given: bySource
      ? itemsOf(
          'rule',
          ars.edges.map(({ from, to }) => ({ left: ars.name(from), right: ars.name(to) })),
        )
      : [],
    input: bySource ? 'element labels' : 'step labels',
    questions,
    judge,
    *solve() {
      const { answer, highlight } = yield* bySource ? sourceDecreasing(ars) : peakDecreasing(ars, 'peak');
      if (answer !== 'yes') return undefined;
      const labels = yield* lowered(
        (bySource ? highlight.elementNumbers : highlight.edgeNumbers) as readonly number[],
      );
      const { cases = [] } = yield* check(labels);
      return {
        answer: labels.map(String),
        stepLabels: onSteps(labels),
        working: [
          prose(
            msg`One answer is ${labels.flatMap((label, i) => msg`${i > 0 ? ', ' : ''}${withLabel(i, label)}`)}.`,
          ),
          ...cases.map(({ text }) => prose(text)),
        ],
      };
    },
  };
}
