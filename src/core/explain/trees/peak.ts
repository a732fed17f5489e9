import type { Animation, PosedTree } from '../../formats/print/animation.ts';
import { printMessage } from '../../formats/print/print.ts';
import type { PrintedMessage } from '../../formats/print/printed.ts';
import type { Notation } from '../../formats/syntax/problem.ts';
import { type CriticalPeak, renamedApart, stepsOf } from '../../rewriting/peaks.ts';
import type { RewriteStep } from '../../rewriting/step.ts';
import { type Position, replaceAt, subtermAt } from '../../terms/position.ts';
import { substitute } from '../../terms/substitution.ts';
import { equal, type Term, variable } from '../../terms/term.ts';
import { unify } from '../../terms/unify.ts';
import { nameOf } from '../../wording/item.ts';
import { type Message, msg, related } from '../../wording/message.ts';
import { lemmaCase } from '../peaks/lemma.ts';
import { stepAnimation } from './step.ts';
import { type Dress, nodesOf, relativeTo, travelling } from './trees.ts';

/** A critical peak in five poses: two left sides, grown by their unifier, laid over each other, parted, and rewritten. */
export function peakAnimation(peak: CriticalPeak, notation: Notation): Animation {
  const { inner, outer, position: at } = peak;
  const { words } = notation;
  const renamed = renamedApart(inner, outer);
  const sigma = unify(subtermAt(outer.left, at)!, renamed.left)!;
  // The peak in the unifier's own variables, whatever the caller has renamed them to.
  const source = substitute(outer.left, sigma);
  const own = {
    ...peak,
    source,
    left: replaceAt(source, at, substitute(renamed.right, sigma)),
    right: substitute(outer.right, sigma),
  };
  const steps = stepsOf(own);
  const redex = subtermAt(own.source, at)!;
  const say = (message: Message): PrintedMessage => printMessage(message, notation);

  const isOwn = (side: 0 | 1, position: Position): boolean =>
    relativeTo(steps[side].by.left, steps[side].position, position).kind === 'symbol';
  const keys = [travelling(steps[0], 'inner '), travelling(steps[1], 'outer ')];
  const MARKS = ['inner', 'outer'] as const;
  /** A copy of the part of the source at `root`, or of the pattern there. */
  const copy = (side: 0 | 1, term: Term, root: Position, depth = root.length): PosedTree => ({
    slot: side,
    depth,
    heading: [nameOf(steps[side].by.item)],
    nodes: nodesOf(term, notation, (below) => {
      const position = [...root, ...below];
      return { keys: keys[side].before(position), tone: isOwn(side, position) ? MARKS[side] : undefined };
    }),
  });
  const together: PosedTree = {
    slot: 0.5,
    depth: 0,
    heading: ['overlap'],
    nodes: nodesOf(own.source, notation, (position) => {
      const [isInner, isOuter] = [isOwn(0, position), isOwn(1, position)];
      return {
        keys: keys.flatMap(({ before }) => before(position)),
        tone: isInner ? (isOuter ? 'overlap' : 'inner') : isOuter ? 'outer' : undefined,
      };
    }),
  };
  const result = (side: 0 | 1): PosedTree => {
    const { target, by, position: root } = steps[side];
    const dress: Dress = (position) => ({
      keys: keys[side].after(position),
      tone: relativeTo(by.right, root, position).kind === 'symbol' ? MARKS[side] : undefined,
    });
    return {
      slot: side,
      depth: 0,
      heading: [`by ${nameOf(by.item)}`],
      nodes: nodesOf(target, notation, dress),
    };
  };

  const unifier = new Map([...sigma].filter(([name, value]) => !equal(value, variable(name))));
  const sides = msg`The left sides ${renamed.left} and ${outer.left}`;
  const poses: [PosedTree[], Message][] = [
    [
      [copy(0, renamed.left, at, words ? outer.left.size : at.length), copy(1, outer.left, [])],
      words ? msg`${sides}.` : msg`${sides}, with no variable in common.`,
    ],
    words
      ? [
          [copy(0, renamed.left, at), copy(1, outer.left, [])],
          msg`The upper one slides along until its start matches the lower one, at letter ${at.length + 1}.`,
        ]
      : [
          [copy(0, redex, at), copy(1, own.source, [])],
          unifier.size > 0
            ? msg`The unifier ${{ substitution: unifier }} grows them until they agree at position ${{ position: at }}.`
            : msg`They agree at position ${{ position: at }} as they are.`,
        ],
    [[together], msg`Laid over each other they make ${own.source}, which has two redexes.`],
    [[copy(0, own.source, []), copy(1, own.source, [])], msg`Each rule takes a copy.`],
    [
      [result(0), result(1)],
      msg`Each rewrites its redex. That gives the critical pair ${related(own.left, '≈', own.right)}.`,
    ],
  ];
  const still = {
    trees: [result(0), { ...together, slot: 1 }, { ...result(1), slot: 2 }],
    caption: say(
      msg`Laid over each other the left sides make ${own.source}. Its two redexes give the critical pair ${related(own.left, '≈', own.right)}.`,
    ),
  };
  return { words, still, poses: poses.map(([trees, caption]) => ({ trees, caption: say(caption) })) };
}

/** Two steps from one term as their critical peak, if they overlap, and otherwise the first of them. */
export function stepsAnimation([left, right]: readonly RewriteStep[], notation: Notation): Animation {
  const found = right && equal(left.source, right.source) ? lemmaCase({ left, right }) : undefined;
  return found?.kind === 'critical' ? peakAnimation(found.peak, notation) : stepAnimation(left, notation);
}
