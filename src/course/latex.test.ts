import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { answerReport } from '../core/export/report-proof.ts';
import { confluenceReport, terminationReport } from '../core/export/report-properties.ts';
import { latexDocument, writeReport } from '../core/export/report-writers.ts';
import { problemReport, prose, runReport, stepReport, systemReport } from '../core/export/report.ts';
import { writeTikz } from '../core/export/tikz.ts';
import { startAttempt } from '../core/formats/run/document.ts';
import { writeProblem } from '../core/formats/write.ts';
import { askingFor } from '../core/questions/asking.ts';
import { proveGoals } from '../core/questions/prove.ts';
import { itemsOf } from '../core/rewriting/item.ts';
import { decideConfluence } from '../core/search/confluence/confluence.ts';
import { proveTermination } from '../core/search/termination/prover.ts';
import { finish } from '../core/support/task.ts';
import { GROUP } from '../testing/answers.ts';
import { BRAID, completed } from '../testing/completion.ts';
import { axiomsOf } from '../testing/diagnostics.ts';
import { problem, TERMS } from '../testing/notation.ts';
import { hasTex, texFaults } from '../testing/tex.ts';
import { readExercise } from './exercises/exercise.ts';
import { generate } from './exercises/generate.ts';
import { KINDS } from './exercises/kinds/task-line.ts';
import { writeSheet } from './exercises/sheet.ts';
import { PROPERTY_EXAMPLES } from './properties.ts';

const LONG = `${'wombat(x, '.repeat(30)}x${')'.repeat(30)}`;
const WORD = 'abbabaab'.repeat(20);
const NAMES = 'f_1(x) = "a&b%#$"\nα(x ⊕ y) = "Zoë Ångström"\n"\\\\input{x}"(x) = x\nx ++ y = ¬x';

const latex = (blocks, notation) => finish(writeReport(blocks, notation, 'latex'));

function runs(maxRules: number, ...lines: string[]): string[] {
  const { run } = completed(maxRules, ...lines);
  const { notation } = problem(lines.join('\n'));
  const last = new Map(run.steps().map((step) => [step.inference.rule, step]));
  return [
    runReport(run, ['Done.']),
    systemReport(run.state.sets(), run.setting, ['Done.']),
    ...[...last.values()].map(stepReport),
  ].map((blocks) => latex(blocks, notation));
}

function properties(source: string): string[] {
  const { axioms, notation } = problem(source);
  const rules = itemsOf('rule', axioms);
  return [
    terminationReport(rules, finish(proveTermination(rules, { effort: 1 }))),
    confluenceReport(rules, finish(decideConfluence(rules, { effort: 1 }))),
  ].map((blocks) => latex(blocks, notation));
}

function proof(...lines: string[]): string {
  const source = lines.join('\n');
  const read = problem(source);
  const question = { problem: read, goal: read.goals[0] };
  const { goals } = finish(proveGoals(startAttempt(source, read), question, askingFor(60)));
  return latex(answerReport(question, goals[0].found), read.notation);
}

function sheets(): string[] {
  const exercises = [
    ...KINDS.flatMap((kind) => [generate(kind, 'easy', 3), generate(kind, 'hard', 3)]),
    `task unify\n${LONG} = wombat(y, z)`,
    'task decreasing\nars\nconfiguration -> intermediate_state\nconfiguration -> termination\nintermediate_state -> termination\ntermination -> afterwards',
  ].map(readExercise);
  return [false, true].map(
    (solved) =>
      `{${/begin\{document}(.*)\\end\{document}/s.exec(finish(writeSheet(exercises, solved)))![1]}\\par}`,
  );
}

function pictures(): string[] {
  const far = (x: number, y: number) =>
    writeTikz([
      {
        kind: 'line',
        points: [
          [0, 0],
          [x, y],
        ],
        arrow: 'conversion',
        stroke: 'dotted',
      },
    ]);
  const signs = {
    kind: 'text',
    at: [0, 0],
    label: ['⋮ ↠ aᵏ⁺¹ xₙ₋₁', { math: 'b⁻¹ ⊎ ≉' }],
    size: 15,
    width: 150,
    height: 20,
    textWidth: 150,
  } as const;
  return [far(90_000, 10), far(10, 90_000), writeTikz([signs, { ...signs, label: [' '] }]), writeTikz([])];
}

// The figures of the page are measured by a browser, so `e2e/paper.spec.ts` compiles those.
test.skipIf(!hasTex)(
  'every kind of document compiles, and keeps within its margins (needs pdflatex)',
  { timeout: 120_000 },
  () => {
    const parts = [
      ...runs(40, ...BRAID),
      latex([prose([{ position: Array.from({ length: 300 }, (_, i) => 1 + (i % 2)) }])], TERMS),
      ...runs(100, 'order lpo: i > * > e', ...GROUP),
      ...runs(1, 'order lpo:', `${LONG} = x`),
      ...runs(2, 'letters a b', 'order shortlex: a > b', `${WORD} = ba`),
      ...[NAMES, `${LONG} = x`, `letters a b\n${WORD} = a`].map((source) =>
        latex(problemReport(problem(source)), problem(source).notation),
      ),
      writeProblem(problem(`${LONG} = x\ngoal x = ${LONG}`), 'latex'),
      writeProblem(problem('ars\na -[1]-> b\nb ~ c'), 'latex'),
      ...PROPERTY_EXAMPLES.flatMap(({ source }) => properties(source)),
      ...properties(`f(x) -> ${LONG.replace('x)', 'f(x))')}`),
      proof(...GROUP, 'goal i(x * y) = i(y) * i(x)'),
      proof(...GROUP, 'goal x * y = y * x'),
      proof('letters a b', 'ba = ab', `goal ${WORD}ba = ${WORD}ab`),
      ...sheets(),
      ...pictures(),
    ];
    const folder = mkdtempSync(join(tmpdir(), 'valley-'));
    try {
      expect(texFaults(latexDocument(parts.join('\\par\\bigskip\n'), ['tikz']), folder)).toEqual([]);
    } finally {
      rmSync(folder, { recursive: true });
    }
  },
);

test.each([`${LONG} = x\nf(x) -> x`, `letters a b\n${WORD} = a\nab -> b`])(
  'rows that are broken to fit can be pasted back',
  (source) => {
    const read = problem(source);
    for (const text of [latex(problemReport(read), read.notation), writeProblem(read, 'latex')]) {
      expect(text).toContain('\\allowbreak');
      expect(axiomsOf(read.notation.words ? `letters a b\n${text}` : text)).toEqual(axiomsOf(source));
    }
  },
);
