import { reductLevelsOf } from '../../../core/explain/canonical/reduct-levels.ts';
import { notGround, Presentations, settingFor } from '../../../core/search/canonical/presentations.ts';
import { compareSystems } from '../../../core/explain/compare/similar.ts';
import { writeOrder } from '../../../core/formats/syntax/order-text.ts';
import type { PrintedMessage, PrintedTerm } from '../../../core/formats/print/printed.ts';
import type { Problem } from '../../../core/formats/syntax/problem.ts';
import { readTerm } from '../../../core/formats/read.ts';
import { writeTerm } from '../../../core/formats/write.ts';
import { itemsOf, type Item } from '../../../core/rewriting/item.ts';
import { RewriteSystem } from '../../../core/rewriting/system.ts';
import { switchSetting } from '../../../core/search/completion/engine.ts';
import { follow, Strategy } from '../../../core/search/completion/strategy.ts';
import type { Task } from '../../../core/support/task.ts';
import { counted, listed, msg, type Message } from '../../../core/wording/message.ts';
import { app, type Term } from '../../../core/terms/term.ts';
import { itemView, type ItemView } from '../board/item-view.ts';
import { Refused, type Session } from '../../session/session.ts';

export interface PresentationView {
  readonly rules: readonly ItemView[];
  readonly count: number;
  /** The board holds exactly these rules. */
  readonly current: boolean;
}

export interface ListView {
  readonly presentations: readonly PresentationView[];
  readonly more: boolean;
  readonly equations: number;
}

export interface DescentView {
  /** The term, as it could be typed. */
  readonly term: string;
  readonly summary: PrintedMessage;
  /** The first levels; `folded` if there are more. */
  readonly levels: readonly (readonly { term: PrintedTerm; next: readonly number[]; normal: boolean }[])[];
  readonly folded: boolean;
}

const MAX_RULES = 12;
const MAX_DRAWN = 30;
const MAX_SUGGESTED_SIZE = 9;

/** What has been listed so far for a problem. */
const lists = new WeakMap<Problem, { source: Presentations; found: Item[][] }>();

export function isGround({ problem }: Session): boolean {
  return !notGround(problem.axioms, problem.notation.words);
}

export function* list(session: Session, count: number): Task<ListView> {
  const found = yield* first(session, count + 1);
  const items = session.run.state.items();
  const presentations = found.slice(0, count).map((rules) => ({
    rules: rules.slice(0, MAX_RULES).map((rule) => itemView(session, rule)),
    count: rules.length,
    current:
      rules.length === items.length && compareSystems(rules, items).every(({ kind }) => kind === 'same'),
  }));
  return { presentations, more: found.length > count, equations: session.problem.axioms.length };
}

export function* orderOf(session: Session, index: number): Task<string> {
  return writeOrder(settingFor(yield* nth(session, index), session.run.signature).order.spec);
}

/** A new branch from the start: KBg under the order of the presentation. */
export function* replay(session: Session, index: number): Task<void> {
  const { run } = session;
  const setting = settingFor(yield* nth(session, index), run.signature);
  run.goTo(run.root);
  switchSetting(run, setting);
  yield* follow(new Strategy(run), run);
  session.say(
    'info',
    msg`KBg took ${counted(run.head.inferences, 'step')} under the order of presentation ${index + 1}, on a branch of its own. ← goes back through them.`,
  );
}

/** All rewrite sequences from a term, or without one from a term that has several. */
export function* descent(session: Session, index: number, text: string): Task<DescentView | undefined> {
  const rules = yield* nth(session, index);
  const system = new RewriteSystem(rules);
  const term =
    text.trim() === '' ? yield* suggestion(session.problem, rules, system) : readTerm(text, session.problem);
  if (!term) return undefined;
  const { levels, sequences, exhaustive } = yield* reductLevelsOf(system, term);
  let drawn = 0;
  const kept = levels.filter((level, i) => (drawn += level.length) <= MAX_DRAWN || i === 0);
  const lengths = [...sequences].map(([length, ways]) =>
    ways === 1n
      ? `The only sequence takes ${counted(length, 'step')}`
      : `${ways === 2n ? 'Both' : `All ${ways.toLocaleString('en')}`} sequences take ${counted(length, 'step')}`,
  );
  const summary: Message = !exhaustive
    ? msg`This term has too many reducts to follow all its sequences.`
    : levels.length === 1
      ? msg`${term} is a normal form.`
      : msg`${listed(lengths)} to the normal form ${levels[levels.length - 1][0].term}.`;
  return {
    term: writeTerm(term, session.problem),
    summary: session.message(summary),
    levels: kept.map((level, i) =>
      level.map((reduct) => ({
        term: session.term(reduct.term, { limit: 30 }),
        next: i + 1 < kept.length ? [...new Set(reduct.steps.map(({ to }) => to))] : [],
        normal: exhaustive && reduct.steps.length === 0,
      })),
    ),
    folded: kept.length < levels.length,
  };
}

/** Among small sides, and symbols applied to left sides, the term with the most sequences that can still be drawn. */
function* suggestion(
  { axioms, signature }: Problem,
  rules: readonly Item[],
  system: RewriteSystem,
): Task<Term | undefined> {
  const sides = axioms.slice(0, 20).flatMap(({ left, right }) => [left, right]);
  const redexes = rules.slice(0, 4).map(({ left }) => left);
  const built = [...signature].slice(0, 10).flatMap(([name, arity]) =>
    redexes.map((_, shift) =>
      app(
        name,
        Array.from({ length: arity }, (_arg, i) => redexes[(i + shift) % redexes.length]),
      ),
    ),
  );
  let best = { term: sides.at(0), score: 0 };
  for (const term of [...sides, ...built].filter(({ size }) => size <= MAX_SUGGESTED_SIZE)) {
    const { levels } = yield* reductLevelsOf(system, term, 500);
    const count = levels.flat().length;
    const score = count > 9 ? 0 : 4 * (count - levels.length) + levels.length;
    if (score > best.score) best = { term, score };
  }
  return best.term;
}

function* nth(session: Session, index: number): Task<Item[]> {
  const rules = (yield* first(session, index + 1)).at(index);
  if (!rules) throw new Refused(msg`This problem has no presentation ${index + 1}.`);
  return rules;
}

/** At least so many presentations, if there are as many. */
function* first({ problem }: Session, count: number): Task<Item[][]> {
  const flaw = notGround(problem.axioms, problem.notation.words);
  if (flaw) throw new Refused(flaw.reason);
  if (!lists.has(problem)) {
    const source = yield* Presentations.of(problem.axioms);
    // Another query may have come first in the meantime.
    if (!lists.has(problem)) lists.set(problem, { source, found: [] });
  }
  const { source, found } = lists.get(problem)!;
  for (let rules; found.length < count && (rules = yield* source.next());) {
    found.push(itemsOf('rule', rules));
    yield;
  }
  return found;
}
