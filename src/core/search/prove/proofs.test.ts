import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { AC, answered, GROUP } from '../../../testing/answers.ts';
import { pairs as somePairs, SIGNATURE, terms } from '../../../testing/arbitraries.ts';
import { BRAID, completed, type started } from '../../../testing/completion.ts';
import { firstGap } from '../../../testing/conversions.ts';
import { show, showWord, TERMS, WORDS } from '../../../testing/notation.ts';
import { termProblem } from '../../formats/syntax/builder.ts';
import { jsonPair, jsonTerm, jsonVariables } from '../../formats/json.ts';
import { messageText } from '../../formats/print/print.ts';
import type { Problem } from '../../formats/syntax/problem.ts';
import { readGoal } from '../../formats/read.ts';
import { startAttempt } from '../../formats/run/document.ts';
import { Fairness } from '../../kernel/fairness.ts';
import type { Lemma } from '../../kernel/proof.ts';
import { itemsOf, readings } from '../../rewriting/item.ts';
import { stepsBy } from '../../rewriting/step.ts';
import { finish } from '../../support/task.ts';
import { answerAtHead, type GoalAnswer } from './answer.ts';
import { termsOf } from '../lemmas/chain.ts';
import { flattened } from '../lemmas/lemmas.ts';
import { decideGoal } from './decide.ts';
import { formsOf, namesIn, reasonFor } from '../../export/report-proof.ts';

const LPO = 'order lpo: i > * > e';

function gapIn({ axioms, notation }: Problem, lemmas: readonly Lemma[]) {
  const chains = lemmas.map(termsOf);
  return firstGap({
    pairs: axioms.map((axiom) => jsonPair(axiom, notation)),
    lemmas: chains.map((chain) => chain.map((term) => jsonTerm(term, notation))),
    variables: jsonVariables([...axioms, ...chains.flat()], notation),
    words: notation.words,
  });
}

function lemmasOf(found: GoalAnswer) {
  if (found.answer !== 'proved') throw new Error(`The goal is ${found.answer}.`);
  return found.lemmas;
}

const ask = (start: ReturnType<typeof started>, goal: string) =>
  finish(
    answerAtHead(new Fairness(start.run), { problem: start, goal: readGoal(goal, start) }, { shown: true }),
  );

