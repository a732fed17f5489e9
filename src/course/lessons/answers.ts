import { printMessage } from '../../core/formats/print/print.ts';
import { readPair, readTerm } from '../../core/formats/read.ts';
import type { Attempt } from '../../core/formats/run/document.ts';
import { systemOf } from '../../core/kernel/setting.ts';
import { normalForm } from '../../core/rewriting/normal-form.ts';
import { Reducts } from '../../core/rewriting/reducts.ts';
import type { RewriteSystem } from '../../core/rewriting/system.ts';
import { LimitError } from '../../core/support/limit.ts';
import type { Task } from '../../core/support/task.ts';
import { isSameEquation } from '../../core/terms/match.ts';
import { equal, type Term } from '../../core/terms/term.ts';
import { nameOf } from '../../core/wording/item.ts';
import { msg, type Message } from '../../core/wording/message.ts';
import type { TypedTask } from './lesson.ts';
import { printText, type Paragraphs } from './text.ts';

/** The symbols in all the reducts that are looked at. */
const MAX_BUILT = 1_000_000;

/** What is wrong with a typed answer, if anything. Throws an `InputError` if it cannot be read. */
export function* objectionTo(typed: string, task: TypedTask, start: Attempt): Task<Paragraphs | undefined> {
  // As in an exercise, an unknown symbol brings no advice to add it to the problem.
  const problem = { ...start.problem, task: task.ask };
  const means = (text: string): boolean =>
    task.wanted === 'pair'
      ? isSameEquation(readPair(typed, problem), readPair(text, problem))
      : equal(readTerm(typed, problem), readTerm(text, problem));
  const slip = task.slips?.find(([answer]) => means(answer));
  if (slip) return printText(slip[1], problem);
  const fault =
    task.wanted === 'pair' || task.wanted === 'term'
      ? !means(task.answer) && msg`That is not the ${task.wanted} asked for. The hint says how to find it.`
      : yield* rewritingFault(readTerm(typed, problem), task.wanted, start);
  return fault ? [printMessage(fault, problem.notation)] : undefined;
}

function* rewritingFault(
  term: Term,
  wanted: { readonly normalFormOf: string } | 'two normal forms',
  { run, problem }: Attempt,
): Task<Message | undefined> {
  const system = systemOf(run.state.items(), run.setting, run.signature);
  if (wanted === 'two normal forms') {
    const [first, second] = yield* normalForms(system, term);
    if (second) return undefined;
    return equal(first, term)
      ? msg`No rule applies to ${term}, so it is its own only normal form.`
      : msg`Every way of rewriting ${term} ends in ${first}.`;
  }
  const source = readTerm(wanted.normalFormOf, problem);
  const step = system.firstStep(term);
  if (step)
    return msg`${term} is no normal form: ${nameOf(step.by.item)} applies at position ${{ position: step.position }}.`;
  return equal(term, yield* normalForm(system, source))
    ? undefined
    : msg`${term} is a normal form, but ${source} does not rewrite to it.`;
}

/** The first two that a search of all reducts meets. */
function* normalForms(system: RewriteSystem, term: Term): Task<Term[]> {
  const reducts = new Reducts(system, term);
  const found: Term[] = [];
  // Depth first, since a normal form may lie far down.
  for (const stack = [reducts.found[0]]; stack.length > 0 && found.length < 2; yield) {
    const next = stack.pop()!;
    if (next.steps) continue;
    const steps = reducts.expand(next);
    if (!steps || reducts.built > MAX_BUILT) throw new LimitError('this term has too many reducts');
    if (steps.length === 0) found.push(next.term);
    for (const { target } of steps) stack.push(reducts.get(target)!);
  }
  return found;
}
