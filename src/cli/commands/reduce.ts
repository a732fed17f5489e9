import type { Command } from 'commander';
import { jsonVariables } from '../../core/formats/json.ts';
import { messageText } from '../../core/formats/print/print.ts';
import { writeOrder } from '../../core/formats/syntax/order-text.ts';
import { writeProblem } from '../../core/formats/write.ts';
import { flawOf, isOrdered, reduce, typedSubject } from '../../core/search/canonical/subject.ts';
import { finish } from '../../core/support/task.ts';
import { msg } from '../../core/wording/message.ts';
import { searchCommand, type TimeoutOptions } from '../command.ts';
import { loadProblem } from '../input.ts';
import { report } from '../output.ts';
import { jsonSets } from '../sets.ts';
import { deadlineOf, withProgress } from '../time.ts';

export default function reduceCommand(program: Command): void {
  searchCommand(program, 'reduce <file>', 'interreduce a rewrite system').action(run);
}

function run(file: string, options: TimeoutOptions): void {
  const { problem, errorAt } = loadProblem(file);
  const { notation } = problem;
  const subject = finish(typedSubject(problem));
  const flaw = flawOf(subject);
  if (flaw) throw errorAt(flaw.index, messageText(flaw.reason, notation));
  const result = withProgress(reduce(subject), deadlineOf(options)).value ?? {
    gaveUp: msg`The time ran out.`,
  };
  const reduced = 'gaveUp' in result ? undefined : result;
  const items = reduced ? [...reduced.equations, ...reduced.rules] : subject.items;
  const note = messageText(
    'gaveUp' in result ? msg`${result.gaveUp} The system is unchanged.` : result.note,
    notation,
  );
  const order = isOrdered(subject) ? subject.order?.spec : undefined;
  const [equations, rules] = ['equation', 'rule'].map((kind) => items.filter((item) => item.kind === kind));
  report(
    options,
    reduced !== undefined,
    () => ({
      status: reduced ? 'reduced' : 'stopped',
      variables: jsonVariables(items, notation),
      ...jsonSets({ equations, rules }, notation),
      order: order && writeOrder(order),
      equivalent: reduced?.equivalent ?? true,
      reason: note,
    }),
    () => {
      const axioms = items.map(({ left, right, kind }) => ({ left, right, directed: kind === 'rule' }));
      const text = writeProblem({ ...problem, ars: undefined, axioms, order: order ?? problem.order }, 'eqs');
      return [`# ${note}`, text.trimEnd()];
    },
  );
}