describe('asking a run', () => {
  const group = completed(99, LPO, ...GROUP);

  it('names the rules on the board, and unfolds each down to the input', () => {
    const lemmas = lemmasOf(ask(group, 'i(x * i(y)) * x = y'));
    const names = namesIn(lemmas);
    const { id } = group.rules.find(({ left }) => show(left) === 'i(x·y)')!;
    expect(names.get(lemmas.at(-1)!.steps[0].by.item)).toBe(`rule ${id}`);
    expect([...names.values()].slice(0, 3)).toEqual(['axiom 1', 'axiom 2', 'axiom 3']);
    expect(gapIn(group, lemmas)).toBeUndefined();
    const flat = finish(flattened(lemmas, group.axioms, { steps: 999, symbols: 1e6 }))!;
    expect(gapIn(group, [flat])).toBeUndefined();
    expect(
      finish(flattened(lemmas, group.axioms, { steps: flat.steps.length - 1, symbols: 1e6 })),
    ).toBeUndefined();
  });

  it('disproves with two normal forms, but not before the run is complete', () => {
    expect(ask(group, 'e * (x * y) = y * x')).toMatchObject({ answer: 'disproved', status: 'complete' });
    expect(ask(completed(4, LPO, ...GROUP), 'x * y = y * x').answer).toBe('unknown');
    expect(ask(completed(9, ...BRAID), 'ab = ba').answer).toBe('unknown');
  });

  it('uses equations that cannot be oriented, even in a run that failed', () => {
    const failed = completed(9, 'order lpo: *', ...AC);
    expect(gapIn(failed, lemmasOf(ask(failed, 'x * (y * z) = z * (y * x)')))).toBeUndefined();
  });

  it('finds values, and never calls their absence a disproof', () => {
    const found = ask(group, 'exists y: x * y = e');
    expect(found.answer === 'proved' && show(found.witness.get('y')!)).toBe('i(x)');
    expect(ask(completed(9, 'order lpo: f > a > b', 'f(x) = a'), 'exists y: f(y) = b').answer).toBe(
      'unknown',
    );
  });

  it('cuts detours: the sides meet long before their normal form', () => {
    const words = completed(9, 'letters a b', 'order shortlex: a > b', 'ab = ba');
    expect(termsOf(lemmasOf(ask(words, 'aabbb = ababb')).at(-1)!).map(showWord)).toEqual(['aab³', 'ababb']);
    expect(lemmasOf(ask(words, 'aabb = aabb'))[0].steps).toEqual([]);
  });

  it('leaves alone what both sides share, however long its way to a normal form', () => {
    const braid = completed(9, ...BRAID);
    expect(
      lemmasOf(ask(braid, '(ab)^400 abbab (ba)^400 = (ab)^400 babba (ba)^400')).at(-1)!.steps,
    ).toHaveLength(1);
  });

  it('never states the goal as a lemma first', () => {
    const { found } = answered([...GROUP, 'goal x * e = x']);
    expect(lemmasOf(found).at(-1)!.steps.length).toBeGreaterThan(1);
  });

  it('says so if the way to a common normal form is too long to record', () => {
    const found = ask(completed(9, 'letters a', 'order shortlex: a', 'aa = 1'), 'a^100000 = 1');
    expect(lemmasOf(found)).toEqual([]);
    expect(messageText(reasonFor(found, answered(['letters a', 'aa = 1', 'goal a = a'])), WORDS)).toMatch(
      /rewrite to ε.*too long.*none was checked/,
    );
  });
});

