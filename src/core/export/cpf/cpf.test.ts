import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { AC, answered } from '../../../testing/answers.ts';
import { completed, started } from '../../../testing/completion.ts';
import { pairs } from '../../../testing/notation.ts';
import { decideConfluence } from '../../search/confluence/confluence.ts';
import { Fairness } from '../../kernel/fairness.ts';
import { deducing, rewriting, type Inference } from '../../kernel/inference.ts';
import { verdictOf } from '../../kernel/verdict.ts';
import { readings } from '../../rewriting/item.ts';
import { stepsBy } from '../../rewriting/step.ts';
import { proveTermination } from '../../search/termination/prover.ts';
import { finish } from '../../support/task.ts';
import { app, variable } from '../../terms/term.ts';
import { Source } from '../../formats/syntax/source.ts';
import { Unwritable } from '../../formats/syntax/unwritable.ts';
import { foldXml } from '../../formats/xml.ts';
import { confluenceCertificate } from './confluence.ts';
import { answerCertificate, completionCertificate } from './equational.ts';
import { terminationCertificate } from './termination.ts';
import { CpfWriter, type CpfVersion } from './writer.ts';

const completion =
  (...lines: string[]) =>
  (version: CpfVersion) => {
    const { run } = completed(30, ...lines);
    return finish(completionCertificate(run, finish(verdictOf(new Fairness(run))).status, version));
  };

const goal =
  (...lines: string[]) =>
  (version: CpfVersion) => {
    const { found, ...question } = answered(lines);
    return finish(answerCertificate(question, found, version));
  };

const termination =
  (...rules: string[]) =>
  (version: CpfVersion) =>
    terminationCertificate(pairs(...rules), finish(proveTermination(pairs(...rules))), version);

const confluence =
  (...rules: string[]) =>
  (version: CpfVersion) =>
    finish(confluenceCertificate(pairs(...rules), finish(decideConfluence(pairs(...rules))), version));

const FF = 'f(f(x)) = g(x)';
const MAJORITY = ['f(x, x, y) = x', 'f(x, y, z) = f(z, x, y)', 'f(x, y, z) = f(x, z, y)'];
const COMMUTATIVE = ['calculus ordered', 'x * y = y * x', 'e * x = x'];

/** A name, the certificate, and elements that version 3 has in this sequence. */
const CASES: [string, (version: CpfVersion) => string, string][] = [
  [
    'LPO',
    completion('order lpo: f > g', FF),
    'completedTrs completionProof joinAutoNF recursivePathOrder ruleSubsumptionProof',
  ],
  ['permuted arguments', completion('order lpo: *; lex *(2, 1)', AC[1]), 'recursivePathOrder nonCollapsing'],
  ['RPO', completion('order rpo: f > s; mul f', 'f(s(x), y) = f(y, x)'), 'recursivePathOrder mul'],
  ['shortlex', completion('letters a b', 'order shortlex: a > b', 'aa = 1', 'aba = b'), 'knuthBendixOrder'],
  [
    'reversed shortlex',
    completion('letters a b', 'order shortlex: a > b; reversed', 'ab = ba'),
    'stringReversal knuthBendixOrder',
  ],
  [
    'wreath',
    completion('letters a b', 'order wreath: a > b', 'ba = abb'),
    'stringReversal recursivePathOrder',
  ],
  [
    'wreath with levels',
    completion('letters a b', 'order wreath: a > b; levels a = 2', 'ba = abb'),
    'trsTerminationProof',
  ],
  [
    'polynomials',
    completion('order poly: f(x, y) = xy + x + y + 1, g(x) = x; least = 1', 'f(x, x) = g(x)'),
    'polynomial degree product',
  ],
  [
    'matrices',
    completion(
      'order matrix: f(x) = [[1,1],[0,0]] x + [0,1], g(x) = [[1,0],[0,0]] x + [0,0]',
      'f(f(x)) = f(g(f(x)))',
    ),
    'matrixInterpretation matrix',
  ],
  ['no equations', completion('order lpo: f', 'f(x) = f(x)'), 'rIsEmpty subsumptionProof'],
  ['odd names', completion('order kbo: "a <b" > ⁻', '"a <b"(x^-1) = x'), 'completionProof'],
  [
    'ordered completion',
    completion('order kbo: * > e', ...COMMUTATIVE),
    'equationsAndRedorderInput orderCompletedSystem orientl deduce',
  ],
  [
    'ordered completion without a constant',
    completion('order kbo: *', 'calculus ordered', ...AC),
    'orderedCompletionProof',
  ],
  [
    'ordered completion with heavy constants',
    completion('order kbo: * > e; e = 3', ...COMMUTATIVE),
    'orderedCompletionProof',
  ],
  [
    'ordered completion that has to be carried on',
    completion('order kbo: f', 'calculus ordered', ...MAJORITY),
    'orderedCompletionProof',
  ],
  [
    'a disproof by such a system',
    goal('order kbo: f > a > b', 'calculus ordered', ...MAJORITY, 'goal f(a, b, a) = b'),
    'no approxAndOrderedCompletionAndNormalization',
  ],
  [
    'a proof',
    goal(FF, 'goal f(g(x)) = g(f(x))'),
    'entailment yes equationalProof subsumptionProof conversion',
  ],
  ['an existential proof', goal(FF, 'goal exists y: f(y) = g(a)'), 'equationalProof'],
  ['a disproof', goal(FF, 'goal f(x) = g(x)'), 'entailment no completionAndNormalization'],
  [
    'an ordered disproof',
    goal(...AC, 'goal x * y = x'),
    'no approxAndOrderedCompletionAndNormalization reductionOrder',
  ],
  [
    'dependency pairs',
    termination('m(x, 0) -> x', 'm(s(x), s(y)) -> m(x, y)', 'q(s(x), s(y)) -> s(q(m(x, y), s(y)))'),
    'dpTrans sharp depGraphProc redPairUrProc',
  ],
  ['a loop', termination('f(x) -> h(a, f(g(x)), b)'), 'no loop rewriteSequence substEntry funContext box'],
  ['a fresh variable', termination('f(x) -> y'), 'variableConditionViolated'],
  ['Newman', confluence('f(f(x)) -> x', 'h(x, x) -> x'), 'trsWithSignature wcrAndSN'],
  ['orthogonality', confluence('a -> f(a)'), 'orthogonal'],
  ['strong closedness', confluence('a -> b', 'a -> c', 'b -> c', 'c -> a'), 'stronglyClosed joinAutoBfs'],
  [
    'rule labelling',
    confluence('a -> b', 'a -> c', 'b -> d', 'd -> e', 'c -> g', 'g -> e', 'h -> f(h)'),
    'ruleLabeling critPairInfo intermediateTerms',
  ],
  ['two normal forms', confluence('a -> b', 'a -> c'), 'nonJoinableFork distinctNormalForms'],
  ['two caps', confluence('a -> f(a)', 'a -> g(a)'), 'grounding capNotUnif'],
  [
    'two cycles',
    confluence('a -> b', 'a -> c', 'b -> d', 'd -> b', 'c -> c'),
    'emptyTreeAutomataIntersection transition',
  ],
  [
    'an interpretation',
    confluence('a -> h(b)', 'a -> h(c)', 'h(x) -> h(s(x))', 'h(s(x)) -> h(x)'),
    'usableRulesNonJoin strictDecrease',
  ],
];

