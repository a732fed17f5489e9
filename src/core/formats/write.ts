import { signatureOf } from '../terms/term.ts';
import { writeAri } from './ari.ts';
import { writeEqs } from './eqs/write.ts';
import { writeJson } from './json.ts';
import { kbmagOrder, writeKbmag } from './kbmag.ts';
import { writeLatex } from './latex.ts';
import type { Problem } from './syntax/problem.ts';
import { writeSrs } from './srs.ts';
import { hasGivenTheory } from './syntax/ac.ts';
import { writeTptp } from './tptp.ts';
import { writeTrs } from './wst.ts';
import { writeXtc } from './xtc.ts';

export { writeTerm } from './eqs/write.ts';
export { Unwritable } from './syntax/unwritable.ts';

export const TARGETS = ['eqs', 'trs', 'ari', 'tptp', 'xtc', 'srs', 'kbmag', 'latex', 'json'] as const;

export type Target = (typeof TARGETS)[number];

const WRITERS: Readonly<Record<Target, (problem: Problem) => string[]>> = {
  eqs: writeEqs,
  trs: writeTrs,
  ari: writeAri,
  tptp: writeTptp,
  xtc: writeXtc,
  srs: writeSrs,
  kbmag: writeKbmag,
  latex: writeLatex,
  json: writeJson,
};

/** Law: the text reads back to the same axioms, up to the names of variables. Where it could not, throws `Unwritable`. */
export function writeProblem(problem: Problem, target: Target): string {
  return WRITERS[target](problem)
    .map((line) => `${line}\n`)
    .join('');
}

/** What the problem has beside its axioms that the target leaves out, as phrases for a warning. */
export function leftOut(problem: Problem, target: Target): string[] {
  if (target === 'eqs' || target === 'json' || target === 'latex') return [];
  const { goals, order, calculus, ars, task, signature, axioms } = problem;
  const kept = target === 'tptp' ? [...axioms, ...goals] : axioms;
  const parts: [unknown, string][] = [
    [goals.length > 0 && target !== 'tptp', goals.length > 1 ? 'the goals' : 'the goal'],
    [
      (order && order.kind !== 'auto' && !(target === 'kbmag' && kbmagOrder(problem))) || ars?.order,
      'the order',
    ],
    [calculus, 'the calculus'],
    [problem.strategy && target !== 'trs' && target !== 'xtc', 'the strategy'],
    [task, 'the task'],
    [hasGivenTheory(problem), 'the choice of what is built in'],
    [ars?.modulo.length, 'the second system'],
    [ars?.steps.some(({ label }) => label !== undefined), 'the labels'],
    [
      (target === 'tptp' || target === 'srs') &&
        new Set([...signatureOf(kept).keys(), ...(signature.ac ?? [])]).size < signature.size,
      'the unused symbols',
    ],
  ];
  return parts.filter(([present]) => present).map(([, phrase]) => phrase);
}
