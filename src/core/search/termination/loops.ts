import TinyQueue from 'tinyqueue';
import { keyOf } from '../../kernel/termination/pairs.ts';
import { itemsOf, reading, type Reading } from '../../rewriting/item.ts';
import { contract, type RewriteStep } from '../../rewriting/step.ts';
import type { Task } from '../../support/task.ts';
import { match } from '../../terms/match.ts';
import { counted, msg, type Message } from '../../wording/message.ts';
import { positionOf, replaceAt, ROOT, subtermAt, type Position } from '../../terms/position.ts';
import {
  renamingApart,
  substitute,
  substitutePair,
  tidy,
  type Substitution,
} from '../../terms/substitution.ts';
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

/** t →⁺ C[tσ], where the hole of C is at `position`. The steps' items are numbered like the rules, from 1. */
export interface Loop {
  readonly steps: readonly RewriteStep[];
  readonly position: Position;
  readonly sigma: Substitution;
}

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
    const loop = obviousLoop(by);
    if (loop) return loop;
  }
  const signature = signatureOf(readings);
  const defined = new Set(readings.map(({ left }) => left.name));
  const queue = new TinyQueue<Unfolding>([], (a, b) => a.cost + pairSize(a) - b.cost - pairSize(b));
  const seen = new Set<string>();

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
    const key = keyOf(unfolding);
    if (!seen.has(key)) {
      const start = loopingInstance(unfolding);
      if (start) return replay(tidy({ left: start, right: start }, signature).left, unfolding);
      seen.add(key);
      queue.push(unfolding);
    }
    if ((built += pairSize(unfolding)) > effort) break;
    yield;
  }
  return undefined;
}

/** A left side that is a variable matches its own result, and a variable on the right only may stand for the left side. */
function obviousLoop(by: Reading): Loop | undefined {
  const [extra] = extraVariables(by);
  if (extra === undefined && !by.left.isVariable) return undefined;
  const step = contract(by.left, ROOT, by, new Map(extra === undefined ? [] : [[extra, by.left]]));
  const index = subterms(by.right).findIndex((t) => t.isVariable && t.name === (extra ?? by.left.name));
  const position = index < 0 ? ROOT : positionOf(by.right, index);
  return { steps: [step], position, sigma: match(by.left, subtermAt(step.target, position)!)! };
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

/** Does the moves again by plain matching, so that a loop does not rest on the narrowing that found it. */
function replay(start: Term, { moves, focus }: Unfolding): Loop {
  const steps: RewriteStep[] = [];
  const matched = (pattern: Term, position: Position): Substitution => {
    const sigma = match(pattern, subtermAt(steps.at(-1)?.target ?? start, position)!);
    if (!sigma) throw new Error('A loop that the search found does not replay.');
    return sigma;
  };
  for (const { by, position } of moves)
    steps.push(contract(steps.at(-1)?.target ?? start, position, by, matched(by.left, position)));
  return { steps, position: focus, sigma: matched(start, focus) };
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