const elementsOf = (text: string) =>
  foldXml<string[]>(new Source(text), ({ name, children }) => [name, ...children.flat()]).join(' ');

describe('certificates', () => {
  it.each(CASES)('are written for %s', (_, write, elements) => {
    expect(elementsOf(write(3))).toMatch(
      new RegExp(`^certificationProblem cpfVersion.* ${elements.replaceAll(' ', ' (.* )?')}\\b`),
    );
    expect(elementsOf(write(2))).toMatch(/^certificationProblem input .* cpfVersion proof .* origin/);
  });

  it('list what a step leaves in version 2, and what it removes in version 3', () => {
    const write = termination('a -> b');
    expect(elementsOf(write(2))).toMatch(/ruleRemoval .* trs rules trsTerminationProof rIsEmpty/);
    expect(elementsOf(write(3))).toMatch(
      /ruleRemoval .* trs rules rule funapp name funapp name trsTerminationProof/,
    );
  });

  it('keep names as text, in ASCII', () => {
    expect(new CpfWriter(2).term(app('<a ⁻', [variable('x&')]))).toBe(
      '<funapp><name>&lt;a&#32;&#8315;</name><arg><var>x&amp;</var></arg></funapp>',
    );
    expect(() => new CpfWriter(3).term(app('\u0001'))).toThrow('XML has no way');
  });

  it('are refused with the reason where CPF has none', () => {
    expect(() => completion('order lpo: * > e', ...COMMUTATIVE)(3)).toThrow('for KBO only');
    expect(() => completion('order lpo: *', ...AC)(3)).toThrow('this run has failed');
    expect(() => goal('f(x) = a', 'goal exists y: f(y) = b')(3)).toThrow('disproofs only by');
  });
});

function ceta(certificate: string): string {
  const folder = mkdtempSync(join(tmpdir(), 'valley-cpf-'));
  writeFileSync(join(folder, 'proof.xml'), certificate);
  const { stdout, stderr } = spawnSync('ceta', [join(folder, 'proof.xml')], { encoding: 'utf8' });
  rmSync(folder, { recursive: true });
  return (stdout + stderr).trim();
}

const hasCeta = spawnSync('ceta', ['--version'], { encoding: 'utf8' }).stdout?.startsWith('2.');

describe.skipIf(!hasCeta)('CeTA 2, if it is on PATH,', () => {
  it.each(CASES)('certifies %s', (_, write) => {
    expect(ceta(write(2))).toBe('CERTIFIED');
  });

  it('follows random runs of ordered completion, in which results merge', () => {
    const lines = [
      'calculus ordered',
      'order kbo: h > g > b > a',
      'h(x, b) = h(b, y)',
      'h(b, z) = h(y, g(b))',
      'h(z, g(g(b))) = h(b, x)',
      'g(b) = b',
      'g(b) = a',
    ];
    let written = 0;
    fc.assert(
      fc.property(
        fc.noBias(fc.array(fc.nat(), { minLength: 20, maxLength: 120, size: 'max' })),
        (choices) => {
          const { run } = started(...lines);
          for (const choice of choices) {
            const items = run.state.items();
            const moves = items.flatMap(readings);
            const item = items[choice % items.length];
            const [left, right] = [item.left, item.right].map((side) => stepsBy(moves, side));
            const inferences: Inference[] = [
              ...[false, true].map((reversed) => ({ rule: 'orient' as const, item: item.id, reversed })),
              { rule: 'delete', item: item.id },
              ...left.map((step) => rewriting(item, 'left', step)),
              ...right.map((step) => rewriting(item, 'right', step)),
              ...left.slice(1).map((step) => deducing(step, left[0])),
            ];
            run.apply(inferences[(choice >> 8) % inferences.length]);
          }
          // Such a run is seldom fair, so it is carried on or refused.
          try {
            expect(ceta(finish(completionCertificate(run, 'ground-complete', 2)))).toBe('CERTIFIED');
            written++;
          } catch (error) {
            if (!(error instanceof Unwritable)) throw error;
          }
        },
      ),
      { numRuns: 40 },
    );
    expect(written).toBeGreaterThan(20);
  });
});
