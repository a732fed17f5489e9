// A run is about its problem. The text beside it may have been written for an older reader, or changed by hand.

import { equal, type Pair } from '../../terms/term.ts';
import { arsLines } from '../eqs/write.ts';
import { diagnose, type Diagnosis } from '../read.ts';
import type { Diagnostic } from '../syntax/input-error.ts';
import { replacing, Source, START } from '../syntax/source.ts';
import { writeProblem } from '../write.ts';
import type { Attempt } from './document.ts';

/** Whether what was read from the attempt's text has the attempt's own axioms and goals. */
export function textAgrees(
  { source, problem }: Pick<Attempt, 'source' | 'problem'>,
  { problem: read }: Diagnosis = diagnose(source),
): boolean {
  const same = (these: readonly Pair[], those: readonly Pair[], alike: (i: number) => boolean): boolean =>
    these.length === those.length &&
    these.every(
      ({ left, right }, i) => equal(left, those[i].left) && equal(right, those[i].right) && alike(i),
    );
  return (
    read !== undefined &&
    read.strategy === problem.strategy &&
    same(read.axioms, problem.axioms, (i) => read.axioms[i].directed === problem.axioms[i].directed) &&
    same(
      read.goals,
      problem.goals,
      (i) => read.goals[i].existential.join() === problem.goals[i].existential.join(),
    ) &&
    (read.ars && arsLines(read.ars).join()) === (problem.ars && arsLines(problem.ars).join())
  );
}

/** A warning on the whole text, whose fix writes the problem out and keeps the old text as a comment. */
export function otherReading({ source: text, problem }: Attempt): Diagnostic {
  const source = new Source(text);
  const rewritten = `${writeProblem(problem, 'eqs')}\n${text.replace(/^(?=[^#\r\n])/gm, '# ')}`;
  source.warn(
    START,
    'This text does not read as the problem that the run is about. The run stays as it is until you edit the text.',
    replacing({ start: 0, end: text.length }, rewritten, "Write out the run's problem"),
  );
  return source.warnings[0];
}
