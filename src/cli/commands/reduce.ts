import type { Command } from 'commander';
import { writeProblem } from '../../core/formats/write.ts';
import { answerReduce, reduceJson } from '../../core/questions/reduce.ts';
import { searchCommand, type TimeoutOptions } from '../command.ts';
import { loadProblem } from '../input.ts';
import { closingLines } from '../notes.ts';
import { report } from '../output.ts';
import { answerOf } from '../time.ts';

export default function reduceCommand(program: Command): void {
  searchCommand(program, 'reduce <file>', 'interreduce a rewrite system', { status: 'stopped' }).action(run);
}

function run(file: string, options: TimeoutOptions): void {
  const given = loadProblem(file);
  const { problem } = given;
  const result = answerOf(options, (asking) => answerReduce(given, asking));
  const { status, items, order, reason } = result;
  report(
    options,
    status === 'reduced',
    () => reduceJson(result, problem.notation),
    () => {
      const axioms = items.map(({ left, right, kind }) => ({ left, right, directed: kind === 'rule' }));
      const text = writeProblem({ ...problem, ars: undefined, axioms, order: order ?? problem.order }, 'eqs');
      return [...[reason, ...closingLines.splice(0)].map((line) => `# ${line}`), text.trimEnd()];
    },
  );
}
