import TinyQueue from 'tinyqueue';
import { checkLoop, type Loop } from '../../kernel/properties/loop.ts';
import { itemsOf, reading, type Reading } from '../../rewriting/item.ts';
import { contract, type RewriteStep } from '../../rewriting/step.ts';
import type { Task } from '../../support/task.ts';
import { match } from '../../terms/match.ts';
import { positionOf, replaceAt, ROOT, subtermAt, type Position } from '../../terms/position.ts';
import { renamingApart, substitute, substitutePair, tidy } from '../../terms/substitution.ts';
import {
  equal,
  extraVariables,
  pairSize,
  signatureOf,
  subterms,
  variables,
  type Pair,
  type Term,
} from '../../terms/term.ts';
import { mayUnify, unify } from '../../terms/unify.ts';
import { VariantSet } from '../../terms/variant-set.ts';
import { counted, msg, type Message } from '../../wording/message.ts';

/** The moves take `left` to a term that has `right` at `focus`. */
interface Unfolding extends Pair {
  readonly moves: readonly { readonly by: Reading; readonly position: Position }[];
  readonly focus: Position;
  readonly cost: number;
}

/** Narrowing into a variable or backwards is seldom needed, and multiplies the unfoldings. */
const DETOUR_COST = 4;
/** A sentence spells out the steps of a loop up to this many symbols. */
const MAX_SHOWN = 16;

/**
 * Narrows chains of dependency pairs at both ends, small ones first, until they hold `effort` symbols in all.
 * Finding no loop proves nothing. Only the rules that are `suspect` are used.
 */
export function* findLoop(
  rules: readonly Pair[],
  effort = 50_000,
  suspect: (rule: Pair) => boolean = () => true,
): Task<Loop | undefined> {
  const readings = itemsOf('rule', rules).flatMap((item, i) => (suspect(rules[i]) ? [reading(item)] : []));
  for (const by of readings) {
    const loop = obviousLoop(rules, by);
    if (loop) return loop;
    if (by.item.id % 256 === 0) yield;
  }
  const signature = signatureOf(readings);
  const defined = new Set(readings.map(({ left }) => left.name));
  const queue = new TinyQueue<Unfolding>([], (a, b) => a.cost + pairSize(a) - b.cost - pairSize(b));
  const seen = new VariantSet();

  /** Goes on with each subterm of the right side that may start a chain. */
  function* calls(unfolding: Unfolding): Generator<Unfolding, void, void> {
    for (const [index, right] of subterms(unfolding.right).entries())
      if (!right.isVariable && defined.has(right.name))
        yield { ...unfolding, right, focus: [...unfolding.focus, ...positionOf(unfolding.right, index)] };
  }

  function* narrowings(from: Unfolding): Generator<Unfolding, void, void> {
    const taken = new Set(variables(from.left));
    for (const forwards of [true, false]) {
      const side = forwards ? from.right : from.left;
      for (const [index, subterm] of subterms(side).entries())
        for (const by of readings) {
          if (!mayUnify(subterm, forwards ? by.left : by.right) || (!forwards && index === 0)) continue;
          const rule = substitutePair(by, renamingApart(variables(by.left), taken));
          const sigma = unify(forwards ? rule.left : rule.right, subterm);
          if (!sigma) continue;
          const position = positionOf(side, index);
          const replaced = replaceAt(side, position, forwards ? rule.right : rule.left);
          const cost = from.cost + 1 + DETOUR_COST * (Number(subterm.isVariable) + Number(!forwards));
          const moves = forwards
            ? [...from.moves, { by, position: [...from.focus, ...position] }]
            : [{ by, position }, ...from.moves];
          const pair = forwards
            ? { left: from.left, right: replaced }
            : { left: replaced, right: from.right };
          const next = { ...substitutePair(pair, sigma), moves, focus: from.focus, cost };
          if (index === 0) yield* calls(next);
          else yield next;
        }
    }
  }

  function* unfoldings(): Generator<Unfolding, void, void> {
    for (const by of readings)
      yield* calls({ left: by.left, right: by.right, moves: [{ by, position: ROOT }], focus: ROOT, cost: 0 });
    for (let next = queue.pop(); next; next = queue.pop()) yield* narrowings(next);
  }

  let built = 0;
  for (const unfolding of unfoldings()) {
    if (seen.add(unfolding)) {
      const start = loopingInstance(unfolding);
      if (start)
        return checkLoop(
          rules,
          stepsFrom(tidy({ left: start, right: start }, signature).left, unfolding),
          unfolding.focus,
        );
      queue.push(unfolding);
    }
    if ((built += pairSize(unfolding)) > effort) break;
    yield;
  }
  return undefined;
}

/** A left side that is a variable matches its own result, and a variable on the right only may stand for the left side. */
function obviousLoop(rules: readonly Pair[], by: Reading): Loop | undefined {
  const [extra] = extraVariables(by);
  if (extra === undefined && !by.left.isVariable) return undefined;
  const step = contract(by.left, ROOT, by, new Map(extra === undefined ? [] : [[extra, by.left]]));
  const index = subterms(by.right).findIndex((t) => t.isVariable && t.name === (extra ?? by.left.name));
  const position = index < 0 ? ROOT : positionOf(by.right, index);
  return checkLoop(rules, [step], position);
}

/** An instance of the left side that matches the same instance of the right side. */
function loopingInstance({ left, right }: Pair): Term | undefined {
  if (!mayUnify(left, right)) return undefined;
  if (match(left, right)) return left;
  const unifier = unify(left, right);
  if (unifier) return substitute(left, unifier);
  const names = variables(left);
  const theta = unify(substitute(left, renamingApart(names, new Set(names))), right);
  const instance = theta && substitutePair({ left, right }, theta);
  return instance && match(instance.left, instance.right) ? instance.left : undefined;
}

/** The moves as rewrite steps from an instance of the left side. */
function stepsFrom(start: Term, { moves }: Unfolding): RewriteStep[] {
  let source = start;
  return moves.map(({ by, position }) => {
    const step = contract(source, position, by, match(by.left, subtermAt(source, position)!)!);
    source = step.target;
    return step;
  });
}

export function describeLoop({ steps, position, sigma }: Loop): Message {
  const start = steps[0].source;
  const end = steps.at(-1)!.target;
  const isLong = steps.length > 1 && steps.reduce((size, { target }) => size + target.size, 0) > MAX_SHOWN;
  const isCycle = equal(start, end);
  const reduction = isLong
    ? msg`${start} rewrites in ${counted(steps.length, 'step')} to ${isCycle ? 'itself' : end}`
    : [start, ...steps.flatMap(({ target }) => [' → ', target])];
  if (isCycle) return msg`${reduction}. This cycle can be repeated for ever.`;
  const instance = substitute(start, sigma);
  const what = equal(instance, start) ? msg`${start} again` : msg`the instance ${instance} of ${start}`;
  const where =
    position.length === 0 ? msg`is an instance of the first` : msg`has ${what} at position ${{ position }}`;
  return msg`${reduction}. The last term ${where}, so the same steps apply again, for ever.`;
}
