import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { readProblem, readTerm } from '../../src/core/formats/read.ts';
import { MAUDE_FLAGS, maudeScript, maudeTerm } from '../../src/testing/maude.ts';
import type { Bench } from '../harness/bench.ts';
import { measure } from '../harness/measure.ts';
import { outputOf } from '../harness/output.ts';
import { ratio, seconds, table } from '../harness/report.ts';

const GROUP = ['x + 0 = x', 'x + i(x) = 0'];
const PRODUCT = ['x * 1 = x', 'x * (y + z) = x * y + x * z'];
const THEORIES = {
  'Abelian groups': ['ac +', ...GROUP],
  'Commutative rings': ['ac + *', ...GROUP, ...PRODUCT],
  'Boolean rings': ['ac + *', 'x + 0 = x', 'x + x = 0', 'x * x = x', ...PRODUCT],
};

const RING_RULES = [
  ...THEORIES['Commutative rings'],
  'symbols a/0 b/0 c/0 d/0',
  'order acrpo: * > i > + > 1 > 0',
  'i(0) = 0',
  'i(i(x)) = x',
  'i(x + y) = i(x) + i(y)',
  'x * 0 = 0',
  'x * i(y) = i(x * y)',
].join('\n');

export default function ac(bench: Bench): void {
  const theories = table('`valley complete`, no order, checked', 'Theory', 'Rules', 'CPU');
  for (const [name, lines] of Object.entries(THEORIES).filter(([each]) => bench.wants(each))) {
    const [result] = bench.race(bench.complete(bench.file('theory', lines.join('\n'))));
    theories(name, outputOf(result).rules?.length ?? 0, seconds(result));
  }

  const file = bench.file('rings', RING_RULES);
  const { problem } = readProblem(RING_RULES);
  const written = (text: string): string => maudeTerm(readTerm(text, problem));
  const power = Array(8).fill('(a + b + c + d)').join(' * ');
  const sides = ['x1 + x2 + x3 + x4', 'y1 + y2 + y3 + y4'];
  const beside = table('Beside Maude, both printing their result', 'Work', 'Valley', 'Maude', 'Ratio');
  for (const [name, args, command] of [
    ['(a + b + c + d)⁸ in rings', ['normalize', file, power], `red ${written(power)}`],
    ['The same, for the term a', ['normalize', file, 'a'], 'red a'],
    ['41,503 unifiers', ['unify', file, ...sides], `unify ${sides.map(written).join(' =? ')}`],
  ] as const) {
    if (!bench.wants(name)) continue;
    const script = bench.file(
      'script.maude',
      maudeScript(problem.signature, args[0] === 'unify' ? [] : problem.axioms, [command]),
    );
    const [ours, theirs] = bench.race(
      bench.valley(...args, '--json'),
      bench.peer('maude', ...MAUDE_FLAGS, script),
    );
    beside(name, seconds(ours), seconds(theirs), ratio(ours, theirs));
  }

  const folder = bench.shared('corpus/ac');
  if (!folder) return;
  const files = readdirSync(folder).filter((name) => bench.wants(name));
  const saved = bench.file('run.json');
  const open = files.filter((name) => {
    const { status } = outputOf(
      measure(bench.valley('complete', join(folder, name), '--timeout', '10', '--save', saved, '--json')),
    );
    return (
      status !== 'complete' || outputOf(measure(bench.valley('check', saved, '--json'))).status !== 'complete'
    );
  });
  table(
    '`corpus/ac`, no order, 10 s each, accepted by `valley check`',
    'Complete',
    'Of',
    'Not',
  )(files.length - open.length, files.length, open.join(', '));
}
