import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { pairs } from '../../testing/arbitraries.ts';
import { reports } from '../../testing/diagnostics.ts';
import { problem } from '../../testing/notation.ts';
import { isVariantPair } from '../terms/match.ts';
import { equal } from '../terms/term.ts';
import { termProblem, wordProblem } from './syntax/builder.ts';
import { quote } from './syntax/lexer.ts';
import { termText } from './print/print.ts';
import { diagnose } from './read.ts';
import { MAX_INPUT_LENGTH } from './syntax/source.ts';
import { Unwritable, writeProblem } from './write.ts';

const SAMPLES = {
  gap: 'F := FreeGroup("a", "b");; r := [F.1^2]; Add(r, Comm(a, b^a));\nG := F / Concatenation(r, ParseRelators(F, "(aB)3=[a,b]"));',
  gapOutput: '<fp monoid on the generators [ a, b ]>\n[ [ a^2, <identity ...> ], [ a*b, b ] ]',
  sage: 'F.<a,b> = FreeGroup()\nx, y = F.gens()\nG = F / [x^2, ~b*F([1,-2]), F.0**3]\nG.order()',
  magma: 'F<a,b> := FreeGroup(2);\nG<x,y> := quo< F | a^2 = Id(F), (a, b), $.1^b >;\n#G;',
  magmaOutput: 'Finitely presented group G on 2 generators\nRelations\n  G.1^2 = Id(G)\n  (G.1, G.2) = G.2',
  prover9:
    "op(400, infix_left, [*]).\nformulas(sos).\n all x (x * e = x') # label(a).\nend_of_list.\nformulas(goals). -a != b -> a = e. end_of_list.",
  haskell: 'data N = Z | S N\ninfixr 5 +++\nf :: N -> N\nf (S _) [a, b] = (a `g` b, h . k)',
  agda: 'data N : Set where\n  z : N\n_+_ : N → N\nz + n = n\npostulate l : ∀ (a : N) {b} → a + z ≡ b',
  juxtaposed: 'order lpo: dbl > s\ndbl (s x) = s (s (dbl x))\ngoal dbl 0 = 0',
  patterns: '[ f(f(?x)) = g(?x),\n  h(?a, a) = ?a ]',
  fof: 'tff(t, type, f: $i > $i).\nfof(a, conjecture, ![X: $i]: (~(1 != 2) => (f(X) = X & ?[Y]: Y ∘ a = X))).',
  terms:
    'vars x y\ninfixr ++\nsymbols h/2\norder kbo: f > *; f = 2\n(1) f^2(x) * -y = "a b"⁻¹ ++ x.\ngoal exists y: f(y) ≈ y',
  latex: String.raw`Title: \begin{align} E = \{ \mathsf{f}_1(x) &\to {x}^{-1} \\ a &= b (2) \} \end{align}`,
  words: 'group <a, b | a^2, (ab)^-3 = b³>\norder wreath: a > b\ngoal ab = 1',
  ars: 'ars\norder a > b\na -[1]-> b ~ c\nc ~[2]~ a',
  trs: '(VAR x) (SIG (f 2)) (RULES f(x,a()) -> x) (COMMENT valley: equations 1)',
  srs: '(RULES a b -> b , b -> )',
  ari: '(format TRS) ; c\n(fun |f| 2) (rule (f x y) x :cost 1)',
  xtc: writeProblem(problem('f(x, "<") -> x'), 'xtc'),
  tptp: "fof(a, conjecture, ~ (! [X, Y] : ? [Z] : ('f'(X) + Y != Z))). /* c */\ninclude('a', [b]).",
  kbmag:
    '_RWS := rec(generatorOrder := [a,a^-1,b], inverses := [a^-1,a], ordering := "wtlex", weight := [1,2,3], equations := [[(a*b)^2,IdWord]]);',
};

const PIECES = [
  ...Array.from('()[]{}<>,;:.|"\'\\#%$&^*-=~!?/_ \n\r\t\0x1aXε⁻²𝑥\u0301\ud800'),
  '->',
  '^-1',
  '99999999999',
  'goal ',
  'order ',
  '</arg>',
  ':=',
];