describe('going on with completion', () => {
  const GENES = ['letters T G C A', 'TCAT = T', 'GAG = AG', 'CTC = TC', 'AGTA = A', 'TAT = CT'];
  const APPEND = [
    'nil ++ x = x',
    '(x :: y) ++ z = x :: (y ++ z)',
    'x ++ nil = x',
    '(x ++ y) ++ z = x ++ (y ++ z)',
  ];

  it.each([
    ['proved', 'abbbab = babbaa', BRAID],
    ['proved', 'ab^30ab = babba^29', BRAID],
    ['disproved', 'ab = ba', BRAID],
    ['proved', 'TAGCTAGCTAGCT = CTGACTGACT', GENES],
    ['disproved', 'TAGCTAGCTAGCT = CTGCTACTGACT', GENES],
    ['proved', 'a^4 = 1', ['group <a | a^4>']],
    ['proved', 'a^-1 = a^3', ['group <a | a^4>']],
    ['disproved', 'a^2 = 1', ['group <a | a^4>']],
    ['proved', '(x ++ nil) ++ (y ++ z) = (x ++ y) ++ z', APPEND],
    ['disproved', 'x ++ y = y ++ x', APPEND],
    ['proved', 'f(a) = a', ['f^3(a) = a', 'f^5(a) = a']],
    ['proved', 'x * y = y * x', [...GROUP, 'x * x = e']],
    ['proved', 'x * y = y * x', [...GROUP, 'x * x = e', LPO, 'calculus ordered']],
    ['proved', 'exists y: y * (a * b) = b', GROUP],
    ['proved', 'exists y z: f(y) = g(z)', ['f(x) = g(x)']],
    ['proved', 'a = b', ['f(x) = y']],
    ['disproved', 'x * y = x', AC],
    ['disproved', 'x * y = x', [...AC, 'calculus ordered', 'order lpo: *']],
    ['disproved', 'x = y', []],
  ])('has %s for %s', (answer, goal, lines) => {
    const { problem, found } = answered([...lines, `goal ${goal}`]);
    expect(found.answer).toBe(answer);
    expect(gapIn(problem, found.answer === 'proved' ? found.lemmas : [])).toBeUndefined();
  });

  it("shows normal forms in the goal's own variables", () => {
    const { found, ...question } = answered([...GROUP, 'goal i(x * y) = i(x) * i(y)']);
    const forms = found.answer === 'disproved' ? formsOf(found, question) : undefined;
    expect([forms!.left, forms!.right].map(show)).toEqual(['i(y)·i(x)', 'i(x)·i(y)']);
  });

  it('is bound by a calculus that is named, where no model may answer', () => {
    const { found, ...question } = answered(
      [...AC, 'calculus finite', 'order lpo: *', 'goal x * y = x'],
      200,
      true,
    );
    expect(messageText(reasonFor(found, question), TERMS)).toMatch(/Failed.*KBo/);
  });

  it('shares lemmas, so that a proof of 2^12 steps stays short', () => {
    const tower = Array.from({ length: 12 }, (_, i) => `f${i + 1}(x) = f${i}(f${i}(x))`);
    const order = `order lpo: ${Array.from({ length: 13 }, (_, i) => `f${12 - i}`).join(' > ')}`;
    const { problem, found } = answered([...tower, order, 'f0(x) = x', 'goal f12(a) = a']);
    expect(lemmasOf(found).flatMap(({ steps }) => steps).length).toBeLessThan(60);
    expect(gapIn(problem, lemmasOf(found))).toBeUndefined();
  });

  it('proves random consequences of random equations, by an independent checker', () => {
    let derived = 0;
    const walks = fc.array(fc.nat(), { minLength: 3, maxLength: 8 });
    const systems = fc.array(somePairs({ depth: 2 }), { minLength: 2, maxLength: 4 });
    const flags = fc.constantFrom(undefined, 'finite' as const, 'ordered' as const);
    fc.assert(
      fc.property(systems, terms(), walks, flags, (given, start, walk, calculus) => {
        const moves = itemsOf('equation', given).flatMap(readings);
        const end = walk.reduce((term, choice) => {
          const steps = stepsBy(moves, term).filter(({ target }) => target.size < 30);
          return steps.at(choice % (steps.length || 1))?.target ?? term;
        }, start);
        const goal = { left: start, right: end, existential: [] };
        const axioms = given.map((pair) => ({ ...pair, directed: false }));
        const problem = { ...termProblem({ axioms, goals: [goal] }), signature: SIGNATURE, calculus };
        const task = decideGoal(startAttempt('', problem).run, { problem, goal }, { maxRules: 30 });
        let found: GoalAnswer | void = undefined;
        for (let slices = 0; !found && slices < 3_000; slices++) found = task.next().value;
        expect(found?.answer).not.toBe('disproved');
        const lemmas = found?.answer === 'proved' ? found.lemmas : [];
        expect(gapIn(problem, lemmas)).toBeUndefined();
        const ends = lemmas.slice(-1).flatMap((last) => [termsOf(last)[0], termsOf(last).at(-1)!]);
        expect(ends.map(show)).toEqual(lemmas.length > 0 ? [start, end].map(show) : []);
        if (lemmas.flatMap(({ steps }) => steps).length > 1) derived++;
      }),
      { numRuns: 120 },
    );
    expect(derived).toBeGreaterThan(45);
  });
});

it('has an independent checker that can say no', () => {
  const input = { pairs: [['f(x,x)', 'x']], variables: ['x'] };
  expect(firstGap({ ...input, lemmas: [['g(f(a,a))', 'g(a)']] })).toBeUndefined();
  expect(firstGap({ ...input, lemmas: [['f(a,b)', 'a']] })).toBe('f(a,b) = a');
  expect(firstGap({ ...input, lemmas: [['h(a,a)', 'h(f(a,a),f(a,a))']] })).toBeDefined();
});
