import { printTerm, symbolText } from '../../formats/print/print.ts';
import type { Mark, PrintedMessage, PrintedTerm } from '../../formats/print/printed.ts';
import type { Notation } from '../../formats/syntax/problem.ts';
import { overlaps, renamedApart, type CriticalPeak } from '../../rewriting/peaks.ts';
import type { Position } from '../../terms/position.ts';
import type { Term } from '../../terms/term.ts';
import { termToWord } from '../../terms/word.ts';

/** The two left sides of an overlap, apart and laid over each other. */
export type Overlay = { readonly folded: boolean } & (
  | {
      readonly kind: 'trees';
      readonly outer: Tree;
      readonly inner: Tree;
      readonly both: Tree;
      readonly depth: number;
    }
  | { readonly kind: 'words'; readonly columns: readonly Column[] }
);

/** Parents come before their children. */
export type Tree = readonly TreeNode[];

export interface TreeNode {
  readonly label: PrintedMessage;
  readonly parent: number | undefined;
  /** Whose function symbol it is. The rest is variables, and what the unifier puts there. */
  readonly mark: Mark | undefined;
}

/** A letter of the overlap word, or … for several. */
export interface Column {
  readonly letter: PrintedTerm;
  readonly mark: Mark;
}

const FOLD: PrintedTerm = { text: '…', tokens: [{ text: '…', role: 'fold', node: 0, end: 1 }] };

const MAX_NODES = 31;
const MAX_LETTERS = 24;
/** A folded stretch keeps this many letters at each end. */
const KEPT_LETTERS = 3;

export function overlayOf({ inner, outer, position }: CriticalPeak, notation: Notation): Overlay {
  // The source in the unifier's own variables, whatever the caller has renamed them to.
  const { source } = overlaps(inner, outer, position)[0];
  if (notation.words)
    return wordOverlay(source, outer.left.size - 1, position.length, inner.left.size - 1, notation);
  const renamed = renamedApart(inner, outer);
  const both = treeOf(source, notation, outer.left, renamed.left, position);
  return {
    kind: 'trees',
    outer: treeOf(outer.left, notation, outer.left),
    inner: treeOf(renamed.left, notation, undefined, renamed.left),
    both,
    depth: Math.min(position.length, MAX_NODES / 4),
    folded: source.size > MAX_NODES,
  };
}

interface Place {
  readonly term: Term;
  readonly parent: number | undefined;
  /** The parts of the two left sides that lie here. */
  readonly outer: Term | undefined;
  readonly inner: Term | undefined;
  /** How much of the position has been followed, while on the way to it. */
  readonly followed: number | undefined;
}

function treeOf(term: Term, notation: Notation, outer?: Term, inner?: Term, position: Position = []): Tree {
  const innerAt = (followed: number | undefined): Term | undefined =>
    followed === position.length ? inner : undefined;
  const places: Place[] = [{ term, parent: undefined, outer, inner: innerAt(0), followed: 0 }];
  const nodes: TreeNode[] = [];
  for (const [number, place] of places.entries()) {
    const { args, name } = place.term;
    const isLeaf = args.length === 0 || places.length + args.length > MAX_NODES;
    const label = isLeaf ? printTerm(place.term, notation, { limit: 5 }) : symbolOf(name, notation);
    const mark = markOf(place.outer?.isVariable === false, place.inner?.isVariable === false);
    nodes.push({ label: [label], parent: place.parent, mark });
    if (isLeaf) continue;
    for (const [i, arg] of args.entries()) {
      const followed =
        place.followed !== undefined && position[place.followed] === i + 1 ? place.followed + 1 : undefined;
      const [outerArg, innerArg] = [place.outer?.args[i], place.inner?.args[i] ?? innerAt(followed)];
      places.push({ term: arg, parent: number, outer: outerArg, inner: innerArg, followed });
    }
  }
  return nodes;
}

/** A symbol on its own, set as it is in a term. */
function symbolOf(name: string, notation: Notation): PrintedTerm {
  const text = symbolText(name, notation);
  return { text, tokens: [{ text, role: 'symbol', node: 0, end: 1 }] };
}

function markOf(inOuter: boolean, inInner: boolean): Mark | undefined {
  return inOuter ? (inInner ? 'overlap' : 'outer') : inInner ? 'inner' : undefined;
}

function wordOverlay(
  source: Term,
  outerEnd: number,
  innerStart: number,
  innerLength: number,
  notation: Notation,
): Overlay {
  const { letters } = termToWord(source);
  const innerEnd = innerStart + innerLength;
  const cuts = [0, innerStart, Math.min(outerEnd, innerEnd), letters.length];
  const columns = cuts.slice(1).flatMap((end, i): Column[] => {
    const start = cuts[i];
    const mark = markOf(start < outerEnd, innerStart <= start && start < innerEnd)!;
    const spelled = (from: number, to: number): PrintedTerm[] =>
      letters.slice(from, to).map((name) => symbolOf(name, notation));
    const folds = letters.length > MAX_LETTERS && end - start > 2 * KEPT_LETTERS + 1;
    const shown = folds
      ? [...spelled(start, start + KEPT_LETTERS), FOLD, ...spelled(end - KEPT_LETTERS, end)]
      : spelled(start, end);
    return shown.map((letter) => ({ letter, mark }));
  });
  return { kind: 'words', columns, folded: columns.length < letters.length };
}
