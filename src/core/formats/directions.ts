import type { Axiom, Problem } from './syntax/problem.ts';

// The field's formats hold only rules, or only equations. A comment that other tools skip keeps the two apart:
// "valley: equations 1-3 5" or "valley: rules 2".

/** The comment, if any item is not of the format's own kind. */
export function directionNote(axioms: readonly Axiom[], formatIsDirected: boolean): string[] {
  const ranges: [number, number][] = [];
  for (const [i, { directed }] of axioms.entries()) {
    if (directed === formatIsDirected) continue;
    const last = ranges.at(-1);
    if (last?.[1] === i) last[1]++;
    else ranges.push([i + 1, i + 1]);
  }
  const numbers = ranges.map(([first, last]) => (first === last ? first : `${first}-${last}`)).join(' ');
  return numbers ? [`valley: ${formatIsDirected ? 'equations' : 'rules'} ${numbers}`] : [];
}

export function withDirections(problem: Problem, text: string): Problem {
  const note = /valley: (equations|rules) ([-\d ]+)/.exec(text);
  if (!note) return problem;
  const axioms = [...problem.axioms];
  let next = 0;
  for (const [, first, last = first] of note[2].matchAll(/(\d+)(?:-(\d+))?/g))
    for (next = Math.max(next, Number(first) - 1); next < Math.min(Number(last), axioms.length); next++)
      axioms[next] = { ...axioms[next], directed: note[1] === 'rules' };
  return { ...problem, axioms };
}
