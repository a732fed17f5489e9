import { isDerived, sideOf, type DerivedItem } from '../../kernel/inference.ts';
import { isLemma, type Lemma } from '../../kernel/proof.ts';
import { inverse, linked, reversed, type Conversion } from '../../rewriting/conversion.ts';
import { reading, type Item } from '../../rewriting/item.ts';
import type { RewriteStep } from '../../rewriting/step.ts';
import { stronglyConnected } from '../../support/components.ts';
import type { Task } from '../../support/task.ts';
import { isSameEquation, matchPair } from '../../terms/match.ts';
import { ROOT } from '../../terms/position.ts';
import { substitute, substitutePair, tidyRenaming } from '../../terms/substitution.ts';
import { mirror, type Pair, type Signature, type Term } from '../../terms/term.ts';
import { lemmaOf, mapChain, termsOf, unfolded } from './chain.ts';
import { LemmaTable } from './lemma-table.ts';

/** A lemma that is used once may be written out in place, up to this many steps. */
const SHORT = 6;

interface ProofContext {
  readonly input: readonly Pair[];
  readonly signature: Signature;
  /** The items that the reader has in sight. They keep their numbers and their variables. */
  readonly isShown?: (item: Item) => boolean;
  /** Turns constants that a search invented into variables. */
  readonly generalize?: (term: Term) => Term;
}

/** Proves conversions that use items of a run from its input alone. They come last, after the lemmas they share. */
export function* lemmasFor(conclusions: readonly Lemma[], source: ProofContext): Task<Lemma[]> {
  const { input, signature, isShown, generalize } = source;
  const { ancestors, uses } = ancestryOf(conclusions.flatMap(({ steps }) => steps));
  const table = new LemmaTable(input);
  for (const item of ancestors) {
    if (!uses.has(item)) continue;
    const history = signature.ac
      ? linked(item.left, historyOf(item, uses), item.right)
      : historyOf(item, uses);
    const steps = yield* table.transcribe(generalize ? mapChain(history, generalize) : history);
    const [left, right] = [item.left, item.right].map((side) => generalize?.(side) ?? side);
    const lemma = lemmaOf({ left, right }, steps);
    const twin = steps.length === 1 && isSameEquation(lemma, steps[0].by) ? steps[0].by.item : undefined;
    const isMinor = uses.get(item) === 1 && steps.length <= SHORT;
    if (isShown?.(item) && (!twin || isLemma(twin))) {
      const own = twin && isLemma(twin) ? unfolded(steps[0], twin) : steps;
      table.enter(item, { ...lemma, id: item.id, kind: item.kind, steps: own }, 'keep');
    } else if (steps.length <= 1) table.enter(item, lemma, 'inline');
    else table.enter(item, tidied(lemma, signature), isMinor ? 'if-small' : 'keep');
  }
  const last: Lemma[] = [];
  for (const conclusion of conclusions) {
    // A reader who sees the items follows the rewriting with them more easily than a shortcut.
    const steps = yield* table.transcribe(conclusion.steps, !isShown);
    // A lemma that says just what the conclusion says is not worth a name.
    const only = steps.length === 1 ? steps[0].by.item : undefined;
    const isRestated = only && isLemma(only) && only.id === 0 && isSameEquation(only, conclusion);
    last.push({ ...conclusion, steps: isRestated ? unfolded(steps[0], only) : steps });
  }
  return table.leadingTo(last);
}

/** The conversion of one step that states an item. */
export function citing(item: Item): Lemma {
  const by = reading(item);
  return lemmaOf(by, [{ source: by.left, target: by.right, position: ROOT, by }]);
}

/** The last lemma by steps with the input alone, unless some chain on the way grows beyond the limits. */
export function* flattened(
  lemmas: readonly Lemma[],
  input: readonly Pair[],
  limits: { readonly steps: number; readonly symbols: number },
): Task<Lemma | undefined> {
  const table = new LemmaTable(input);
  const lengths = new Map<Item, number>();
  let flat: Lemma | undefined;
  let symbols = 0;
  for (const lemma of lemmas) {
    let length = 0;
    for (const { by, source } of lemma.steps) {
      const count = lengths.get(by.item) ?? 1;
      length += count;
      symbols += count * source.size;
    }
    if (length > limits.steps || symbols > limits.symbols) return undefined;
    flat = { ...lemma, steps: yield* table.transcribe(lemma.steps) };
    table.enter(lemma, flat, 'inline');
    lengths.set(lemma, flat.steps.length);
  }
  return flat;
}

/** The derived items that the steps rest on, each after its own premises, and how often steps cite each. */
function ancestryOf(steps: Conversion): { ancestors: DerivedItem[]; uses: Map<Item, number> } {
  const cited = (chain: Conversion): Item[] => chain.map(({ by }) => by.item);
  const ancestors = stronglyConnected(cited(steps).filter(isDerived), ({ origin }) =>
    [...(origin.before ? [origin.before] : []), ...cited(origin.rewrites)].filter(isDerived),
  ).flat();
  const uses = new Map<Item, number>();
  const count = (item: Item): unknown => uses.set(item, (uses.get(item) ?? 0) + 1);
  cited(steps).forEach(count);
  for (const { origin } of ancestors) cited(origin.rewrites).forEach(count);
  for (const { origin } of ancestors) if (origin.before && uses.has(origin.before)) count(origin.before);
  return { ancestors, uses };
}

/** A conversion between an item's sides. It undoes the steps on the item, back to its peak or to a cited version. */
function historyOf(item: DerivedItem, cited: ReadonlyMap<Item, number>): Conversion {
  const arms: [RewriteStep[], RewriteStep[]] = [[], []];
  const renamings: ReadonlyMap<string, Term>[] = [];
  let flipped = false;
  const extend = (onRight: boolean, step: RewriteStep): unknown =>
    arms[Number(onRight !== flipped)].push(
      renamings.length === 0 ? step : mapChain([step], (term) => renamings.reduceRight(substitute, term))[0],
    );
  for (let version: Item | undefined = item; version;) {
    if (!isDerived(version) || (version !== item && cited.has(version))) {
      extend(false, citing(version).steps[0]);
      break;
    }
    const { inference, before, rewrites }: DerivedItem['origin'] = version.origin;
    if (inference.rule === 'orient') {
      const oriented = inference.reversed ? mirror(before!) : before!;
      if (oriented.left !== version.left || oriented.right !== version.right)
        renamings.push(matchPair(oriented, version)!);
      flipped = flipped !== inference.reversed;
    }
    for (const [i, step] of rewrites.entries()) extend(i > 0 || sideOf(inference) === 'right', inverse(step));
    version = before;
  }
  return [...arms[0], ...reversed(arms[1])];
}

function tidied(lemma: Lemma, signature: Signature): Lemma {
  const renaming = tidyRenaming([lemma.left, lemma.right, ...termsOf(lemma)], signature);
  if ([...renaming].every(([name, value]) => name === value.name)) return lemma;
  const steps = mapChain(lemma.steps, (term) => substitute(term, renaming));
  return { ...lemma, ...substitutePair(lemma, renaming), steps };
}