describe('a damaged input gives a located error, or a problem that can be saved', () => {
  const edit = fc.record({
    at: fc.nat(999),
    cut: fc.constantFrom(0, 0, 1, 1, 2, 5, 30),
    put: fc.constantFrom('', '', ...PIECES),
  });
  test.each(Object.entries(SAMPLES))('%s', (_, sample) =>
    fc.assert(
      fc.property(fc.array(edit, { maxLength: 4 }), (edits) => {
        const text = edits.reduce(
          (t, { at, cut, put }) =>
            t.slice(0, at % (t.length + 1)) + put + t.slice((at % (t.length + 1)) + cut),
          sample,
        );
        const { problem: read, diagnostics } = diagnose(text, { include: () => 'cnf(b, axiom, a = b).' });
        const lines = text.split(/\r\n?|\n/);
        for (const { line, column, message } of diagnostics) {
          expect(column, text).toBeGreaterThanOrEqual(1);
          expect(column, text).toBeLessThanOrEqual(lines[line - 1].length + 2);
          expect(message, text).not.toMatch(/undefined|NaN|\[object/);
        }
        expect(read === undefined, text).toBe(diagnostics[0]?.severity === 'error');
        if (read) expect(problem(writeProblem(read, 'eqs')), text).toEqual(read);
      }),
      { numRuns: Number(process.env.FUZZ ?? 600) },
    ),
  );
});

describe('any name survives every format that agrees to write it', () => {
  const NAMES = [
    ...String.raw`f x X x1 x' 0 1 ε λ e a^-1 a IdWord vars goal order exists and if group cnf axiom rule fun VAR RULES neg __proto__ <script> \input{x} \cdot $ % # & | || ; : . , ( ) " ' \ / * ** ^ - + ~ ! ? < > <= = == -> ⁻ · ≈ ∧ ¬ ⊥ [] { é f₁ f_1 𝑥 a.b`.split(
      ' ',
    ),
    'a b',
    ' ',
  ];
  const termProblems = fc
    .uniqueArray(fc.constantFrom(...NAMES), { minLength: 7, maxLength: 7 })
    .chain(([x, y, a, f, g, h, k]) =>
      fc
        .array(
          fc.tuple(
            pairs({
              signature: new Map([
                [a, 0],
                [f, 1],
                [g, 2],
                [h, 2],
                [k, 1],
              ]),
              variables: [x, y],
              depth: 2,
            }),
            fc.boolean(),
          ),
          { maxLength: 3 },
        )
        .map((list) =>
          termProblem({
            axioms: list.map(([pair, directed]) => ({ ...pair, directed })),
            symbols: new Map([
              [g, 2],
              [k, 1],
            ]),
          }),
        ),
    )
    // Only a file of another format can have both, and there they are two symbols.
    .filter(({ signature }) => !signature.has('neg'));
  const wordProblems = fc
    .uniqueArray(fc.constantFrom(...NAMES), { minLength: 1, maxLength: 4 })
    .chain((letters) => {
      const word = fc.array(fc.constantFrom(...letters), { maxLength: 5 });
      return fc
        .array(fc.record({ left: word, right: word, directed: fc.boolean() }), { maxLength: 3 })
        .map((list) => wordProblem(letters, list));
    });

  test.each(NAMES.filter((name) => name !== 'x'))('%j survives in an order', (name) => {
    const f = quote(name);
    const original = problem(`vars x\n${f}(x, x) = g(x)\norder kbo: g > ${f}; ${f} = 2`);
    expect(problem(writeProblem(original, 'eqs'))).toEqual(original);
  });

  test.each(['eqs', 'trs', 'srs', 'ari', 'xtc', 'tptp', 'kbmag'])('%s', (target) =>
    fc.assert(
      fc.property(fc.oneof(termProblems, wordProblems), (original) => {
        let text;
        try {
          text = writeProblem(original, target);
        } catch (error) {
          return error instanceof Unwritable && target !== 'eqs';
        }
        const { problem: back, diagnostics } = diagnose(text);
        // Only the problem language can say that a constant x or a letter ε is meant.
        const doubt =
          target === 'eqs'
            ? /^Nothing was read/
            : /^Nothing was read|is read as (a constant|a letter|one letter)|x are letters/;
        expect(
          diagnostics.filter(({ message }) => !doubt.test(message)),
          text,
        ).toEqual([]);
        if (target === 'eqs') expect(back, text).toEqual(original);
        expect(
          back.axioms.map((axiom, i) => isVariantPair(axiom, original.axioms[i]) && axiom.directed),
          text,
        ).toEqual(original.axioms.map(({ directed }) => directed));
        return back.axioms.every((axiom, i) => isVariantPair(axiom, original.axioms[i]));
      }),
      { numRuns: Number(process.env.FUZZ ?? 300) },
    ),
  );
});

describe('size', () => {
  test.each(['eqs', 'trs', 'ari', 'xtc', 'tptp', 'srs', 'kbmag', 'latex'])(
    'a term 20,000 deep survives %s',
    (target) => {
      const deep = problem('f^10000(g^10000(x)) = x');
      expect(isVariantPair(problem(writeProblem(deep, target)).axioms[0], deep.axioms[0])).toBe(true);
    },
  );

  test('so do deep brackets and long chains', () => {
    const { axioms, notation } = problem(
      `infixr *\n${'('.repeat(20_000)}x${')'.repeat(20_000)} = ${'x * '.repeat(20_000)}x`,
    );
    expect(
      equal(problem(`infixr *\nx = ${termText(axioms[0].right, notation)}`).axioms[0].right, axioms[0].right),
    ).toBe(true);
  });

  test('a word may have a million letters', () =>
    expect(problem('<a, b | (ab)^500000>').axioms[0].left.size).toBe(1_000_001));

  test.each(['<a | a^99999999999999999999>', '<a | ((a^1000)^1000)^1000>', 'f^999999999(a) = a'])(
    '%s is refused before it is built',
    (text) => expect(reports(text)).toEqual([expect.stringContaining('more than 12,000,000 symbols')]),
  );

  test('so is too long a text', () =>
    expect(reports(' '.repeat(MAX_INPUT_LENGTH + 1))[0]).toContain('which is the limit'));
});
