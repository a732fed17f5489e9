import { readFileSync, readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { hasShared, sharedPath } from '../../testing/shared.ts';
import { isVariantPair } from '../terms/match.ts';
import { equal } from '../terms/term.ts';
import { decode } from './decode.ts';
import { jsonTerm } from './json.ts';
import { readProblem, readTerm } from './read.ts';
import { Unwritable, writeProblem } from './write.ts';
import { ruleFault } from './syntax/unwritable.ts';

const text = (path) => decode(readFileSync(sharedPath(`corpus/${path}`)));
const read = (path) => readProblem(text(path), { include: (name) => text(`tptp/${name}`) });
const files = (folder) =>
  readdirSync(sharedPath(`corpus/${folder}`), { withFileTypes: true })
    .filter((entry) => entry.isFile() && !entry.name.endsWith('.tsv'))
    .map(({ name }) => `${folder}/${name}`);

const FORMATS = { trs: 'trs', srs: 'srs', ari: 'ari', xml: 'xtc', p: 'tptp', tptp: 'tptp', ax: 'tptp' };

describe.skipIf(!hasShared)('the corpus', () => {
  test.each(['completion', 'cops', 'ari', 'tpdb', 'ordered', 'tptp', 'tptp/Axioms', 'kbmag'])(
    '%s is read, and survives a round trip through every format that can hold it',
    (folder) => {
      for (const path of files(folder)) {
        const { problem, format } = read(path);
        expect(format, path).toBe(FORMATS[path.split('.').at(-1)] ?? 'kbmag');
        expect(readProblem(writeProblem(problem, 'eqs')).problem, path).toEqual(problem);
        for (const { left } of problem.axioms)
          expect(equal(readTerm(jsonTerm(left, problem.notation), problem), left), path).toBe(true);
        for (const target of ['trs', 'ari', 'xtc', 'tptp', 'srs', 'kbmag']) {
          let written;
          try {
            written = writeProblem(problem, target);
          } catch (error) {
            expect(error, path).toBeInstanceOf(Unwritable);
            const needsRules = problem.axioms.some(ruleFault) || problem.signature.size === 0;
            expect(
              ['srs', 'kbmag', ...(needsRules ? ['ari', 'xtc'] : [])].filter((other) => other !== format),
              path,
            ).toContain(target);
            continue;
          }
          const back = readProblem(written).problem;
          const same = back.axioms.map(
            (axiom, i) =>
              isVariantPair(axiom, problem.axioms[i]) && axiom.directed === problem.axioms[i].directed,
          );
          expect(same, `${path} as ${target}`).toEqual(problem.axioms.map(() => true));
          if (target === format)
            expect([back.goals, back.order], path).toEqual([problem.goals, problem.order]);
        }
      }
    },
  );

  test('what is unsupported is refused by name', () => {
    const reasons = {
      Conditional: ['355.xml', '390.ari'],
      'Context-sensitive': ['Ex4_4_Luc96b.ari', 'ExConc_Zan97.xml'],
      'only commutative': ['AC08.trs'],
      'Higher-order': ['app.ari', 'curry.xml'],
      Relative: ['rel12.srs', 'rt1-1.xml', 'rt2-5.ari'],
    };
    const modulo = ['YWHM14_2.ari', 'kusakari1.xml'];
    for (const name of modulo)
      expect(read(`unsupported/${name}`).problem.signature.ac?.size).toBeGreaterThan(0);
    expect([...modulo, ...Object.values(reasons).flat()]).toHaveLength(files('unsupported').length);
    for (const [reason, names] of Object.entries(reasons))
      for (const name of names) expect(() => read(`unsupported/${name}`), name).toThrow(reason);
  });

  test('one system reads alike from XML and ARI', () => {
    expect(read('tpdb/z001.xml').problem).toEqual(read('tpdb/z001.ari').problem);
  });
});
