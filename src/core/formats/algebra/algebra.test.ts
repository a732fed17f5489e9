import { expect, test } from 'vitest';
import { axiomsOf, reports } from '../../../testing/diagnostics.ts';
import { problem } from '../../../testing/notation.ts';
import { diagnose } from '../read.ts';

const SAME: [string, string, string][] = [
  ['gap', 'F := FreeGroup("a", "b");;\nG := F / [ F.1^2, F.b^-3, (a*b)^2 ];\nSize(G);', 'a^2, b^-3, (ab)^2'],
  ['gap', 'F := FreeGroup(2); a := F.1; b := F.2; G := F / [Comm(a, b), a^b / a];', "a'b'ab, b'aba'"],
  ['gap', 'F := FreeGroup(["a", "b"]); n := 2; r := [a^n]; Add(r, b^(2*n - 1)); G := F / r;', 'a^2, b^3'],
  [
    'gap',
    'F := FreeGroup("a", "b"); G := F / ParseRelators(F, "a2 = (aB)^2, [a,b]");',
    "aa = ab'ab', a'b'ab",
  ],
  [
    'gap',
    'gap> F := FreeGroup("a", "b");\n<free group on the generators [ a, b ]>\ngap> G := F / [a^2,\n> b^3];;\ngap> Size(G);\ninfinity',
    'a^2, b^3',
  ],
  [
    'gap',
    '<fp group of size 6 on the generators [ a, b ]>\n[ a, b ]\n[ a^2, b^\\\n3, (a*b)^2 ]',
    'a^2, b^3, (ab)^2',
  ],
  ['gap', 'generators = [ a, b ]\nrelators = [\n a^2,\n b^3 ]', 'a^2, b^3'],
  [
    'sage',
    'F.<a,b> = FreeGroup()\nG = F / [a**2, ~a * b.inverse(), F([1, -2]), a^b]\nG.order()',
    "a^2, a'b', ab', b'ab",
  ],
  [
    'sage',
    "sage: F = FreeGroup('a, b')\nsage: x, y = F.gens()\nsage: F.quotient((x^2,\n....: F.1^3))\nFinitely presented group < a, b | a^2, b^3 >",
    'a^2, b^3',
  ],
  ['sage', 'Finitely presented group < a, b | a^2, b^-1*a*b >', "a^2, b'ab"],
  [
    'magma',
    '// Dihedral\nG<a,b> := Group< x, y | x^2 = y^4 = 1, y^x = y^-1 >;\n#G;',
    "a^2 = b^4 = 1, a'ba = b'",
  ],
  ['magma', '> F<a,b> := FreeGroup(2);\n> G := quo< F | { (a, b), $.1^2 = Id(F) }\n> >;', "a'b'ab, a^2"],
  ['magma', 'G := Group<a, b | (a, b, a)>;', "(a'b'ab)' a' (a'b'ab) a"],
  [
    'magma',
    'Finitely presented group G on 2 generators\nRelations\n    a^2 = Id(G)\n    (a, b) = b',
    "a^2, a'b'ab = b",
  ],
];

test.each(SAME)('%s: %j', (format, text, relations) => {
  const typeset = text
    .replaceAll(' ', '\u00a0')
    .replaceAll('-', '−')
    .replace(/"(.*?)"/g, '“$1”');
  for (const typed of [
    text,
    `\`\`\`\n${typeset}\n\`\`\``,
    `# A new document\n\n${text.replaceAll('\n', '\r\n')}\r\n`,
  ])
    expect(diagnose(typed)).toMatchObject({
      format,
      diagnostics: [],
      problem: problem(`group <a, b | ${relations}>`),
    });
});

test.each([
  'M := FreeMonoid("a", "b"); g := GeneratorsOfMonoid(M); N := M / [[g[1]^2, One(M)], [a*b, b]];',
  '<fp monoid on the generators [ a, b ]>\n[ [ a^2, <identity ...> ], [ a*b, b ] ]',
  'M<a,b> := Monoid<a, b | a^2 = 1, a*b = b>;',
])('a monoid gets no inverses: %j', (text) => {
  expect(problem(text)).toEqual(problem('monoid <a, b | aa = 1, ab = b>'));
});

test('GAP may print generators with dots', () => {
  expect(axiomsOf('<fp group on the generators [ S_3.1, S_3.2 ]>\n[ S_3.1*S_3.2 ]')[0]).toBe(
    'S_3.1 S_3.2 = ',
  );
});

const F = 'F := FreeGroup("a", "b");\n';

test.each([
  [`${F}G := F / [a^2, c];`, '2:16 c is not a generator'],
  [`${F}G := F / [F.3];`, '2:11 There is no such generator'],
  [`${F}G := F / [[a, b]];`, '2:11 A relator is a word'],
  [`${F}G := F / List([1], i -> a^i);`, '2:10 Programs are not run'],
  [`${F}r := [a];\nRemove(r);\nG := F / r;`, '4:10 r depends on line 3'],
  [`${F}for i in [1] do od;`, '2:1 Programs are not run'],
  [`${F}G := F / [a^99999999];`, '2:11 Written out, the input has more than'],
  [`${F}G := F / [${'('.repeat(9999)}a];`, 'nested more than 500 deep'],
  [`${F}G := F / [a]; H := F / [b];`, 'only this last one is read'],
  [`${F}G := F / [a]; H := DerivedSubgroup(G);`, 'What defines H is skipped'],
  [`Exercise 3: a group\n${F}G := F / [a];`, '1:1 This line is read as a title'],
  ['<fp group on the generators [ a, b ]>', 'Add what RelatorsOfFpGroup(G) prints'],
  ['[ a^2, (a*b)^3 ]', 'whose only generators are a, b'],
  ['M<a> := Monoid<a | a^-1 = a>;', 'have no inverses'],
  ['S<a> := Semigroup<a | a^2 = a>;', 'is read as a monoid'],
])('what cannot be read whole is said (%#)', (text, report) => {
  expect(reports(text)).toEqual([expect.stringContaining(report)]);
});
