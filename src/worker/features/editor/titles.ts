import type { Problem } from '../../../core/formats/syntax/problem.ts';
import { readProblem } from '../../../core/formats/read.ts';
import type { Attempt, RunDocument } from '../../../core/formats/run/document.ts';
import { isVariantPair } from '../../../core/terms/match.ts';
import { GALLERY } from '../../../course/gallery.ts';

const UNTITLED = 'Untitled';

/** The title once the problem is replaced. An example's title lasts only while it is true; the user's own stays. */
export function titleAfter({ title, current }: RunDocument, next: Attempt): string {
  if (title === UNTITLED) return GALLERY.find(({ source }) => source === next.source)?.title ?? title;
  const example = GALLERY.find((each) => title === each.title || title === `${each.title}, edited`);
  if (!example) return title;
  const original = readProblem(example.source).problem.axioms;
  const remaining = ({ axioms }: Problem): number =>
    original.filter((old) => axioms.some((axiom) => isVariantPair(axiom, old))).length;
  if (remaining(current.problem) === 0) return title;
  const kept = remaining(next.problem);
  if (kept === 0) return UNTITLED;
  return kept === original.length && kept === next.problem.axioms.length
    ? example.title
    : `${example.title}, edited`;
}
