import { overlapChainOf, feederOf, type OverlapLink } from '../../../core/explain/infinite/chain.ts';
import { findFamilies } from '../../../core/explain/infinite/conjecture.ts';
import {
  pointText,
  printFamily,
  printRule,
  type PrintedFamily,
} from '../../../core/explain/infinite/print.ts';
import { commutativityNote } from '../../../core/explain/infinite/way.ts';
import type { PrintedMessage, PrintedTerm } from '../../../core/formats/print/printed.ts';
import type { RunNode } from '../../../core/kernel/run.ts';
import type { Item } from '../../../core/rewriting/item.ts';
import type { Family } from '../../../core/search/infinite/families.ts';
import { listOfLimit, patternOf } from '../../../core/search/monoids/patterns.ts';
import { finish, type Task } from '../../../core/support/task.ts';
import { pairSize, type Pair } from '../../../core/terms/term.ts';
import { shown } from '../../../core/wording/item.ts';
import { msg } from '../../../core/wording/message.ts';
import type { Session } from '../../session/session.ts';

export interface LinkView {
  readonly id: number;
  readonly rule: PrintedMessage;
  readonly point: string;
  /** The term that was rewritten in two ways, with both redexes marked. An input equation has none. */
  readonly source?: PrintedTerm;
  /** The rules that rewrote it, the outer one first. */
  readonly parents: readonly number[];
}

export interface FamilyView extends PrintedFamily {
  readonly members: number;
  readonly links: readonly LinkView[];
  readonly next: { readonly rule: PrintedMessage; readonly point: string };
  readonly feeding: PrintedMessage;
}

export interface PatternView {
  readonly families: readonly FamilyView[];
  readonly moreFamilies: number;
  /** The first rules that belong to no family. */
  readonly others: readonly { readonly id: number; readonly rule: PrintedMessage }[];
  readonly moreOthers: number;
}

const FAMILIES_SHOWN = 12;
const OTHERS_SHOWN = 3;
const LINKS_SHOWN = 4;
const TOKENS = 40;

const known = new WeakMap<RunNode, Family<Item>[]>();

function* familiesAtHead({ run }: Session): Task<Family<Item>[]> {
  const { head } = run;
  if (!known.has(head)) known.set(head, yield* findFamilies(run.state.rules(), run.signature));
  return known.get(head)!;
}

/** Reading the rules of a search that is at work holds it up, so a large one is left alone. */
const MOST_LIVE_RULES = 3000;

/** While Run works, this many rules are read in one go, since its next round would drop a longer look. */
const SAMPLE = 80;

/** So many members are enough to show a family. */
const TELLING = 10;

export interface Sighting {
  readonly family: PrintedFamily;
  /** About how many rules a run needs to show it. */
  readonly rules: number;
}

/** The largest family at the head or, while Run is at work, among the rules it has found. */
export function* sighting(session: Session): Task<Sighting | undefined> {
  const { search, run, problem } = session;
  const live = search && run.state.ruleCount < SAMPLE ? search : undefined;
  if (live && live.progress().rules > MOST_LIVE_RULES) return undefined;
  const rules = live ? live.state().rules : run.state.rules();
  const smallest = (): Pair[] => rules.toSorted((a, b) => pairSize(a) - pairSize(b)).slice(0, SAMPLE);
  const [family]: Family[] = search
    ? finish(findFamilies(smallest(), run.signature))
    : yield* familiesAtHead(session);
  if (!family) return undefined;
  const size = pairSize(family.members.slice(0, TELLING * family.from.length ** 2).at(-1)!.rule);
  return {
    family: printFamily(family, problem.notation),
    rules: rules.filter((rule) => pairSize(rule) <= size).length,
  };
}

export function* pattern(session: Session): Task<PatternView> {
  const families = yield* familiesAtHead(session);
  const members = new Set(families.flatMap((family) => family.members.map(({ rule }) => rule)));
  const others = session.run.state.rules().filter((rule) => !members.has(rule));
  return {
    families: families.slice(0, FAMILIES_SHOWN).map((family) => {
      const chain = overlapChainOf(family);
      const [next] = family.next;
      return {
        ...printFamily(family, session.problem.notation),
        members: family.members.length,
        links: chain.slice(0, LINKS_SHOWN).map((link) => linkView(session, link)),
        next: { rule: printRule(next.rule, session.problem.notation, TOKENS), point: pointText(next.point) },
        feeding: feeding(session, chain),
      };
    }),
    moreFamilies: Math.max(0, families.length - FAMILIES_SHOWN),
    others: others
      .slice(0, OTHERS_SHOWN)
      .map((rule) => ({ id: rule.id, rule: printRule(rule, session.problem.notation, TOKENS) })),
    moreOthers: Math.max(0, others.length - OTHERS_SHOWN),
  };
}

function linkView(session: Session, { rule, point, origin }: OverlapLink): LinkView {
  const view = {
    id: rule.id,
    rule: printRule(rule, session.problem.notation, TOKENS),
    point: pointText(point),
  };
  if (!origin) return { ...view, parents: [] };
  const { source, outer, inner } = origin;
  const marks = [
    { mark: 'outer', position: outer.position, pattern: outer.by.left },
    { mark: 'inner', position: inner.position, pattern: inner.by.left },
  ] as const;
  return {
    ...view,
    source: session.term(source, { marks, limit: TOKENS }),
    parents: [outer.by.item.id, inner.by.item.id],
  };
}

function feeding(session: Session, chain: readonly OverlapLink[]): PrintedMessage {
  const feeder = feederOf(chain);
  return session.message(
    feeder
      ? msg`Each new member overlaps rule ${feeder.id}, ${shown(feeder)}, and their critical pair gives the next member.`
      : msg`Each member is shown with the overlap from which this run made it.`,
  );
}

export function* cause(session: Session): Task<PrintedMessage | undefined> {
  const limit = session.limit?.proof;
  const proved = limit && listOfLimit(limit)?.families.map((family) => patternOf(family, limit.spelling));
  const note = commutativityNote(session.run.input, proved ?? (yield* familiesAtHead(session)));
  return note && session.message(note);
}
