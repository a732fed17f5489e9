import { symbolText } from '../../../core/formats/print/print.ts';
import type { PrintedTerm } from '../../../core/formats/print/printed.ts';
import { movesOf, type Dfa } from '../../../core/kernel/count/words.ts';
import { minimise } from '../../../core/search/structure/automaton.ts';
import type { Task } from '../../../core/support/task.ts';
import { wordToTerm } from '../../../core/terms/word.ts';
import type { Session } from '../../session/session.ts';

export interface AutomatonView {
  /** Before minimising. */
  readonly states: number;
  /** The least automaton, if it is small enough to draw. A state is named by the first word that reaches it. */
  readonly drawn?: {
    readonly names: readonly PrintedTerm[];
    readonly edges: readonly { from: number; to: number; letters: string }[];
  };
}

const MOST_STATES = 40;
const MOST_EDGES = 120;

export function* automatonView(session: Session, dfa: Dfa): Task<AutomatonView> {
  const least = yield* minimise(dfa, MOST_STATES);
  if (!least) return { states: dfa.states };
  const reachedBy: string[][] = [[]];
  const edges = Array.from({ length: least.states }, (_, from) => {
    const moves = [...movesOf(least, from)];
    return [...new Set(moves)]
      .filter((to) => to >= 0)
      .map((to) => {
        const letters = least.letters.filter((_letter, i) => moves[i] === to);
        reachedBy[to] ??= [...reachedBy[from], letters[0]];
        return {
          from,
          to,
          letters: letters.map((letter) => symbolText(letter, session.problem.notation)).join(', '),
        };
      });
  }).flat();
  const names = reachedBy.map((word) => session.term(wordToTerm(word), { limit: 10 }));
  return { states: dfa.states, drawn: edges.length > MOST_EDGES ? undefined : { names, edges } };
}
