import type { Animation, PosedNode, PosedTree } from '../../formats/print/animation.ts';
import type { Hue } from '../../formats/print/drawing.ts';
import { printMessage } from '../../formats/print/print.ts';
import type { Mark, PrintedMessage } from '../../formats/print/printed.ts';
import type { Notation } from '../../formats/syntax/problem.ts';
import { type RewriteStep, substitutionOf } from '../../rewriting/step.ts';
import { type Term, variable, variables } from '../../terms/term.ts';
import { nameOf } from '../../wording/item.ts';
import { type Message, msg, related } from '../../wording/message.ts';
import { type Dress, nodesOf, type Relative, relativeTo, travelling } from './trees.ts';

/** A rewrite step in three poses: the term beside the rule, the match, and the result. */
export function stepAnimation(step: RewriteStep, notation: Notation): Animation {
  const { source, target, position: at, by } = step;
  const { words } = notation;
  const keys = travelling(step, '');
  const names = variables(by.left, by.right);
  const say = (message: Message): PrintedMessage => printMessage(message, notation);
  const paint = (place: Relative, mark: Mark): Pick<PosedNode, 'tone' | 'binds'> => {
    if (place.kind !== 'value' || words) return place.kind === 'symbol' ? { tone: mark } : {};
    return {
      tone: `hue${names.indexOf(place.name) % 4}` as Hue,
      binds: place.below.length === 0 ? say([variable(place.name)]) : undefined,
    };
  };
  // Each side has a copy of its symbols, which travels to the term.
  const side = (which: 'left' | 'right', hasCopy: boolean): PosedTree => ({
    slot: which === 'left' ? 1 : 2,
    depth: words ? at.length : 0,
    heading: [`${which} side`],
    nodes: nodesOf(by[which], notation, (position) => {
      const place = relativeTo(by[which], [], position);
      const copy =
        hasCopy && place.kind === 'symbol'
          ? [`${which === 'left' ? 'laid' : 'new'} ${position.join('.')}`]
          : [];
      return {
        keys: [`${which} ${position.join('.')}`, ...copy],
        tone: paint(place, which === 'left' ? 'inner' : 'changed').tone,
      };
    }),
  });
  const term = (shown: Term, dress: Dress): PosedTree => ({
    slot: 0,
    depth: 0,
    heading: [words ? 'word' : 'term'],
    nodes: nodesOf(shown, notation, dress),
  });
  const matched: Dress = (position) => {
    const place = relativeTo(by.left, at, position);
    return {
      keys: [
        ...keys.before(position),
        ...(place.kind === 'symbol' ? [`laid ${place.within.join('.')}`] : []),
      ],
      ...paint(place, 'inner'),
    };
  };

  const rule = msg`${nameOf(by.item)}, ${related(by.left, '→', by.right)}`;
  const sigma = substitutionOf(step);
  const where = words
    ? msg`at letter ${at.length + 1}`
    : msg`at position ${{ position: at }}${sigma.size > 0 ? msg`, with ${{ substitution: sigma }}` : []}`;
  const moves = words || by.right.ground ? '' : ', and what its variables stand for moves along';
  const unmatched = term(source, (position) => ({ keys: keys.before(position) }));
  const before = term(source, matched);
  const after = term(target, (position) => ({
    keys: keys.after(position),
    ...paint(relativeTo(by.right, at, position), 'changed'),
  }));
  return {
    words,
    poses: [
      {
        trees: [unmatched, side('left', true), side('right', true)],
        caption: say(msg`${source} is to be rewritten by ${rule}.`),
      },
      {
        trees: [before, side('left', false), side('right', true)],
        caption: say(msg`The left side matches ${where}.`),
      },
      {
        trees: [after, side('left', false), side('right', false)],
        caption: say(msg`The right side takes its place${moves}: ${target}.`),
      },
    ],
    still: {
      trees: [
        { ...before, heading: ['before'] },
        { ...after, slot: 1, heading: ['after'] },
      ],
      caption: say(msg`The left side of ${rule}, matches ${where}, and the right side takes its place.`),
    },
  };
}
